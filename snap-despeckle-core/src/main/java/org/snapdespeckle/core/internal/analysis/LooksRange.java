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
 */
public record LooksRange(double fewest, double most, double correlationArea) implements Serializable {
    /** How far the map looks for flat cells, in pixels. */
    public static final int REACH = 112;

    /** Fine texture alone makes parts of a scene differ by less than this factor. */
    private static final double CHANGING = 1.6;

    /** Above this, what remains is no longer speckle. */
    private static final double FILTERED = 40;

    private static final double FLAT_CELLS = 4;
    private static final int SIDE = CellField.SIDE;
    private static final int LAG = 3;

    /** The variance of texture, as a share of speckle's, at which a cell no longer counts. */
    private static final double TEXTURED = 0.15;

    /** Differences of speckled amplitude are nearly normal. A variance so far above that law's comes from targets. */
    private static final double TAILS = 1.08;

    /** Empty unless the windows, in which gaps are invalid, clearly differ in their looks. */
    public static Optional<LooksRange> among(List<Plane> windows, Speckle speckle) {
        double area = speckle.correlationArea();
        double[] looks = windows.stream()
                .map(window -> logVariation(window, area))
                .filter(field -> field.weight() >= FLAT_CELLS)
                .mapToDouble(field -> looksOf(field.mean()))
                .sorted()
                .toArray();
        if (looks.length < 2) {
            return Optional.empty();
        }
        double fewest = looks[looks.length / 8];
        double most = looks[looks.length - 1 - looks.length / 8];
        return most > CHANGING * fewest && fewest < FILTERED
                ? Optional.of(new LooksRange(fewest, most, area))
                : Optional.empty();
    }

    /** The looks that the filter is set for: nearer to the fewest, where most is at stake. */
    public double typical() {
        return fewest * StrictMath.cbrt(most / fewest);
    }

    /** The looks in each cell of a window whose gaps are invalid. */
    public Plane map(Plane window) {
        float prior = (float) StrictMath.log(new Speckle(typical(), 0, 0).amplitudeVariation());
        Plane cells = logVariation(window, correlationArea)
                .smoothed(Blur.gaussian(1), CellField.each(window, (left, top) -> prior), 2e-4f);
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
        double texture = Math.max(0, between / variance - area / Squares.AREA) / TEXTURED;
        double size = sizes / (2 * (SIDE - LAG) * (SIDE - LAG));
        boolean plain = variance < TAILS * Math.PI / 4 * size * size;
        return plain && texture < 1 && mean > 0
                ? new CellField.Reading(
                        (float) StrictMath.log(variance / (mean * mean)), (float) ((1 - texture) * (1 - texture)))
                : CellField.Reading.NONE;
    }
}
