package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Kuan, Sawchuk, Strand and Chavel, "Adaptive noise smoothing filter for images with signal-dependent noise", 1985.
 * With the mean m of intensity in the window, its variance over the squared mean c, and s = 1 / L:
 *
 * <pre>estimate = m + max(0, 1 - s / c) / (1 + s) (I - m)</pre>
 */
record Kuan(int radius, double looks) implements LocalFilter {
    @Override
    public double estimate(Plane intensity, int x, int y) {
        return Moments.around(intensity, x, y, radius).leastSquares(intensity.row(y)[x], 1 / looks);
    }
}
