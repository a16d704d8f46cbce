package org.snapdespeckle.core.internal.method.baseline;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.FastMath;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * Deledalle, Denis and Tupin, "Iterative weighted maximum likelihood denoising with probabilistic patch-based weights",
 * 2009. The reflectivity R is the mean of the intensity in a search window, in which a pixel has the weight
 *
 * <pre>exp(-mean over the two patches of (ln(A / A' + A' / A) / h + L / T (R - R')^2 / (R R')))</pre>
 *
 * <p>for amplitudes A and the previous iteration's R. The windows grow from stage to stage, as in the authors'
 * program.
 */
record Ppb(double looks) implements BaselineFilter {
    private static final double ALPHA = 0.92;
    private static final double T = 0.2;
    private static final int[] SEARCH_RADIUS = {1, 3, 5, 10};
    private static final int[] PATCH_RADIUS = {0, 1, 2, 3};
    private static final int[] ITERATIONS = {1, 2, 3, 4};

    /** Beyond this exponent a weight counts for nothing; stopping here avoids denormal numbers. */
    private static final float NEGLIGIBLE = 60;

    @Override
    public int halo() {
        return 20;
    }

    @Override
    public int overlap() {
        return 8;
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        Plane reflectivity = intensity.filled(1);
        for (int stage = 0; stage < ITERATIONS.length; stage++) {
            for (int k = 0; k < ITERATIONS[stage]; k++) {
                reflectivity = iterate(intensity, reflectivity, SEARCH_RADIUS[stage], PATCH_RADIUS[stage]);
            }
        }
        return reflectivity;
    }

    /**
     * How far the alpha quantile of the first term's mean over a patch of pure speckle lies above its expectation. The
     * term less ln 2 is nearly gamma-distributed, and its moments follow from those of a Beta(L, L) variable.
     */
    double bandwidth(int pixels) {
        double mean = Digamma.value(2 * looks) - Digamma.value(looks) - StrictMath.log(2);
        double variance = (Trigamma.value(looks) / 2 - Trigamma.value(2 * looks)) / pixels;
        return GammaDistribution.of(mean * mean / variance, variance / mean).inverseCumulativeProbability(ALPHA) - mean;
    }

    /** One iteration. Two pixels weigh the same for each other, so half of the offsets are enough. */
    Plane iterate(Plane intensity, Plane previous, int search, int patch) {
        int width = intensity.width();
        float overH = (float) (1 / bandwidth((2 * patch + 1) * (2 * patch + 1)));
        float prior = (float) (looks / T);
        WeightedMean mean = new WeightedMean(intensity);
        Plane distance = intensity.blank();
        Plane weight = intensity.blank();
        float[] other = new float[width];
        for (int offset = 1; offset <= 2 * search * (search + 1); offset++) {
            int dy = (offset + search) / (2 * search + 1);
            int dx = offset - dy * (2 * search + 1);
            for (int y = 0; y < intensity.height(); y++) {
                Rows.shift(intensity.mirroredRow(y + dy), dx, other);
                likelihood(intensity.row(y), other, overH, distance.row(y));
                Rows.shift(previous.mirroredRow(y + dy), dx, other);
                addDivergence(previous.row(y), other, prior, distance.row(y));
            }
            Blur.box(patch).apply(distance, weight);
            for (int y = 0; y < intensity.height(); y++) {
                decay(weight.row(y));
            }
            mean.addPairs(dx, dy, weight);
        }
        return mean.result();
    }

    /** The first term less ln 2, which changes all weights alike. */
    private static void likelihood(float[] a, float[] b, float overH, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = 0.25f * (a[x] / b[x] + b[x] / a[x]) + 0.5f;
        }
        for (int x = 0; x < out.length; x++) {
            out[x] = 0.5f * overH * FastMath.log(out[x]);
        }
    }

    private static void addDivergence(float[] a, float[] b, float factor, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] += factor * (a[x] - b[x]) * (a[x] - b[x]) / (a[x] * b[x]);
        }
    }

    private static void decay(float[] values) {
        for (int x = 0; x < values.length; x++) {
            values[x] = values[x] < NEGLIGIBLE ? FastMath.exp(-values[x]) : 0;
        }
    }

    /** A pixel would match itself far too well, so it weighs as much as its best match. */
    private static final class WeightedMean {
        private final Plane image;
        private final Plane sum;
        private final Plane total;
        private final Plane best;
        private final float[] weights;
        private final float[] values;

        WeightedMean(Plane image) {
            this.image = image;
            sum = image.blank();
            total = image.blank();
            best = image.filled(FastMath.exp(-NEGLIGIBLE));
            weights = new float[image.width()];
            values = new float[image.width()];
        }

        /** Adds each pixel to the one that lies at this offset from it, and that one to the pixel. */
        void addPairs(int dx, int dy, Plane weight) {
            for (int y = 0; y < image.height(); y++) {
                add(y, dx, dy, weight.row(y));
                Rows.shift(weight.mirroredRow(y - dy), -dx, weights);
                add(y, -dx, -dy, weights);
            }
        }

        private void add(int y, int dx, int dy, float[] weight) {
            Rows.shift(image.mirroredRow(y + dy), dx, values);
            Rows.multiply(weight, values, values);
            Rows.add(sum.row(y), values, sum.row(y));
            Rows.add(total.row(y), weight, total.row(y));
            Rows.max(best.row(y), weight, best.row(y));
        }

        Plane result() {
            return sum.dividedBy(best)
                    .plus(1, image)
                    .dividedBy(total.dividedBy(best).map(others -> others + 1));
        }
    }
}
