package org.snapdespeckle.core.internal.analysis;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * The looks of a scene in which they change, and their map.
 *
 * <p>Texture lowers the looks that ground seems to have, so only flat cells count: those whose small squares differ no
 * more than their speckle explains. Between them the map is interpolated.
 *
 * @param correlationArea of the speckle, in pixels
 * @param windows how many of the sample's had enough flat ground to tell
 */
public record LooksRange(double fewest, double most, double correlationArea, int windows) implements Serializable {
    /** How far the map looks for flat cells, in pixels. */
    static final int REACH = 112;

    /**
     * Which cells are flat, and when looks count as changing.
     *
     * @param changing fine texture alone makes parts of a scene differ by less than this factor
     * @param filtered above these looks, what remains is no longer speckle
     * @param flatCells that a window needs, for its looks to be sure within a few percent
     * @param textured the variance of texture, as a share of speckle's, at which a cell no longer counts
     * @param tails differences of speckled amplitude are nearly normal; a variance so far above that law's is targets'
     * @param periodic speckle's variogram is level beyond its grain; if it varies by this factor, the ground has waves
     */
    private record Thresholds(
            double changing, double filtered, double flatCells, double textured, double tails, double periodic) {}

    private static final Thresholds THRESHOLDS = new Thresholds(1.6, 40, 4, 0.15, 1.08, 1.5);
    private static final int SIDE = CellMap.SIDE;
    private static final int LAG = 3;

    /** Empty unless the windows, in which gaps are invalid, clearly differ in their looks. */
    static Optional<LooksRange> among(List<Plane> windows, Speckle speckle) {
        double area = speckle.correlationArea();
        double[] looks = windows.stream()
                .map(window -> logVariation(window, area))
                .filter(field -> field.weight() >= THRESHOLDS.flatCells)
                .mapToDouble(field -> looksOf(field.mean()))
                .sorted()
                .toArray();
        if (looks.length < 2) {
            return Optional.empty();
        }
        double fewest = looks[looks.length / 8];
        double most = looks[looks.length - 1 - looks.length / 8];
        return most > THRESHOLDS.changing * fewest && fewest < THRESHOLDS.filtered
                ? Optional.of(new LooksRange(fewest, most, area, looks.length))
                : Optional.empty();
    }

    /** The looks that the filter is set for: nearer to the fewest, where most is at stake. */
    double typical() {
        return fewest * StrictMath.cbrt(most / fewest);
    }

    /** The looks in each cell of a window whose gaps are invalid. */
    Plane map(Plane window) {
        float prior = (float) StrictMath.log(new Speckle(typical(), 0, 0).amplitudeVariation());
        Plane cells = logVariation(window, correlationArea).smoothed(Blur.gaussian(1), prior, 2e-4f);
        for (int y = 0; y < cells.height(); y++) {
            float[] row = cells.row(y);
            for (int x = 0; x < row.length; x++) {
                row[x] = (float) Math.max(fewest, Math.min(looksOf(row[x]), most));
            }
        }
        return cells;
    }

    private static double looksOf(double logVariation) {
        return Speckle.looksOf(StrictMath.exp(logVariation));
    }

    private static CellField logVariation(Plane window, double area) {
        float[] amplitude = new float[SIDE * SIDE];
        return new CellField(window, (left, top) -> {
            for (int k = 0; k < amplitude.length; k++) {
                float value = window.row(top + k / SIDE)[left + k % SIDE];
                amplitude[k] = value > 0 ? (float) Math.sqrt(value) : Float.isFinite(value) ? 0 : Float.NaN;
            }
            return reading(amplitude, area);
        });
    }

    private static CellField.Reading reading(float[] amplitude, double area) {
        Squares squares = new Squares();
        double differences = 0;
        double sizes = 0;
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                float value = amplitude[y * SIDE + x];
                squares.add(x, y, value);
                if (x >= LAG && y >= LAG) {
                    float across = value - amplitude[y * SIDE + x - LAG];
                    float down = value - amplitude[(y - LAG) * SIDE + x];
                    differences += across * across + down * down;
                    sizes += Math.abs(across) + Math.abs(down);
                }
            }
        }
        double variance = differences / (4 * (SIDE - LAG) * (SIDE - LAG));
        double mean = squares.mean();
        double between = squares.scatter() / (Squares.COUNT - 1);
        double texture = Math.max(0, between / variance - area / Squares.AREA) / THRESHOLDS.textured;
        double size = sizes / (2 * (SIDE - LAG) * (SIDE - LAG));
        boolean plain = variance < THRESHOLDS.tails * Math.PI / 4 * size * size;
        return plain && texture < 1 && mean > 0 && !isPeriodic(amplitude)
                ? new CellField.Reading(
                        (float) StrictMath.log(variance / (mean * mean)), (float) ((1 - texture) * (1 - texture)))
                : CellField.Reading.NONE;
    }

    private static boolean isPeriodic(float[] amplitude) {
        double least = Double.MAX_VALUE;
        double greatest = 0;
        for (int step : new int[] {LAG, LAG + 1, 2 * LAG, LAG * SIDE, (LAG + 1) * SIDE, 2 * LAG * SIDE}) {
            float sum = 0;
            for (int y = 0; y < SIDE - 2 * LAG; y++) {
                for (int k = y * SIDE; k < (y + 1) * SIDE - 2 * LAG; k++) {
                    sum += (amplitude[k] - amplitude[k + step]) * (amplitude[k] - amplitude[k + step]);
                }
            }
            least = Math.min(least, sum);
            greatest = Math.max(greatest, sum);
        }
        return greatest > THRESHOLDS.periodic * least;
    }
}
