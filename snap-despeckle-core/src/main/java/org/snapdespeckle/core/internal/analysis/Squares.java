package org.snapdespeckle.core.internal.analysis;

import java.util.Arrays;

/** The means of the small squares of one cell. Texture makes them differ far more than speckle does. */
final class Squares {
    private static final int SIDE = 8;
    private static final int ACROSS = CellField.SIDE / SIDE;

    /** The pixels in a square. */
    static final int AREA = SIDE * SIDE;

    static final int COUNT = ACROSS * ACROSS;

    private final double[] means = new double[COUNT];

    /** Takes a pixel, counted from the cell's corner. */
    void add(int x, int y, double value) {
        means[y / SIDE * ACROSS + x / SIDE] += value / AREA;
    }

    double mean() {
        return Arrays.stream(means).sum() / COUNT;
    }

    /** The least mean of a square that has no invalid pixel; infinity if there is none. */
    double least() {
        return Arrays.stream(means).filter(Double::isFinite).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** The sum of the squared differences from {@link #mean}. */
    double scatter() {
        double mean = mean();
        return Arrays.stream(means).map(s -> (s - mean) * (s - mean)).sum();
    }
}
