package org.snapdespeckle.core.internal.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** The means of the small squares of one cell. Texture makes them differ far more than speckle does. */
final class Squares {
    static final int SIDE = 8;
    private static final int ACROSS = CellMap.SIDE / SIDE;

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

    /** A small square, counted from the cell's corner. */
    record Square(int left, int top, double mean) {}

    /** Of those that have no invalid pixel. */
    Optional<Square> darkest() {
        return IntStream.range(0, COUNT)
                .mapToObj(k -> new Square(k % ACROSS * SIDE, k / ACROSS * SIDE, means[k]))
                .filter(square -> Double.isFinite(square.mean))
                .min(Comparator.comparingDouble(Square::mean));
    }

    /** The sum of the squared differences from {@link #mean}. */
    double scatter() {
        double mean = mean();
        return Arrays.stream(means).map(s -> (s - mean) * (s - mean)).sum();
    }
}
