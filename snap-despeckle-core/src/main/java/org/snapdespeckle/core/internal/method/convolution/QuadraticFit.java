package org.snapdespeckle.core.internal.method.convolution;

import java.util.Arrays;
import java.util.List;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * Second-order normalized convolution: around each pixel, the polynomial in 1, x, y, x^2, xy and y^2 that fits the
 * samples best, each weighted by its certainty and a Gaussian applicability. The result is its value at the pixel.
 */
final class QuadraticFit {
    /** The powers of x and y of the basis. The constant comes last, so that elimination ends with it. */
    private static final int[] POWER_X = {2, 1, 0, 1, 0, 0};

    private static final int[] POWER_Y = {0, 1, 2, 0, 1, 0};
    private static final int TERMS = 6;
    private static final int POWERS = 5;

    /** Damps the terms that the samples do not determine, as in a sliver between gaps. */
    private static final double RIDGE = 1e-4;

    private final double sigma;
    private final int radius;

    QuadraticFit(double sigma) {
        this.sigma = sigma;
        this.radius = radius(sigma);
    }

    static int radius(double sigma) {
        return (int) Math.ceil(3 * sigma);
    }

    /** The fit to one grid. Where all certainties in reach are 1 it is a fixed kernel, and only the rest is solved. */
    Plane apply(Plane values, Plane certainty) {
        Plane fit = withFullCertainty(values);
        solve(List.of(new Samples(values, certainty, 0)), nearGaps(certainty), fit);
        return fit;
    }

    /** The fit to several grids at the wanted pixels, each of which has a sample in reach. Others keep their value. */
    void solve(List<Samples> grids, boolean[][] wanted, Plane fit) {
        List<Moments> moments = grids.stream().map(Moments::new).toList();
        double[][] weights = new double[POWERS][POWERS];
        double[][] signal = new double[POWERS][POWERS];
        double[][] system = new double[TERMS][TERMS + 1];
        for (int y = 0; y < fit.height(); y++) {
            for (int x = 0; x < wanted[y].length; x++) {
                if (wanted[y][x]) {
                    for (int power = 0; power < POWERS; power++) {
                        Arrays.fill(weights[power], 0);
                        Arrays.fill(signal[power], 0);
                    }
                    for (Moments grid : moments) {
                        grid.addAt(x, y, weights, signal);
                    }
                    if (weights[0][0] > 0) {
                        fit.row(y)[x] = (float) constantTerm(weights, signal, system);
                    }
                }
            }
        }
    }

    /** The kernel is g(x) g(y) (a + b x^2 + b y^2), the sum of two separable ones. */
    private Plane withFullCertainty(Plane values) {
        float[][] taps = taps(0);
        double[][] weights = new double[POWERS][POWERS];
        for (int i = 0; i < POWERS; i++) {
            for (int j = 0; j < POWERS; j++) {
                weights[i][j] = sum(taps[i]) * sum(taps[j]);
            }
        }
        float a = response(weights, 0);
        float b = response(weights, 2);
        Plane fit = values.blank();
        float[] plain = new float[values.width()];
        float[] curved = new float[values.width()];
        float[] left = new float[values.width()];
        float[] right = new float[values.width()];
        for (int y = 0; y < values.height(); y++) {
            Rows.scale(1, values.row(y), plain);
            Arrays.fill(curved, 0);
            for (int d = 1; d <= radius; d++) {
                Rows.addScaledSum(taps[0][radius + d], values.mirroredRow(y - d), values.mirroredRow(y + d), plain);
                Rows.addScaledSum(taps[2][radius + d], values.mirroredRow(y - d), values.mirroredRow(y + d), curved);
            }
            for (int d = 0; d <= radius; d++) {
                float share = d == 0 ? 0.5f : 1;
                Rows.shift(plain, -d, left);
                Rows.shift(plain, d, right);
                Rows.addScaledSum(share * (a * taps[0][radius + d] + b * taps[2][radius + d]), left, right, fit.row(y));
                Rows.shift(curved, -d, left);
                Rows.shift(curved, d, right);
                Rows.addScaledSum(share * b * taps[0][radius + d], left, right, fit.row(y));
            }
        }
        return fit;
    }

    /** What one unit of the signal's moment in a power of x adds to the result. */
    private static float response(double[][] weights, int power) {
        double[][] signal = new double[POWERS][POWERS];
        signal[power][0] = 1;
        return (float) constantTerm(weights, signal, new double[TERMS][TERMS + 1]);
    }

