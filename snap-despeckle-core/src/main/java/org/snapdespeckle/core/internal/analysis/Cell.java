package org.snapdespeckle.core.internal.analysis;

import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Second-order statistics of the amplitude in a small square, each divided by the squared mean.
 *
 * @param variation the variance
 * @param variogramX half the mean squared difference along rows; index 0 is lag 1
 * @param variogramY the same along columns
 */
record Cell(double variation, double[] variogramX, double[] variogramY) {
    static final int SIDE = 16;
    static final int LAGS = 8;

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
            return null; // Fill or saturation.
        }
        double mean = sum / amplitude.length;
        double[] alongX = new double[LAGS];
        double[] alongY = new double[LAGS];
        for (int lag = 1; lag <= LAGS; lag++) {
            double scale = 2 * SIDE * (SIDE - lag) * mean * mean;
            alongX[lag - 1] = squaredDifferences(amplitude, lag, 1, SIDE) / scale;
            alongY[lag - 1] = squaredDifferences(amplitude, lag, SIDE, 1) / scale;
        }
        return new Cell(squares / amplitude.length / (mean * mean) - 1, alongX, alongY);
    }

    private static double squaredDifferences(float[] amplitude, int lag, int along, int across) {
        double sum = 0;
        for (int line = 0; line < SIDE; line++) {
            for (int step = 0; step < SIDE - lag; step++) {
                int k = line * across + step * along;
                double difference = amplitude[k] - amplitude[k + lag * along];
                sum += difference * difference;
            }
        }
        return sum;
    }
}
