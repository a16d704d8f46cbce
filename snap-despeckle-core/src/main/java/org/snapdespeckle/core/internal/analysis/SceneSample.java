package org.snapdespeckle.core.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.mask.Levels;
import org.snapdespeckle.core.internal.mask.MaskedPixels;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.FastMath;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * A fixed, bounded sample of a band: 4 x 4 windows of at most 256 x 256 pixels. When these are mostly empty, as
 * around a narrow footprint, up to 12 x 12 more are tried.
 *
 * @param windows those that hold a signal, masked
 * @param signalCount how many of their pixels are valid and not zero
 */
public record SceneSample(List<Window> windows, int signalCount, Levels levels) {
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
        Raw raw = Raw.of(band.bounds(), band::read);
        float[] values = thinned(raw.windows);
        refuseWrongUnit(values);
        Levels levels = new Levels(median(values), Saturation.in(raw.windows));
        List<Window> windows = new ArrayList<>();
        for (int k = 0; k < raw.regions.size(); k++) {
            Region region = raw.regions.get(k);
            windows.add(MaskedPixels.of(band.bounds(), region, raw.windows.get(k), levels, 1)
                    .multilook(MultilookGrid.NATIVE, region));
        }
        return new SceneSample(windows, raw.signalCount, levels);
    }

    /** The sample of the same band on a coarser grid. */
    SceneSample multilooked(IntensitySource band, MultilookGrid grid) {
        Raw raw = Raw.of(grid.cellsOf(band.bounds()), cells -> {
            Region region = grid.pixelsOf(cells).intersection(band.bounds());
            Plane pixels = Plane.of(region.width(), region.height(), band.read(region));
            return MaskedPixels.of(band.bounds(), region, pixels, levels, grid.scale())
                    .multilook(grid, cells)
                    .values()
                    .toArray();
        });
        return new SceneSample(
                IntStream.range(0, raw.regions.size())
                        .mapToObj(k -> Window.of(raw.regions.get(k), raw.windows.get(k), levels))
                        .toList(),
                raw.signalCount,
                levels);
    }

    private static float median(float[] sorted) {
        int firstPositive = 0;
        while (firstPositive < sorted.length && sorted[firstPositive] <= 0) {
            firstPositive++;
        }
        float median = firstPositive == sorted.length ? 1 : sorted[(firstPositive + sorted.length) / 2];
        return Math.max(median, Float.MIN_NORMAL);
    }

    /** The windows' regions, shuffled so that even the first few differ in row and column. */
    List<Region> spread() {
        return IntStream.range(0, windows.size())
                .boxed()
                .sorted(Comparator.comparingInt(k -> (k * 7 + 9) % 17))
                .map(k -> windows.get(k).region())
                .toList();
    }

    /** The windows as they were read. */
    private record Raw(List<Plane> windows, List<Region> regions, int signalCount) {
        static Raw of(Region bounds, Function<Region, float[]> band) {
            Raw first = collect(bounds, band, GRID, Integer.MAX_VALUE);
            return first.signalCount < ENOUGH_PIXELS && Math.max(bounds.width(), bounds.height()) > GRID * SIDE
                    ? collect(bounds, band, FINE_GRID, GRID * ENOUGH_PIXELS)
                    : first;
        }

        /** The windows of a grid, until they hold enough pixels with a signal. */
        private static Raw collect(Region bounds, Function<Region, float[]> band, int grid, int enough) {
            List<Plane> windows = new ArrayList<>();
            List<Region> regions = new ArrayList<>();
            int total = 0;
            for (int[] rows : spans(bounds.height(), grid)) {
                for (int[] columns : spans(bounds.width(), grid)) {
                    Region region = new Region(columns[0], rows[0], columns[1], rows[1]);
                    float[] pixels = total < enough ? band.apply(region) : new float[0];
                    int signal = 0;
                    for (float pixel : pixels) {
                        signal += Float.isFinite(pixel) && pixel != 0 ? 1 : 0;
                    }
                    if (signal > 0) {
                        windows.add(Plane.of(region.width(), region.height(), pixels));
                        regions.add(region);
                        total += signal;
                    }
                }
            }
            return new Raw(windows, regions, total);
        }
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
