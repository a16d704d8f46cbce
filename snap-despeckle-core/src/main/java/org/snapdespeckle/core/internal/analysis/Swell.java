package org.snapdespeckle.core.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_2D;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Tells periodic ground, such as swell, from the speckle on it. Waves of a few pixels look flat and would be measured
 * as speckle. But they are a peak in the spectrum, and speckle is its floor: a product of a function of the frequency
 * along the rows and one along the columns, which only falls away from zero.
 *
 * @param share of the variance that the peaks hold
 * @param floor the statistics of the rest
 */
record Swell(double share, Cell floor) {
    /**
     * What counts as a peak.
     *
     * @param lowestFrequency in waves a square; longer ones cannot be told from texture, which the variogram separates
     * @param height over the floor and over the mean, which the chance in a few squares' spectrum does not reach
     * @param prominence over the way to zero frequency; texture and resampled speckle have none
     * @param width of a peak to each side, in frequencies; the window spreads even a pure wave over half of that
     * @param leastShare less than this hardly changes the looks
     */
    private record Thresholds(
            double lowestFrequency, double height, double prominence, double width, double leastShare) {}

    private static final Thresholds THRESHOLDS = new Thresholds(2.5, 4, 2.5, 4, 0.15);

    static final int SIDE = 32;

    /** From squares of intensity; empty unless they show a peak. */
    static Optional<Swell> in(List<Plane> squares) {
        if (squares.isEmpty()) {
            return Optional.empty();
        }
        Plane power = spectrum(squares);
        Plane smooth = Blur.box(1).apply(power);
        Plane floor = separable(smooth);
        double mean = covariance(power, 0, 0) / (SIDE * SIDE);
        int[] peaks = IntStream.range(0, SIDE * SIDE)
                .filter(k -> smooth.row(k / SIDE)[k % SIDE]
                        > THRESHOLDS.height * Math.max(mean, floor.row(k / SIDE)[k % SIDE]))
                .filter(k -> isSummit(smooth, k % SIDE, k / SIDE) && isProminent(power, smooth, k % SIDE, k / SIDE))
                .toArray();
        if (peaks.length == 0) {
            return Optional.empty();
        }
        Plane rest = power.copy();
        for (int peak : peaks) {
            for (int k = 0; k < SIDE * SIDE; k++) {
                float low = floor.row(k / SIDE)[k % SIDE];
                if (Math.hypot(k % SIDE - peak % SIDE, k / SIDE - peak / SIDE) <= THRESHOLDS.width
                        && smooth.row(k / SIDE)[k % SIDE] > THRESHOLDS.prominence * low) {
                    rest.row(k / SIDE)[k % SIDE] = low;
                }
            }
        }
        double variance = covariance(rest, 0, 0);
        double[] alongX = new double[Cell.LAGS];
        double[] alongY = new double[Cell.LAGS];
        Arrays.setAll(alongX, k -> variance - covariance(rest, k + 1, 0));
        Arrays.setAll(alongY, k -> variance - covariance(rest, 0, k + 1));
        double falling = variance - covariance(rest, 1, 1);
        double rising = variance - covariance(rest, 1, -1);
        double share = 1 - variance / covariance(power, 0, 0);
        return share > THRESHOLDS.leastShare
                ? Optional.of(new Swell(share, new Cell(variance, alongX, alongY, falling, rising, 0)))
                : Optional.empty();
    }

    /** The mean periodogram of the relative amplitude, under a Hann window, with zero frequency at the centre. */
    private static Plane spectrum(List<Plane> squares) {
        float[] hann = new float[SIDE];
        for (int k = 0; k < SIDE; k++) {
            // The sign moves zero frequency to the centre, and the factor makes the spectrum sum to the variance.
            double sine = StrictMath.sin(Math.PI * (k + 0.5) / SIDE);
            hann[k] = (float) ((k % 2 == 0 ? 1 : -1) * sine * sine * Math.sqrt(8.0 / 3) / SIDE);
        }
        FloatFFT_2D fft = new FloatFFT_2D(SIDE, SIDE);
        Plane power = new Plane(SIDE, SIDE);
        for (Plane square : squares) {
            float[] amplitude = square.toArray();
            double mean = 0;
            for (int k = 0; k < amplitude.length; k++) {
                amplitude[k] = (float) Math.sqrt(Math.max(0, amplitude[k]));
                mean += amplitude[k] / amplitude.length;
            }
            float[] data = new float[2 * amplitude.length];
            for (int k = 0; k < amplitude.length; k++) {
                data[k] = (float) (amplitude[k] / mean - 1) * hann[k % SIDE] * hann[k / SIDE];
            }
            fft.realForwardFull(data);
            for (int k = 0; k < amplitude.length; k++) {
                power.row(k / SIDE)[k % SIDE] +=
                        (data[2 * k] * data[2 * k] + data[2 * k + 1] * data[2 * k + 1]) / squares.size();
            }
        }
        return power;
    }

    /** The nearest product of a row and a column, by Tukey's median polish, which passes over peaks. */
    private static Plane separable(Plane power) {
        double[] rows = new double[SIDE];
        double[] columns = new double[SIDE];
        Arrays.fill(columns, 1);
        for (int round = 0; round < 2; round++) {
            Arrays.setAll(rows, y -> median(x -> power.row(y)[x] / columns[x]));
            Arrays.setAll(columns, x -> median(y -> power.row(y)[x] / rows[y]));
        }
        Plane floor = power.blank();
        for (int k = 0; k < SIDE * SIDE; k++) {
            floor.row(k / SIDE)[k % SIDE] = (float) (rows[k / SIDE] * columns[k % SIDE]);
        }
        return floor;
    }

    private static double median(IntToDoubleFunction value) {
        return Math.max(Selection.median(IntStream.range(0, SIDE).mapToDouble(value)), Float.MIN_NORMAL);
    }

    private static boolean isSummit(Plane power, int x, int y) {
        return Math.hypot(x - SIDE / 2.0, y - SIDE / 2.0) >= THRESHOLDS.lowestFrequency
                && IntStream.range(0, 9).allMatch(k -> power.mirrored(x + k % 3 - 1, y + k / 3 - 1) <= power.row(y)[x]);
    }

    /** Whether the spectrum falls from a summit towards zero frequency: half way there, or on a ring around it. */
    private static boolean isProminent(Plane power, Plane smooth, int x, int y) {
        double radius = 1.5;
        double ring = Selection.median(IntStream.range(0, SIDE).mapToDouble(k -> {
            double angle = 2 * Math.PI * k / SIDE;
            return power.row((int) Math.round(SIDE / 2.0 + radius * StrictMath.sin(angle)))[
                    (int) Math.round(SIDE / 2.0 + radius * StrictMath.cos(angle))];
        }));
        float halfWay = smooth.row(SIDE / 2 + (y - SIDE / 2) / 2)[SIDE / 2 + (x - SIDE / 2) / 2];
        return smooth.row(y)[x] > THRESHOLDS.prominence * Math.min(ring, halfWay);
    }

    private static double covariance(Plane power, int dx, int dy) {
        double sum = 0;
        for (int k = 0; k < SIDE * SIDE; k++) {
            int cycles = (k % SIDE - SIDE / 2) * dx + (k / SIDE - SIDE / 2) * dy;
            sum += power.row(k / SIDE)[k % SIDE] * StrictMath.cos(2 * Math.PI * cycles / SIDE);
        }
        return sum;
    }
}
