package org.snapdespeckle.core.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.FastMath;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * A fixed, bounded sample of a band: 4 x 4 windows of at most 256 x 256 pixels. When these are mostly empty, as
 * around a narrow footprint, up to 12 x 12 more are tried.
 *
 * @param windows those that hold a signal, with the source's own values
 * @param regions where each window lies
 * @param signalCount how many of their pixels are valid and not zero
 * @param median of the positive intensities, or 1 when there is none
 */
public record SceneSample(List<Plane> windows, List<Region> regions, int signalCount, float median) {
    private static final int SIDE = 256;
    private static final int GRID = 4;
    private static final int FINE_GRID = 12;
    private static final int ENOUGH_PIXELS = SIDE * SIDE;
    private static final int THINNING = 13;
    private static final float ABSURD = 1e30f;

    /** What decibels too low for a float decode to. */
    private static final float UNDERFLOW = FastMath.exp(-Float.MAX_VALUE);

    /** Samples a band, and throws a {@link DespeckleException} when its size or values cannot be right. */
    public static SceneSample of(IntensitySource band) {
        if (Math.min(band.width(), band.height()) < 1
                || Math.max(band.width(), band.height()) > IntensitySource.MAX_SIDE) {
            throw new DespeckleException("A band of " + band.width() + " x " + band.height()
                    + " pixels cannot be filtered: each side must be 1 to " + IntensitySource.MAX_SIDE);
        }
        List<Plane> windows = new ArrayList<>();
        List<Region> regions = new ArrayList<>();
        int signalCount = collect(band, GRID, Integer.MAX_VALUE, windows, regions);
        if (signalCount < ENOUGH_PIXELS && Math.max(band.width(), band.height()) > GRID * SIDE) {
            windows.clear();
            regions.clear();
            signalCount = collect(band, FINE_GRID, GRID * ENOUGH_PIXELS, windows, regions);
        }
        float[] values = thinned(windows);
        refuseWrongUnit(values);
        return new SceneSample(windows, regions, signalCount, median(values));
    }

    /** This sample with each window transformed. */
    SceneSample map(UnaryOperator<Plane> transform) {
        List<Plane> changed = windows.stream().map(transform).toList();
        return new SceneSample(changed, regions, signalCount, median(thinned(changed)));
    }

    private static float median(float[] sorted) {
        int firstPositive = 0;
        while (firstPositive < sorted.length && sorted[firstPositive] <= 0) {
            firstPositive++;
        }
        float median = firstPositive == sorted.length ? 1 : sorted[(firstPositive + sorted.length) / 2];
        return Math.max(median, Float.MIN_NORMAL);
    }

    /** The indices of up to {@code most} windows, shuffled so that even a few differ in row and column. */
    public List<Integer> spread(int most) {
        return IntStream.range(0, windows.size())
                .boxed()
                .sorted(Comparator.comparingInt(k -> (k * 7 + 9) % 17))
                .limit(most)
                .toList();
    }

    /** Adds the windows of a grid until they hold enough pixels with a signal, and returns how many they hold. */
    private static int collect(IntensitySource band, int grid, int enough, List<Plane> windows, List<Region> regions) {
        int total = 0;
        for (int[] rows : spans(band.height(), grid)) {
            for (int[] columns : spans(band.width(), grid)) {
                Region region = new Region(columns[0], rows[0], columns[1], rows[1]);
                float[] pixels = band.read(region);
                int signal = 0;
                for (float pixel : pixels) {
                    signal += Float.isFinite(pixel) && pixel != 0 ? 1 : 0;
                }
                if (signal > 0) {
                    windows.add(Plane.of(region.width(), region.height(), pixels));
                    regions.add(region);
                    total += signal;
                }
                if (total >= enough) {
                    return total;
                }
            }
        }
        return total;
    }

    /** The start and length of each window along one axis, centred in equal parts of it. */
    private static int[][] spans(int length, int grid) {
        int count = Math.min(grid, (length + SIDE - 1) / SIDE);
        int part = length / count;
        int side = Math.min(SIDE, part);
        int[][] spans = new int[count][];
        Arrays.setAll(spans, k -> new int[] {k * part + (part - side) / 2, side});
        return spans;
    }

    /** Some of the valid, non-zero values, sorted. */
    private static float[] thinned(List<Plane> windows) {
        int pixels = windows.stream().mapToInt(w -> w.width() * w.height()).sum();
        int stride = pixels < ENOUGH_PIXELS ? 1 : THINNING;
        float[] values = new float[pixels / stride + 1];
        int seen = 0;
        int count = 0;
        for (Plane window : windows) {
            for (float pixel : window.toArray()) {
                if (Float.isFinite(pixel) && pixel != 0 && seen++ % stride == 0) {
                    values[count++] = pixel;
                }
            }
        }
        float[] sorted = Arrays.copyOf(values, count);
        Arrays.sort(sorted);
        return sorted;
    }

    private static void refuseWrongUnit(float[] sorted) {
        if (sorted.length == 0) {
            return;
        }
        // Noise subtraction leaves negative values too, but fewer and smaller ones than positive values.
        if (sorted[sorted.length * 9 / 20] < 0 || (sorted[sorted.length / 20] < 0 && isMostlyNegative(sorted))) {
            throw new DespeckleException("Many values are negative, which amplitude and intensity cannot be. If they"
                    + " are decibels, set the unit to db; if i and q, to complex; if they mark missing data, declare"
                    + " the no-data value.");
        }
        if (sorted[sorted.length / 100] == UNDERFLOW) {
            throw new DespeckleException("Many values are below -370 dB, which backscatter cannot be. If they mark"
                    + " missing data, declare the no-data value; if they are hundredths of a decibel, give the band"
                    + " its scale.");
        }
        if (sorted[sorted.length * 19 / 20] > ABSURD) {
            throw new DespeckleException("Many values are above 300 dB, which backscatter cannot be. If they are"
                    + " linear, set the unit to amplitude or intensity; if they mark missing data, declare the"
                    + " no-data value.");
        }
    }

    private static boolean isMostlyNegative(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum < 0;
    }
}
