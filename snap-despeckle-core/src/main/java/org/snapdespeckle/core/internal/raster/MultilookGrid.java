package org.snapdespeckle.core.internal.raster;

import java.io.Serializable;
import java.util.Arrays;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.mask.Fill;
import org.snapdespeckle.core.internal.mask.Levels;

/** Cells of so many pixels, anchored at the band's origin. */
public record MultilookGrid(int stepX, int stepY) implements Serializable {
    public static final MultilookGrid NATIVE = new MultilookGrid(1, 1);

    /** The cells that a region of pixels touches. */
    public Region cellsOf(Region region) {
        int left = region.x() / stepX;
        int top = region.y() / stepY;
        return new Region(
                left, top, (region.endX() + stepX - 1) / stepX - left, (region.endY() + stepY - 1) / stepY - top);
    }

    public Region pixelsOf(Region cells) {
        return new Region(cells.x() * stepX, cells.y() * stepY, cells.width() * stepX, cells.height() * stepY);
    }

    /** The band with one pixel for each cell: the mean of those that hold a signal, or NaN. */
    public IntensitySource coarsen(IntensitySource band, float median) {
        if (equals(NATIVE)) {
            return band;
        }
        return new IntensitySource() {
            @Override
            public int width() {
                return cellsOf(band.bounds()).width();
            }

            @Override
            public int height() {
                return cellsOf(band.bounds()).height();
            }

            @Override
            public float[] read(Region cells) {
                return average(readWithoutGaps(band, pixelsOf(cells), median)).toArray();
            }
        };
    }

    /** Reads pixels; areas without signal that are several cells wide become invalid. */
    public Plane readWithoutGaps(IntensitySource band, Region region, float median) {
        int scale = Math.max(stepX, stepY);
        Plane window = Windows.read(band, region.grown(Fill.REACH));
        return Windows.inset(Fill.blanked(window, Levels.SILENCE * median, scale), Fill.REACH);
    }

    /** The mean of the valid pixels of each whole cell; NaN where there is none. */
    public Plane average(Plane pixels) {
        Plane out = new Plane(pixels.width() / stepX, pixels.height() / stepY);
        float[] columns = new float[pixels.width()];
        for (int y = 0; y < out.height(); y++) {
            Arrays.fill(columns, 0);
            for (int line = 0; line < stepY; line++) {
                Rows.add(columns, pixels.row(y * stepY + line), columns);
            }
            float[] means = out.row(y);
            boolean gaps = !Float.isFinite(averageAcross(columns, means));
            for (int x = 0; gaps && x < means.length; x++) {
                means[x] = Float.isFinite(means[x]) ? means[x] : meanOfValid(pixels, x, y);
            }
        }
        return out;
    }

    /** Turns the sums of a row of cells' columns into their means, and returns the sum of those. */
    private float averageAcross(float[] columns, float[] means) {
        float total = 0;
        for (int cell = 0; cell < means.length; cell++) {
            float sum = 0;
            for (int x = 0; x < stepX; x++) {
                sum += columns[cell * stepX + x];
            }
            means[cell] = sum / (stepX * stepY);
            total += sum;
        }
        return total;
    }

    private float meanOfValid(Plane pixels, int cellX, int cellY) {
        double sum = 0;
        int count = 0;
        for (int y = cellY * stepY; y < (cellY + 1) * stepY; y++) {
            for (int x = cellX * stepX; x < (cellX + 1) * stepX; x++) {
                if (Float.isFinite(pixels.row(y)[x])) {
                    sum += pixels.row(y)[x];
                    count++;
                }
            }
        }
        return (float) (sum / count);
    }

    /** The first pixel of each whole cell. */
    public Plane decimate(Plane pixels) {
        Plane out = new Plane(pixels.width() / stepX, pixels.height() / stepY);
        for (int y = 0; y < out.height(); y++) {
            for (int x = 0; x < out.width(); x++) {
                out.row(y)[x] = pixels.row(y * stepY)[x * stepX];
            }
        }
        return out;
    }

    /** Interpolates bilinearly between the centres of cells, to pixels counted from the first cell's corner. */
    public Plane interpolate(Plane cells, Region pixels) {
        Plane wide = new Plane(pixels.width(), cells.height());
        float[] positions = new float[pixels.width()];
        for (int x = 0; x < positions.length; x++) {
            positions[x] = position(pixels.x() + x, stepX, cells.width());
        }
        for (int y = 0; y < cells.height(); y++) {
            widen(cells.row(y), positions, wide.row(y));
        }
        Plane out = new Plane(pixels.width(), pixels.height());
        for (int y = 0; y < pixels.height(); y++) {
            float position = position(pixels.y() + y, stepY, cells.height());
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
        Plane gain = interpolate(gainOfCells, Windows.bounds(pixels));
        for (int y = 0; y < pixels.height(); y++) {
            Rows.multiply(pixels.row(y), gain.row(y), pixels.row(y));
        }
    }

    private static float position(int pixel, int step, int cells) {
        return Math.max(0, Math.min((pixel + 0.5f) / step - 0.5f, cells - 1));
    }
}
