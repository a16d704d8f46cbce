package org.snapdespeckle.core.internal.bands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;

/**
 * Tells bytes that hold decibels, stretched for display, from bytes that hold amplitude or intensity.
 *
 * <p>Linear speckle grows in proportion to the level, and its long tail is the bright one. In decibels it is as strong
 * on dark ground as on bright, and its long tail is the dark one.
 */
public final class Stretch {
    private static final int GRID = 8;
    private static final int CELL_WIDTH = 16;
    private static final int CELL_HEIGHT = 8;
    private static final int CELLS_IN_A_WINDOW = 8;
    private static final int FEWEST_CELLS = 20;
    private static final int BRIGHTEST = 255;

    /** A cell with a larger share of its pixels at either end of the range has lost its tails. */
    private static final double MOST_CLIPPED = 0.05;

    /** Steps between pixels are 1.13 standard deviations in white noise, and far less in a clean picture. */
    private static final double LEAST_GRAIN = 0.7;

    /** Speckle of 30 looks makes such steps where 50 dB fill the bytes. A photograph's grain is finer. */
    private static final double LEAST_STEP = 4;

    /** Amplitude has 0.6 at one look and 0.25 at four; decibels have -1.1 and -0.5. Texture adds to both. */
    private static final double DARK_TAIL = -0.2;

    private static final double BRIGHT_TAIL = 0.3;

    /** The ratio of bright to dark ground from which the growth of the speckle can be measured. */
    private static final double LEAST_CONTRAST = 1.3;

    /** The power of the level with which the speckle grows is 1 for linear values, and 0 for decibels. */
    private static final double LEAST_GROWTH = 0.3;

    /** The step is the mean difference between pixels two apart. */
    private record Cell(double level, double step, double deviation, double skewness) {}

    private Stretch() {}

    /**
     * The start of a warning, if a band that is read as linear seems to be stretched. Each front end adds its remedy.
     *
     * @param values as for {@link #isLikely}
     */
    public static Optional<String> warning(BandRole role, IntensitySource values) {
        return (role == BandRole.AMPLITUDE || role == BandRole.INTENSITY) && isLikely(values)
                ? Optional.of("the bytes look like decibels stretched for display, but are read as "
                        + role.unit().id() + ".")
                : Optional.empty();
    }

    /** False at once for values that are not bytes. Missing pixels must not be finite. */
    public static boolean isLikely(IntensitySource values) {
        List<Cell> cells = new ArrayList<>();
        for (Region window : ValueSample.windows(values, GRID, CELL_WIDTH * CELLS_IN_A_WINDOW, CELL_HEIGHT)) {
            for (Region cell : window.tiles(CELL_WIDTH, CELL_HEIGHT)) {
                float[] pixels = values.read(cell);
                if (!areBytes(pixels)) {
                    return false;
                }
                measure(pixels).ifPresent(cells::add);
            }
        }
        if (cells.size() < FEWEST_CELLS || median(cells, cell -> cell.step / cell.deviation) < LEAST_GRAIN) {
            return false;
        }
        cells.sort(Comparator.comparingDouble(Cell::level));
        List<Cell> dark = cells.subList(0, cells.size() / 5);
        List<Cell> bright = cells.subList(cells.size() - dark.size(), cells.size());
        if (Math.min(median(dark, Cell::step), median(bright, Cell::step)) < LEAST_STEP) {
            return false;
        }
        double contrast = median(bright, Cell::level) / median(dark, Cell::level);
        double growth = Math.log(median(bright, Cell::step) / median(dark, Cell::step)) / Math.log(contrast);
        double skewness = median(cells, Cell::skewness);
        return skewness < DARK_TAIL || (skewness < BRIGHT_TAIL && contrast > LEAST_CONTRAST && growth < LEAST_GROWTH);
    }

    private static boolean areBytes(float[] pixels) {
        for (float pixel : pixels) {
            if (Float.isFinite(pixel) && (pixel < 0 || pixel > BRIGHTEST || pixel != Math.rint(pixel))) {
                return false;
            }
        }
        return true;
    }

    private static Optional<Cell> measure(float[] pixels) {
        int count = pixels.length;
        double level = 0;
        int clipped = 0;
        for (float pixel : pixels) {
            level += pixel / (double) count;
            clipped += pixel <= 1 || pixel >= BRIGHTEST - 1 ? 1 : 0;
        }
        if (count < CELL_WIDTH * CELL_HEIGHT || !Double.isFinite(level) || clipped > MOST_CLIPPED * count) {
            return Optional.empty();
        }
        double step = 0;
        double squares = 0;
        double cubes = 0;
        for (int k = 0; k < count; k++) {
            double departure = pixels[k] - level;
            squares += departure * departure / count;
            cubes += departure * departure * departure / count;
            step += k % CELL_WIDTH < 2 ? 0 : Math.abs(pixels[k] - pixels[k - 2]) / ((CELL_WIDTH - 2.0) * CELL_HEIGHT);
        }
        double deviation = Math.sqrt(squares);
        return Optional.of(new Cell(level, step, deviation, cubes / squares / deviation))
                .filter(cell -> cell.step > 0);
    }

    private static double median(List<Cell> cells, ToDoubleFunction<Cell> figure) {
        return cells.stream().mapToDouble(figure).sorted().toArray()[cells.size() / 2];
    }
}
