package org.snapdespeckle.core.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Finds subtracted noise whose clipped pixels are gone, because the product was resampled afterwards.
 *
 * <p>The standard deviation of flat ground is still proportional to {@code S + N}, so dark ground is rougher than
 * bright ground, by a factor that gives N. Texture would make it rougher too, but it stretches the bright tail,
 * and subtraction stretches the dark one.
 *
 * @param level N, in the windows' unit
 * @param roughness the relative standard deviation of the darkest ground, over that of bright ground
 */
record HiddenNoise(double level, double roughness) {
    /**
     * What counts as evidence.
     *
     * @param squares that each kind of ground needs, for its median tail to be sure within 3%
     * @param darkest the squares within this factor of the darkest few count as dark
     * @param contrast bright ground is at least this much brighter
     * @param roughness the least that matters, as in {@link NoiseFloor}
     * @param tail dark ground's is at most this share of bright ground's
     * @param narrowing clipping has narrowed the spread, so N is about this much more than the spread shows
     */
    private record Thresholds(
            int squares, double darkest, double contrast, double roughness, double tail, double narrowing) {}

    private static final Thresholds THRESHOLDS = new Thresholds(24, 2, 3, 1.25, 0.93, 2);
    private static final int SIDE = Squares.SIDE;
    private static final int LAG = 2;
    /** Small changes of the intensity are twice those of the amplitude, so their variance is four times. */
    private static final double PLAIN_TAIL = 4;

    private static final int MOST_SQUARES = 200;

    /** A square, with the level of the brightest among it and its four neighbours: a river makes none dark. */
    private record Square(Plane window, int left, int top, float level, float around) {
        /** Half the mean squared difference over the squared mean, of the amplitude or of the intensity. */
        double variogram(boolean amplitude) {
            float[] pixels = window.window(left, top, SIDE, SIDE).toArray();
            double sum = 0;
            for (int k = 0; k < pixels.length; k++) {
                pixels[k] = amplitude ? (float) Math.sqrt(Math.max(0, pixels[k])) : pixels[k];
                sum += pixels[k];
            }
            double squares = Cell.squaredDifferences(pixels, SIDE, LAG, 1, SIDE)
                    + Cell.squaredDifferences(pixels, SIDE, LAG, SIDE, 1);
            return squares / (4 * SIDE * (SIDE - LAG)) / (sum * sum) * pixels.length * pixels.length;
        }

        /** The intensity's variogram over the amplitude's, which a long dark tail lowers. */
        double tail() {
            return variogram(false) / variogram(true);
        }
    }

    /** From windows in which gaps are invalid. */
    static Optional<HiddenNoise> in(List<Plane> windows) {
        List<Square> all =
                windows.stream().flatMap(window -> squares(window).stream()).toList();
        if (all.size() < 2 * THRESHOLDS.squares) {
            return Optional.empty();
        }
        float[] around = new float[all.size()];
        IntStream.range(0, around.length).forEach(k -> around[k] = all.get(k).around);
        Arrays.sort(around);
        double limit = THRESHOLDS.darkest * around[THRESHOLDS.squares / 2];
        List<Square> dark =
                some(all.stream().filter(square -> square.around <= limit).toList());
        double darkLevel = median(dark, Square::level);
        List<Square> bright = some(all.stream()
                .filter(square -> square.level >= THRESHOLDS.contrast * darkLevel)
                .toList());
        if (Math.min(dark.size(), bright.size()) < THRESHOLDS.squares) {
            return Optional.empty();
        }
        double roughness = Math.sqrt(
                median(dark, square -> square.variogram(false)) / median(bright, square -> square.variogram(false)));
        double level = (roughness - 1) / (1 / darkLevel - roughness / median(bright, Square::level));
        boolean subtracted = roughness > THRESHOLDS.roughness
                && level > 0
                && median(dark, Square::tail) < THRESHOLDS.tail * Math.min(PLAIN_TAIL, median(bright, Square::tail));
        return subtracted ? Optional.of(new HiddenNoise(THRESHOLDS.narrowing * level, roughness)) : Optional.empty();
    }

    private static List<Square> squares(Plane window) {
        Plane levels = new MultilookGrid(SIDE, SIDE).average(window);
        List<Square> squares = new ArrayList<>();
        for (int y = 1; y < levels.height() - 1; y++) {
            float[] row = levels.row(y);
            for (int x = 1; x < row.length - 1; x++) {
                float around = Math.max(
                        Math.max(row[x], Math.max(row[x - 1], row[x + 1])),
                        Math.max(levels.row(y - 1)[x], levels.row(y + 1)[x]));
                if (row[x] > 0 && around > 0) {
                    squares.add(new Square(window, x * SIDE, y * SIDE, row[x], around));
                }
            }
        }
        return squares;
    }

    private static List<Square> some(List<Square> squares) {
        return Selection.evenly(squares, MOST_SQUARES);
    }

    /** Of the squares that have no gap; NaN if there is none. */
    private static double median(List<Square> squares, ToDoubleFunction<Square> measure) {
        return Selection.median(squares.stream().mapToDouble(measure));
    }
}
