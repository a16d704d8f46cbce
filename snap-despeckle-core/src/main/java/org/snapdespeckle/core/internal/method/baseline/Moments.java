package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.raster.Plane;

/** The mean and the variance of some pixels. */
final class Moments {
    private int count;
    private double sum;
    private double squares;

    /** Of the square around a pixel. */
    static Moments around(Plane image, int x, int y, int radius) {
        Moments moments = new Moments();
        for (int dy = -radius; dy <= radius; dy++) {
            float[] row = image.row(y + dy);
            for (int dx = -radius; dx <= radius; dx++) {
                moments.add(row[x + dx]);
            }
        }
        return moments;
    }

    void add(double pixel) {
        count++;
        sum += pixel;
        squares += pixel * pixel;
    }

    boolean isEmpty() {
        return count == 0;
    }

    double mean() {
        return sum / count;
    }

    /** The variance over the squared mean, which is 1 / L in pure speckle of L looks. */
    double variation() {
        return Math.max(0, count * squares / (sum * sum) - 1);
    }

    /** The linear estimate of least square error for one of the pixels, given the variation of speckle alone. */
    double leastSquares(double pixel, double speckle) {
        double gain = variation() > speckle ? (1 - speckle / variation()) / (1 + speckle) : 0;
        return (1 - gain) * mean() + gain * pixel;
    }
}