    /** Solves the normal equations, given the moments by power of x and of y. */
    private static double constantTerm(double[][] weights, double[][] signal, double[][] system) {
        for (int i = 0; i < TERMS; i++) {
            for (int j = i; j < TERMS; j++) {
                system[i][j] = weights[POWER_X[i] + POWER_X[j]][POWER_Y[i] + POWER_Y[j]];
            }
            system[i][TERMS] = signal[POWER_X[i]][POWER_Y[i]];
        }
        for (int pivot = 0; pivot < TERMS - 1; pivot++) {
            double inverse = 1 / (system[pivot][pivot] + RIDGE * weights[0][0]);
            for (int i = pivot + 1; i < TERMS; i++) {
                double factor = system[pivot][i] * inverse;
                for (int j = i; j <= TERMS; j++) {
                    system[i][j] -= factor * system[pivot][j];
                }
            }
        }
        return system[TERMS - 1][TERMS] / system[TERMS - 1][TERMS - 1];
    }

    /** Marks the measured pixels that have a gap in reach. Rows without any are empty. */
    private boolean[][] nearGaps(Plane certainty) {
        boolean[][] near = new boolean[certainty.height()][0];
        int[] lastGapRow = new int[certainty.width()];
        Arrays.fill(lastGapRow, -1);
        int latest = -1;
        for (int y = -radius; y < near.length; y++) {
            if (y + radius < near.length && noteGaps(certainty.row(y + radius), y + radius, lastGapRow)) {
                latest = y + radius;
            }
            int top = Math.max(0, y - radius);
            if (y >= 0 && latest >= top) {
                near[y] = nearGaps(certainty.row(y), lastGapRow, top);
            }
        }
        return near;
    }

    private static boolean noteGaps(float[] certainty, int y, int[] lastGapRow) {
        boolean any = false;
        for (int x = 0; x < certainty.length; x++) {
            if (certainty[x] < 1) {
                lastGapRow[x] = y;
                any = true;
            }
        }
        return any;
    }

    private boolean[] nearGaps(float[] certainty, int[] lastGapRow, int top) {
        boolean[] near = new boolean[certainty.length];
        int lastGapColumn = -1;
        for (int x = -radius; x < near.length; x++) {
            if (x + radius < near.length && lastGapRow[x + radius] >= top) {
                lastGapColumn = x + radius;
            }
            if (x >= 0) {
                near[x] = certainty[x] > 0 && lastGapColumn >= Math.max(0, x - radius);
            }
        }
        return near;
    }

    /** The applicability times each power of the distance in units of sigma, from -radius to radius. */
    private float[][] taps(double offset) {
        float[][] taps = new float[POWERS][2 * radius + 1];
        for (int d = -radius; d <= radius; d++) {
            double distance = (d + offset) / sigma;
            double tap = StrictMath.exp(-distance * distance / 2);
            for (int power = 0; power < POWERS; power++, tap *= distance) {
                taps[power][radius + d] = (float) tap;
            }
        }
        return taps;
    }

    private static double sum(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum;
    }

    /** The moments of one grid: summed down the columns once for a row, then along the row for each pixel. */
    private final class Moments {
        private final Samples grid;
        private final float[][] taps;
        private final float[][] columnWeights;
        private final float[][] columnSignal;
        private final float[] scratch;
        private int row = -1;

        Moments(Samples grid) {
            this.grid = grid;
            taps = taps(grid.offset());
            columnWeights = new float[POWERS][grid.values().width() + 2 * radius];
            columnSignal = new float[3][grid.values().width() + 2 * radius];
            scratch = new float[grid.values().width() + 2 * radius];
        }

        void addAt(int x, int y, double[][] weights, double[][] signal) {
            if (y != row) {
                sumColumns(y);
            }
            sumAlongRow(columnWeights, x, weights);
            sumAlongRow(columnSignal, x, signal);
        }

        private void sumColumns(int y) {
            row = y;
            Arrays.stream(columnWeights).forEach(sums -> Arrays.fill(sums, 0));
            Arrays.stream(columnSignal).forEach(sums -> Arrays.fill(sums, 0));
            float[] certainty = new float[scratch.length];
            for (int d = -radius; d <= radius; d++) {
                Rows.shift(grid.certainty().mirroredRow(y + d), -radius, certainty);
                Rows.shift(grid.values().mirroredRow(y + d), -radius, scratch);
                Rows.multiply(certainty, scratch, scratch);
                for (int power = 0; power < POWERS; power++) {
                    Rows.addScaled(taps[power][radius + d], certainty, columnWeights[power]);
                    if (power < columnSignal.length) {
                        Rows.addScaled(taps[power][radius + d], scratch, columnSignal[power]);
                    }
                }
            }
        }

        private void sumAlongRow(float[][] columns, int x, double[][] moments) {
            for (int j = 0; j < columns.length; j++) {
                for (int i = 0; i + j < columns.length; i++) {
                    float sum = 0;
                    for (int k = 0; k < taps[i].length; k++) {
                        sum += taps[i][k] * columns[j][x + k];
                    }
                    moments[i][j] += sum;
                }
            }
        }
    }
}
