package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Lee, "Digital image enhancement and noise filtering by use of local statistics", 1980. With the mean m and variance v
 * of intensity over the window, and the variance s = 1 / L of speckle:
 *
 * <pre>
 * q = (v + m^2) / (1 + s) - m^2        the variance of the reflectivity
 * estimate = m + q / (q + s m^2) (I - m)</pre>
 */
record Lee(int radius, double looks) implements BaselineFilter {
    @Override
    public int halo() {
        return radius;
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        Plane mean = Blur.box(radius).apply(intensity);
        Plane meanSquare = Blur.box(radius).apply(intensity.times(intensity));
        Plane estimate = intensity.blank();
        for (int y = 0; y < intensity.height(); y++) {
            for (int x = 0; x < intensity.width(); x++) {
                double m = mean.row(y)[x];
                double q = Math.max(0, meanSquare.row(y)[x] / (1 + 1 / looks) - m * m);
                double gain = q / (q + m * m / looks);
                estimate.row(y)[x] = (float) ((1 - gain) * m + gain * intensity.row(y)[x]);
            }
        }
        return estimate;
    }
}
