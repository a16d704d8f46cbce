package org.snapdespeckle.core.internal.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;

/**
 * A band's valid, non-zero values on a coarse grid. The figures are NaN if there are none.
 *
 * @param low the 5% quantile
 * @param high the 95% quantile
 * @param roughness the median difference between pixels two apart, which speckle keeps to a few decibels
 * @param whole whether all are whole numbers
 */
record ValueSample(double low, double median, double upperQuartile, double high, double roughness, boolean whole) {

    /** The windows lie within those on which the speckle is measured, so nothing more is computed upstream. */
    private static final int GRID = 4;

    private static final int FINE_GRID = 12;
    private static final int WIDTH = 128;
    private static final int HEIGHT = 8;

    private static final double WIDEST_DECIBELS = 150;
    private static final double LOWEST_DECIBELS = -60;
    private static final double ROUGHEST_DECIBELS = 10;

    /** The decibels of the largest and the smallest intensity that a float holds. */
    private static final double FLOAT_DECIBELS = 380;

    /** Subtracted noise takes calibrated power a little below zero. */
    private static final double LOWEST_POWER = -0.02;

    /** Missing pixels must not be finite. */
    static ValueSample of(IntensitySource band) {
        ValueSample coarse = of(band, GRID);
        return Double.isNaN(coarse.median) ? of(band, FINE_GRID) : coarse;
    }

    private static ValueSample of(IntensitySource band, int grid) {
        DoubleStream.Builder values = DoubleStream.builder();
        DoubleStream.Builder steps = DoubleStream.builder();
        for (Region region : windows(band, grid, WIDTH, HEIGHT)) {
            float[] window = band.read(region);
            for (int i = 0; i < window.length; i++) {
                if (isSignal(window[i])) {
                    values.add(window[i]);
                    if (i >= 2 && isSignal(window[i - 2])) {
                        steps.add(Math.abs(window[i] - window[i - 2]));
                    }
                }
            }
        }
        double[] sorted = values.build().sorted().toArray();
        return new ValueSample(
                at(sorted, 0.05),
                at(sorted, 0.5),
                at(sorted, 0.75),
                at(sorted, 0.95),
                at(steps.build().sorted().toArray(), 0.5),
                Arrays.stream(sorted).allMatch(value -> value == Math.rint(value)));
    }

    /** Windows on a square grid, evenly spread over a band. In a small band they overlap. */
    static List<Region> windows(IntensitySource band, int grid, int width, int height) {
        List<Region> windows = new ArrayList<>();
        for (int k = 0; k < grid * grid; k++) {
            int x = band.width() * (2 * (k % grid) + 1) / (2 * grid);
            int y = band.height() * (2 * (k / grid) + 1) / (2 * grid);
            windows.add(new Region(x - width / 2, y, width, height).intersection(band.bounds()));
        }
        return windows;
    }

    private static boolean isSignal(float value) {
        return Float.isFinite(value) && value != 0;
    }

    private static double at(double[] sorted, double share) {
        return sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)];
    }

    /** Whether neighbours differ, which they do not in fill or in a drawn picture. */
    boolean areSpeckled() {
        return roughness > 0;
    }

    /** Neither power nor i and q are mostly negative. One huge negative value is an undeclared no-data value. */
    boolean areSurelyDecibels() {
        return upperQuartile < 0 && median < -1 && (median > -WIDEST_DECIBELS || areSpeckled());
    }

    /** Whether, if they are decibels at all, they are tenths or hundredths. Any one sign of that may be chance. */
    boolean needScale() {
        int signs = (whole ? 1 : 0) + (median < LOWEST_DECIBELS ? 1 : 0) + (roughness > ROUGHEST_DECIBELS ? 1 : 0);
        return areSpeckled() && (signs >= 2 || Math.abs(median) > FLOAT_DECIBELS);
    }

    /** Decibels are not huge, and speckle spreads them so far that they cannot all be just above zero. */
    boolean mayBeDecibels() {
        return !(high > WIDEST_DECIBELS || (low > LOWEST_POWER && median < 2));
    }

    /** Taken as decibels, such values would all be nearly one intensity, and seem to have a thousand looks. */
    boolean areSurelyLinear() {
        return areSpeckled() && low > LOWEST_POWER && median < 1;
    }
}
