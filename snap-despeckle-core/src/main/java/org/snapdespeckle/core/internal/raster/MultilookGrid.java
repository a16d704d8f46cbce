package org.snapdespeckle.core.internal.raster;

import java.io.Serializable;
import java.util.Arrays;
import org.snapdespeckle.core.Region;

/**
 * Cells of so many pixels, anchored at the band's origin. A side need not be whole; a pixel that two cells share then
 * counts in each by its part.
 */
public record MultilookGrid(double stepX, double stepY) implements Serializable {
    public static final MultilookGrid NATIVE = new MultilookGrid(1, 1);

    /** The longer side of a cell. */
    public double scale() {
        return Math.max(stepX, stepY);
    }

    /** The cells that a region of pixels touches. */
    public Region cellsOf(Region pixels) {
        return covering(pixels.x() / stepX, pixels.y() / stepY, pixels.endX() / stepX, pixels.endY() / stepY);
    }

    /** The pixels that a region of cells touches. */
    public Region pixelsOf(Region cells) {
        return covering(cells.x() * stepX, cells.y() * stepY, cells.endX() * stepX, cells.endY() * stepY);
    }

    private static Region covering(double left, double top, double right, double bottom) {
        int x = (int) Math.floor(left);
        int y = (int) Math.floor(top);
        return new Region(x, y, (int) Math.ceil(right) - x, (int) Math.ceil(bottom) - y);
    }

    /** The column of the cell that holds the centre of a pixel. */
    public int column(int x) {
        return (int) ((x + 0.5) / stepX);
    }

    public int row(int y) {
        return (int) ((y + 0.5) / stepY);
    }

    /** The whole cells of an image that starts at the origin. */
    public Region wholeCells(Plane pixels) {
        return new Region(0, 0, (int) (pixels.width() / stepX), (int) (pixels.height() / stepY));
    }

    /** The {@linkplain #wholeCells whole cells}, averaged. */
    public Plane average(Plane pixels) {
        return average(pixels, pixels.bounds(), wholeCells(pixels));
    }

    /** The mean of the valid pixels of each cell, from an image that covers a region; NaN where there is none. */
    public Plane average(Plane pixels, Region covered, Region cells) {
        Span[] across = new Span[cells.width()];
        Arrays.setAll(across, x -> Span.of(cells.x() + x, stepX, covered.x(), covered.width()));
        Plane out = new Plane(cells.width(), cells.height());
        float[] columns = new float[pixels.width()];
        for (int y = 0; y < out.height(); y++) {
            Span down = Span.of(cells.y() + y, stepY, covered.y(), covered.height());
            Arrays.fill(columns, 0);
            for (int k = 0; k < down.weights.length; k++) {
                Rows.addScaled(down.weights[k], pixels.row(down.first + k), columns);
            }
            float[] means = out.row(y);
            for (int x = 0; x < means.length; x++) {
                float mean = across[x].sum(columns) / (across[x].total * down.total);
                means[x] = Float.isFinite(mean) ? mean : meanOfValid(pixels, across[x], down);
            }
        }
        return out;
    }

    /** The pixels of a cell along one axis, and the part of each that lies in it. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Span(int first, float[] weights, float total) {
        static Span of(int cell, double step, int origin, int length) {
            double start = Math.max(0, cell * step - origin);
            double end = Math.min((cell + 1) * step - origin, length);
            int first = (int) start;
            float[] weights = new float[Math.max(0, (int) Math.ceil(end) - first)];
            for (int k = 0; k < weights.length; k++) {
                weights[k] = (float) (Math.min(end, first + k + 1) - Math.max(start, first + k));
            }
            return new Span(first, weights, (float) (end - start));
        }

        float sum(float[] row) {
            float sum = 0;
            for (int k = 0; k < weights.length; k++) {
                sum += weights[k] * row[first + k];
            }
            return sum;
        }
    }

    private static float meanOfValid(Plane pixels, Span across, Span down) {
        double sum = 0;
        double weight = 0;
        for (int j = 0; j < down.weights.length; j++) {
            float[] row = pixels.row(down.first + j);
            for (int i = 0; i < across.weights.length; i++) {
                if (Float.isFinite(row[across.first + i])) {
                    sum += (double) down.weights[j] * across.weights[i] * row[across.first + i];
                    weight += (double) down.weights[j] * across.weights[i];
                }
            }
        }
        return (float) (sum / weight);
    }

    /** The central pixel of each {@linkplain #wholeCells whole cell}. */
    public Plane decimate(Plane pixels) {
        Region cells = wholeCells(pixels);
        Plane out = new Plane(cells.width(), cells.height());
        for (int y = 0; y < out.height(); y++) {
            for (int x = 0; x < out.width(); x++) {
                out.row(y)[x] = pixels.row((int) ((y + 0.5) * stepY))[(int) ((x + 0.5) * stepX)];
            }
        }
        return out;
    }

    /** Interpolates cells that start at the origin. */
    public Plane interpolate(Plane cells, Region pixels) {
        return interpolate(cells, cells.bounds(), pixels);
    }

    /** Interpolates bilinearly between the centres of cells that cover a region. Beyond them it is constant. */
    public Plane interpolate(Plane cells, Region covered, Region pixels) {
        Plane wide = new Plane(pixels.width(), cells.height());
        float[] positions = new float[pixels.width()];
        for (int x = 0; x < positions.length; x++) {
            positions[x] = position(pixels.x() + x, stepX, covered.x(), cells.width());
        }
        for (int y = 0; y < cells.height(); y++) {
            widen(cells.row(y), positions, wide.row(y));
        }
        Plane out = new Plane(pixels.width(), pixels.height());
        for (int y = 0; y < pixels.height(); y++) {
            float position = position(pixels.y() + y, stepY, covered.y(), cells.height());
            int upper = (int) position;
            Rows.mix(wide.row(upper), wide.mirroredRow(upper + 1), position - upper, out.row(y));
        }
        return out;
    }

    private static void widen(float[] cells, float[] positions, float[] out) {
        for (int x = 0; x < out.length; x++) {
            int left = (int) positions[x];
            out[x] = cells[left] + (positions[x] - left) * (cells[Math.min(left + 1, cells.length - 1)] - cells[left]);
        }
    }

    /** Multiplies pixels, in place, by a gain that is interpolated between their cells. */
    public void scale(Plane pixels, Plane gainOfCells) {
        Plane gain = interpolate(gainOfCells, pixels.bounds());
        for (int y = 0; y < pixels.height(); y++) {
            Rows.multiply(pixels.row(y), gain.row(y), pixels.row(y));
        }
    }

    private static float position(int pixel, double step, int firstCell, int cells) {
        return (float) Math.max(0, Math.min((pixel + 0.5) / step - 0.5 - firstCell, cells - 1));
    }
}
