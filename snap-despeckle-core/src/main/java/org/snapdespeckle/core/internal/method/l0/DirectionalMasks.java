package org.snapdespeckle.core.internal.method.l0;

/**
 * The 4w difference-of-average masks on a square of side 2w + 1.
 *
 * <p>Every mask is odd about its centre, so it is a weighted sum of the differences across the centre, one for each
 * pair of opposite pixels. The sum of the masks' squared responses is then a quadratic form in those differences.
 *
 * <p>Odd masks see neither a single pixel from its centre nor a checkerboard or one-pixel stripes, so two weak ridge
 * masks join them: the second differences along x and y.
 */
final class DirectionalMasks {
    /** The weight of the squares of the two second differences. */
    static final float RIDGE_WEIGHT = 0.05f;

    private final int radius;
    private final double[][] form;

    DirectionalMasks(int radius) {
        this.radius = radius;
        int pairs = 2 * radius * (radius + 1);
        form = new double[pairs][pairs];
        for (int direction = 1; direction <= 4 * radius; direction++) {
            double angle = Math.PI * direction / (4 * radius);
            int[] signs = new int[pairs];
            int count = 0;
            for (int k = 0; k < pairs; k++) {
                double side = dy(k) * StrictMath.cos(angle) - dx(k) * StrictMath.sin(angle);
                signs[k] = Math.abs(side) < 1e-9 ? 0 : side > 0 ? 1 : -1;
                count += Math.abs(signs[k]);
            }
            for (int k = 0; k < pairs; k++) {
                for (int l = 0; l < pairs; l++) {
                    form[k][l] += (double) signs[k] * signs[l] / (count * count);
                }
            }
        }
    }

    int radius() {
        return radius;
    }

    int pairs() {
        return form.length;
    }

    /** The column of a pair's later pixel, counted from the centre. */
    int dx(int pair) {
        return (pair + radius + 1) % (2 * radius + 1) - radius;
    }

    /** The row of a pair's later pixel, counted from the centre; never negative. */
    int dy(int pair) {
        return (pair + radius + 1) / (2 * radius + 1);
    }

    double form(int pair, int other) {
        return form[pair][other];
    }

    /** The sum of the masks' autocorrelations, by the absolute lag in y and in x; it is even in both. */
    double[][] autocorrelation() {
        double[][] sum = new double[2 * radius + 1][2 * radius + 1];
        for (int k = 0; k < pairs(); k++) {
            for (int l = 0; l < pairs(); l++) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    add(sum, sign * (dx(k) - dx(l)), sign * (dy(k) - dy(l)), form[k][l]);
                    add(sum, sign * (dx(k) + dx(l)), sign * (dy(k) + dy(l)), -form[k][l]);
                }
            }
        }
        int[] ofSecondDifference = {6, -4, 1};
        for (int lag = 0; lag < ofSecondDifference.length; lag++) {
            sum[0][lag] += RIDGE_WEIGHT * ofSecondDifference[lag];
            sum[lag][0] += RIDGE_WEIGHT * ofSecondDifference[lag];
        }
        return sum;
    }

    private static void add(double[][] quadrant, int dx, int dy, double value) {
        if (dx >= 0 && dy >= 0) {
            quadrant[dy][dx] += value;
        }
    }
}
