package org.snapdespeckle.core.internal.raster;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.snapdespeckle.core.Region;

/** A mutable float image with one array for each row; {@link Rows} says why. */
public final class Plane {
    private final int width;
    private final float[][] rows;

    /** An image of zeros. */
    public Plane(int width, int height) {
        this.width = width;
        this.rows = new float[height][width];
    }

    private Plane(int width, float[][] rows) {
        this.width = width;
        this.rows = rows;
    }

    /** Images of one width, each above the next. Their rows are not copied. */
    public static Plane stacked(List<Plane> images) {
        return new Plane(
                images.get(0).width,
                images.stream().flatMap(image -> Arrays.stream(image.rows)).toArray(float[][]::new));
    }

    /** A copy of pixels that are stored row by row. */
    public static Plane of(int width, int height, float[] pixels) {
        Plane plane = new Plane(width, height);
        for (int y = 0; y < height; y++) {
            System.arraycopy(pixels, y * width, plane.rows[y], 0, width);
        }
        return plane;
    }

    public int width() {
        return width;
    }

    public int height() {
        return rows.length;
    }

    /** The region of an image that stands alone. */
    public Region bounds() {
        return new Region(0, 0, width, rows.length);
    }

    /** The row itself, not a copy. */
    public float[] row(int y) {
        return rows[y];
    }

    /** The row itself, where rows beyond the edges are mirror images. */
    public float[] mirroredRow(int y) {
        return rows[Rows.mirror(y, rows.length)];
    }

    /** A pixel, where those beyond the edges are mirror images. */
    public float mirrored(int x, int y) {
        return mirroredRow(y)[Rows.mirror(x, width)];
    }

    /** An image of zeros of the same size. */
    public Plane blank() {
        return new Plane(width, rows.length);
    }

    /** An image of the same size with one value. */
    public Plane filled(float value) {
        Plane out = blank();
        for (float[] row : out.rows) {
            Arrays.fill(row, value);
        }
        return out;
    }

    /** A copy for a few changes. Its rows are this image's, until they are written through {@link #ownRow}. */
    public Plane sharingRows() {
        return new Plane(width, rows.clone());
    }

    /** A row that may be written, of an image that was {@linkplain #sharingRows sharing the rows} of another. */
    public float[] ownRow(int y, Plane other) {
        if (rows[y] == other.rows[y]) {
            rows[y] = rows[y].clone();
        }
        return rows[y];
    }

    public Plane copy() {
        return window(0, 0, width, rows.length);
    }

    /** A copy of a rectangle, which may reach beyond the edges into the mirror image. */
    public Plane window(int left, int top, int windowWidth, int windowHeight) {
        Plane window = new Plane(windowWidth, windowHeight);
        for (int y = 0; y < windowHeight; y++) {
            Rows.shift(mirroredRow(top + y), left, window.rows[y]);
        }
        return window;
    }

    /** A copy of one region, if this image covers another. */
    public Plane part(Region covered, Region wanted) {
        return window(wanted.x() - covered.x(), wanted.y() - covered.y(), wanted.width(), wanted.height());
    }

    /** The pixels row by row. */
    public float[] toArray() {
        float[] pixels = new float[width * rows.length];
        for (int y = 0; y < rows.length; y++) {
            System.arraycopy(rows[y], 0, pixels, y * width, width);
        }
        return pixels;
    }

    /** A new image of a function of each pixel; not for hot loops. */
    public Plane map(DoubleUnaryOperator function) {
        return combine(this, (pixel, same) -> function.applyAsDouble(pixel));
    }

    /** A new image of a function of this image's pixel and the other's; not for hot loops. */
    public Plane combine(Plane other, DoubleBinaryOperator function) {
        Plane out = blank();
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < width; x++) {
                out.rows[y][x] = (float) function.applyAsDouble(rows[y][x], other.rows[y][x]);
            }
        }
        return out;
    }

    /** A new image of this one plus a multiple of the other. */
    public Plane plus(float weight, Plane other) {
        Plane out = copy();
        for (int y = 0; y < rows.length; y++) {
            Rows.addScaled(weight, other.rows[y], out.rows[y]);
        }
        return out;
    }

    /** A new image of the products of the pixels. */
    public Plane times(Plane other) {
        Plane out = blank();
        for (int y = 0; y < rows.length; y++) {
            Rows.multiply(rows[y], other.rows[y], out.rows[y]);
        }
        return out;
    }

    /** A new image of the quotients of the pixels. */
    public Plane dividedBy(Plane other) {
        Plane out = blank();
        for (int y = 0; y < rows.length; y++) {
            Rows.divide(rows[y], other.rows[y], out.rows[y]);
        }
        return out;
    }

    /** A new image of {@code ln(pixel) + offset}; pixels must be positive. */
    public Plane log(float offset) {
        Plane out = blank();
        for (int y = 0; y < rows.length; y++) {
            log(rows[y], offset, out.rows[y]);
        }
        return out;
    }

    /** A new image of {@code exp(pixel + offset)}. */
    public Plane exp(float offset) {
        Plane out = blank();
        for (int y = 0; y < rows.length; y++) {
            exp(rows[y], offset, out.rows[y]);
        }
        return out;
    }

    private static void log(float[] row, float offset, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = FastMath.log(row[x]) + offset;
        }
    }

    private static void exp(float[] row, float offset, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = FastMath.exp(row[x] + offset);
        }
    }
}
