package org.snapdespeckle.core.internal.method.convolution;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** The median over a square, for whole rows at once. Borders are mirrored. */
final class Median {
    private static final int QUADRATURE_POINTS = 200;

    private Median() {}

    /**
     * The expected median of unit-mean speckle. Its rank is beta distributed; correlated pixels count as fewer
     * independent ones.
     */
    static double expected(int side, Speckle speckle) {
        double sum = 0;
        for (int dy = 1 - side; dy < side; dy++) {
            for (int dx = 1 - side; dx < side; dx++) {
                sum += (side - Math.abs(dx)) * (side - Math.abs(dy)) * speckle.correlation(dx, dy);
            }
        }
        double independent = side * side * side * side / sum;
        BetaDistribution rank = BetaDistribution.of((independent + 1) / 2, (independent + 1) / 2);
        double mean = 0;
        for (int k = 0; k < QUADRATURE_POINTS; k++) {
            double probability = (k + 0.5) / QUADRATURE_POINTS;
            mean += speckle.quantile(probability) * rank.density(probability);
        }
        return mean / QUADRATURE_POINTS;
    }

    static Plane of(Plane image, int side, float gain) {
        return side == 3 ? bySortedColumns(image, gain) : byForgetfulSelection(image, side, gain);
    }

    /**
     * With each column of three sorted, the median of nine is the middle one of the greatest low, the middle middle and
     * the least high. A column is sorted once for the three squares that hold it.
     */
    private static Plane bySortedColumns(Plane image, float gain) {
        Plane median = image.blank();
        float[][] ranks = new float[3][image.width()];
        float[] left = new float[image.width()];
        float[] right = new float[image.width()];
        for (int y = 0; y < image.height(); y++) {
            for (int k = 0; k < 3; k++) {
                Rows.shift(image.mirroredRow(y + k - 1), 0, ranks[k]);
            }
            moveExtremesToEnds(ranks, 0);
            sides(ranks[0], left, right);
            Rows.max(left, right, left);
            Rows.max(left, ranks[0], ranks[0]);
            sides(ranks[1], left, right);
            clamp(ranks[1], left, right);
            sides(ranks[2], left, right);
            Rows.min(left, right, left);
            Rows.min(left, ranks[2], ranks[2]);
            clamp(ranks[1], ranks[0], ranks[2]);
            Rows.scale(gain, ranks[1], median.row(y));
        }
        return median;
    }

    private static void sides(float[] row, float[] left, float[] right) {
        Rows.shift(row, -1, left);
        Rows.shift(row, 1, right);
    }

    /** Moves each value between two bounds, which makes it the middle one of the three. Sorts the bounds. */
    private static void clamp(float[] values, float[] bound, float[] otherBound) {
        order(bound, otherBound);
        Rows.max(values, bound, values);
        Rows.min(values, otherBound, values);
    }

    /**
     * Forgetful selection: among more than half of the values, neither the least nor the greatest can be the median,
     * so both are dropped and one more value is taken in, until one is left.
     */
    private static Plane byForgetfulSelection(Plane image, int side, float gain) {
        Plane median = image.blank();
        int count = side * side;
        int first = count / 2 + 2;
        float[][] held = new float[first][image.width()];
        for (int y = 0; y < image.height(); y++) {
            for (int k = 0; k < first - 1; k++) {
                neighbour(image, y, side, k, held[k]);
            }
            for (int k = first - 1; k < count; k++) {
                neighbour(image, y, side, k, held[first - 1]);
                moveExtremesToEnds(held, k - first + 1);
            }
            Rows.scale(gain, held[first - 2], median.row(y));
        }
        return median;
    }

    private static void neighbour(Plane image, int y, int side, int index, float[] out) {
        Rows.shift(image.mirroredRow(y + index / side - side / 2), index % side - side / 2, out);
    }

    private static void moveExtremesToEnds(float[][] rows, int from) {
        int last = rows.length - 1;
        int half = (last - from + 1) / 2;
        for (int k = 0; k < half; k++) {
            order(rows[from + k], rows[last - k]);
        }
        for (int k = 1; k <= (last - from) / 2; k++) {
            order(rows[from], rows[from + k]);
            order(rows[last - k], rows[last]);
        }
    }

    private static void order(float[] low, float[] high) {
        for (int x = 0; x < low.length; x++) {
            float a = low[x];
            float b = high[x];
            low[x] = Math.min(a, b);
            high[x] = Math.max(a, b);
        }
    }
}
