package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Lopes, Nezry, Touzi and Laur, "Maximum a posteriori speckle filtering and first order texture models in SAR images",
 * 1990. With the window's mean m, its variance over the squared mean c, and s = 1 / L, the estimate is m where c is at
 * most s, and the pixel I where c is 2 s or more. Between them it is the likeliest value of a gamma-distributed ground:
 *
 * <pre>
 * a = (1 + s) / (c - s)
 * estimate = ((a - L - 1) m + sqrt((a - L - 1)^2 m^2 + 4 a L m I)) / (2 a)</pre>
 */
record GammaMap(int radius, double looks) implements LocalFilter {
    @Override
    public double estimate(Plane intensity, int x, int y) {
        Moments window = Moments.around(intensity, x, y, radius);
        double pixel = intensity.row(y)[x];
        double mean = window.mean();
        double excess = window.variation() - 1 / looks;
        if (excess <= 0 || excess >= 1 / looks) {
            return excess <= 0 ? mean : pixel;
        }
        double order = (1 + 1 / looks) / excess;
        double b = (order - looks - 1) * mean;
        return (b + Math.sqrt(b * b + 4 * order * looks * mean * pixel)) / (2 * order);
    }
}
