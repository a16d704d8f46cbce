package org.snapdespeckle.core.internal.method.convolution;

import java.util.Arrays;
import java.util.List;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;
import org.snapdespeckle.core.internal.stage.RadiometricCorrection;

/**
 * Fuses the original image, its median and the sharpened median by one {@link QuadraticFit} to all three.
 *
 * @param medianGain undoes the darkening of speckle by the median
 * @param decimate whether the images are shifted and decimated before the fit
 */
record NormalizedConvolution(double sigma, int medianSize, float medianGain, boolean decimate) implements BlockFilter {
    @Override
    public int halo() {
        return medianSize / 2 + 2 + QuadraticFit.radius(sigma);
    }

    @Override
    public RadiometricCorrection restoration() {
        return new RadiometricCorrection(1.2, 2);
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        Plane median = Median.of(intensity, medianSize, medianGain);
        Plane filtered = meanWithSharpened(median);
        Plane fit = decimate ? fitDecimated(intensity, filtered, certainty) : fit(intensity, filtered, certainty);
        raiseToLocalMinimum(fit, median);
        return fit;
    }

    /** The mean of the median M and the sharpened 2 M - box(M). Samples at one place act as their mean does. */
    private static Plane meanWithSharpened(Plane median) {
        Plane mean = Blur.box(1).apply(median);
        for (int y = 0; y < mean.height(); y++) {
            Rows.scale(-0.5f, mean.row(y), mean.row(y));
            Rows.addScaled(1.5f, median.row(y), mean.row(y));
        }
        return mean;
    }

    private Plane fit(Plane intensity, Plane filtered, Plane certainty) {
        for (int y = 0; y < filtered.height(); y++) {
            Rows.scale(2f / 3, filtered.row(y), filtered.row(y));
            Rows.addScaled(1f / 3, intensity.row(y), filtered.row(y));
        }
        return new QuadraticFit(sigma).apply(filtered, certainty);
    }

    /** Every second sample of the original, and of the two filtered images half a pixel further on. */
    private Plane fitDecimated(Plane intensity, Plane filtered, Plane certainty) {
        Plane kept = certainty.blank();
        Plane shifted = certainty.blank();
        Plane shiftedCertainty = certainty.blank();
        boolean[][] wanted = new boolean[kept.height()][kept.width()];
        for (int y = 0; y < kept.height(); y++) {
            Arrays.fill(wanted[y], true);
            for (int x = 0; y % 2 == 0 && x < kept.width(); x += 2) {
                kept.row(y)[x] = certainty.row(y)[x];
                shifted.row(y)[x] = between(filtered, x, y);
                shiftedCertainty.row(y)[x] = 2 * between(certainty, x, y);
            }
        }
        List<Samples> grids = List.of(new Samples(intensity, kept, 0), new Samples(shifted, shiftedCertainty, 0.5));
        new QuadraticFit(sigma).solve(grids, wanted, filtered);
        return filtered;
    }

    private static float between(Plane image, int x, int y) {
        int next = Rows.mirror(x + 1, image.width());
        float[] below = image.mirroredRow(y + 1);
        return (image.row(y)[x] + image.row(y)[next] + below[x] + below[next]) / 4;
    }

    /** A quadratic undershoots beside bright pixels, even below zero. */
    private static void raiseToLocalMinimum(Plane fit, Plane median) {
        float[] column = new float[fit.width()];
        float[] least = new float[fit.width()];
        float[] shifted = new float[fit.width()];
        for (int y = 0; y < fit.height(); y++) {
            Rows.min(median.mirroredRow(y - 1), median.mirroredRow(y + 1), column);
            Rows.min(median.row(y), column, column);
            Rows.shift(column, -1, shifted);
            Rows.min(column, shifted, least);
            Rows.shift(column, 1, shifted);
            Rows.min(least, shifted, least);
            Rows.max(fit.row(y), least, fit.row(y));
        }
    }
}
