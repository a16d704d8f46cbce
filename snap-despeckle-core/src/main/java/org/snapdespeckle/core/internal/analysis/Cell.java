package org.snapdespeckle.core.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Second-order statistics of the amplitude in a small square, each divided by the squared mean.
 *
 * @param variation the variance
 * @param variogramX half the mean squared difference along rows; index 0 is lag 1
 * @param variogramY the same along columns
 * @param falling the same at the lag (1, 1)
 * @param rising the same at (1, -1)
 * @param intensityVariogram the same of the intensity at {@link #TAIL_LAG}, along both; over its own squared mean
 */
record Cell(
        double variation,
        double[] variogramX,
        double[] variogramY,
        double falling,
        double rising,
        double intensityVariogram) {
    static final int SIDE = 16;
    static final int LAGS = 8;

    /** Where speckle has nearly lost its correlation, and texture adds little. */
    static final int TAIL_LAG = 2;

    /** Measures the square at a position, or returns null when it has gaps or shows no speckle. */
    static @Nullable Cell measure(Plane intensity, int left, int top) {
        float[] amplitude = new float[SIDE * SIDE];
        double sum = 0;
        double squares = 0;
        int repeats = 0;
        for (int k = 0; k < amplitude.length; k++) {
            float value = intensity.row(top + k / SIDE)[left + k % SIDE];
            if (!Float.isFinite(value)) {
                return null;
            }
            amplitude[k] = value > 0 ? (float) Math.sqrt(value) : 0;
            sum += amplitude[k];
            squares += (double) amplitude[k] * amplitude[k];
            repeats += k > SIDE && amplitude[k] == amplitude[k - 1] && amplitude[k] == amplitude[k - SIDE] ? 1 : 0;
        }
        if (repeats > amplitude.length / 3) {
            return null; // Ground of one or two grey levels.
        }
        double mean = sum / amplitude.length;
        double[] alongX = new double[LAGS];
        double[] alongY = new double[LAGS];
        for (int lag = 1; lag <= LAGS; lag++) {
            double scale = 2 * SIDE * (SIDE - lag) * mean * mean;
            alongX[lag - 1] = squaredDifferences(amplitude, SIDE, lag, 1, SIDE) / scale;
            alongY[lag - 1] = squaredDifferences(amplitude, SIDE, lag, SIDE, 1) / scale;
        }
        double falling = diagonalVariogram(amplitude, 0, SIDE + 1) / (mean * mean);
        double rising = diagonalVariogram(amplitude, 1, SIDE) / (mean * mean);
        for (int k = 0; k < amplitude.length; k++) {
            amplitude[k] *= (float) (amplitude[k] * amplitude.length / squares);
        }
        double ofIntensity = squaredDifferences(amplitude, SIDE, TAIL_LAG, 1, SIDE)
                + squaredDifferences(amplitude, SIDE, TAIL_LAG, SIDE, 1);
        return new Cell(
                squares / amplitude.length / (mean * mean) - 1,
                alongX,
                alongY,
                falling,
                rising,
                ofIntensity / (4 * SIDE * (SIDE - TAIL_LAG)));
    }

    static Cell mean(List<Cell> cells) {
        double[] alongX = new double[LAGS];
        double[] alongY = new double[LAGS];
        Arrays.setAll(alongX, lag -> mean(cells, cell -> cell.variogramX[lag]));
        Arrays.setAll(alongY, lag -> mean(cells, cell -> cell.variogramY[lag]));
        return new Cell(
                mean(cells, Cell::variation),
                alongX,
                alongY,
                mean(cells, Cell::falling),
                mean(cells, Cell::rising),
                mean(cells, Cell::intensityVariogram));
    }

    private static double mean(List<Cell> cells, ToDoubleFunction<Cell> part) {
        return cells.stream().mapToDouble(part).sum() / cells.size();
    }

    /** The intensity's variogram over what the gamma law makes of the amplitude's. */
    double tail() {
        return intensityVariogram * Speckle.looksOf((variogramX[TAIL_LAG - 1] + variogramY[TAIL_LAG - 1]) / 2);
    }

    /** Between two corners of every 2 x 2 pixels, which are given by their distance from the first. */
    private static double diagonalVariogram(float[] square, int corner, int opposite) {
        double sum = 0;
        for (int y = 0; y < SIDE - 1; y++) {
            for (int k = y * SIDE; k < (y + 1) * SIDE - 1; k++) {
                double difference = square[k + corner] - square[k + opposite];
                sum += difference * difference;
            }
        }
        return sum / (2 * (SIDE - 1) * (SIDE - 1));
    }

    /** Between the pixels of a square that are so many steps apart along one axis. */
    static double squaredDifferences(float[] square, int side, int lag, int along, int across) {
        double sum = 0;
        for (int line = 0; line < side; line++) {
            for (int step = 0; step < side - lag; step++) {
                int k = line * across + step * along;
                double difference = square[k] - square[k + lag * along];
                sum += difference * difference;
            }
        }
        return sum;
    }
}
