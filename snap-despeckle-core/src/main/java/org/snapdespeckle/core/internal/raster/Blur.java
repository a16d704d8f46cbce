package org.snapdespeckle.core.internal.raster;

import java.util.Arrays;
import java.util.function.IntFunction;

/** A separable, symmetric smoothing kernel of unit sum. Borders are mirrored. Immutable. */
public final class Blur {
    /** The weights at distance 0, 1, 2 and so on. */
    private final float[] weights;

    private Blur(double[] shape) {
        double total = 2 * Arrays.stream(shape).sum() - shape[0];
        weights = new float[shape.length];
        for (int d = 0; d < shape.length; d++) {
            weights[d] = (float) (shape[d] / total);
        }
    }

    /** A Gaussian cut at three standard deviations; zero gives the identity. */
    public static Blur gaussian(double sigma) {
        double[] shape = new double[(int) Math.ceil(3 * sigma) + 1];
        Arrays.setAll(shape, d -> d == 0 ? 1 : StrictMath.exp(-d * d / (2 * sigma * sigma)));
        return new Blur(shape);
    }

    /** The mean over a square of side {@code 2 radius + 1}. */
    public static Blur box(int radius) {
        double[] shape = new double[radius + 1];
        Arrays.fill(shape, 1);
        return new Blur(shape);
    }

    public int radius() {
        return weights.length - 1;
    }

    /** The weight along one axis at a distance from the centre. */
    public float weight(int distance) {
        return Math.abs(distance) < weights.length ? weights[Math.abs(distance)] : 0;
    }

    /** One pixel of the smoothed image. */
    public float at(Plane image, int x, int y) {
        float sum = 0;
        for (int dy = -radius(); dy <= radius(); dy++) {
            for (int dx = -radius(); dx <= radius(); dx++) {
                sum += weight(dx) * weight(dy) * image.mirrored(x + dx, y + dy);
            }
        }
        return sum;
    }

    public Plane apply(Plane image) {
        Plane out = image.blank();
        apply(image, out);
        return out;
    }

    /** Smooths into another image of the same size. */
    public void apply(Plane image, Plane out) {
        Worker worker = worker(image.width());
        IntFunction<float[]> rows = image::mirroredRow;
        for (int y = 0; y < image.height(); y++) {
            worker.smooth(rows, y, out.row(y));
        }
    }

    public Worker worker(int width) {
        return new Worker(width);
    }

    /** Smooths an image row by row. Holds scratch rows; not thread-safe. */
    public final class Worker {
        private final float[] column;
        private final float[][] shifted;
        private final IntFunction<float[]> neighbour = this::neighbour;

        private Worker(int width) {
            column = new float[width];
            shifted = new float[4][width];
        }

        /** Writes row y of the result, given the image's rows, also those beyond its edges. */
        public void smooth(IntFunction<float[]> rows, int y, float[] out) {
            sum(rows, y, column);
            sum(neighbour, 0, out);
        }

        /** The last four that were asked for stay valid. */
        private float[] neighbour(int offset) {
            if (offset == 0) {
                return column;
            }
            float[] row = shifted[2 * (Math.abs(offset) % 2) + (offset > 0 ? 1 : 0)];
            Rows.shift(column, offset, row);
            return row;
        }

        /** Up to four taps go into each pass over the row. */
        private void sum(IntFunction<float[]> at, int centre, float[] out) {
            int d = 1;
            if (radius() % 2 == 0) {
                Rows.scale(weights[0], at.apply(centre), out);
            } else {
                setThree(
                        at.apply(centre),
                        at.apply(centre - 1),
                        at.apply(centre + 1),
                        weights[0],
                        weights[1] / weights[0],
                        out);
                d = 2;
            }
            for (; d < weights.length; d += 2) {
                addFour(
                        at.apply(centre - d),
                        at.apply(centre + d),
                        at.apply(centre - d - 1),
                        at.apply(centre + d + 1),
                        weights[d],
                        weights[d + 1] / weights[d],
                        out);
            }
        }
    }

    private static void setThree(float[] centre, float[] a, float[] b, float weight, float ratio, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = weight * (centre[x] + ratio * (a[x] + b[x]));
        }
    }

    private static void addFour(float[] a, float[] b, float[] c, float[] d, float weight, float ratio, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] += weight * ((a[x] + b[x]) + ratio * (c[x] + d[x]));
        }
    }
}
