package org.snapdespeckle.core.internal.method.patchordering;

import java.util.stream.IntStream;

/** The patches of a section that the path has yet to visit: one bit each, with an empty margin for the search. */
final class Unvisited {
    private final int columns;
    private final int rows;
    private final int radius;
    private final int wordsPerRow;
    private final long[] words;

    Unvisited(int columns, int rows, int radius) {
        this(columns, rows, radius, IntStream.range(0, columns * rows).toArray());
    }

    /** Only these patches, each as {@code row * columns + column}. */
    Unvisited(int columns, int rows, int radius, int[] patches) {
        this.columns = columns;
        this.rows = rows;
        this.radius = radius;
        wordsPerRow = (columns + 2 * radius) / Long.SIZE + 2;
        words = new long[(rows + 2 * radius) * wordsPerRow];
        for (int patch : patches) {
            toggle(patch % columns, patch / columns);
        }
    }

    /** Takes a patch out of the set, or puts it in. */
    void toggle(int column, int row) {
        words[(row + radius) * wordsPerRow + ((column + radius) >> 6)] ^= 1L << (column + radius);
    }

    /** One row of the search square around a column, with its leftmost patch in the lowest bit. */
    long around(int column, int row) {
        int word = (row + radius) * wordsPerRow + (column >> 6);
        int bit = column & 63;
        return ((words[word] >>> bit) | (words[word + 1] << 1 << (63 - bit))) & ((2L << (2 * radius)) - 1);
    }

    /** The nearest patch as {@code row * columns + column}, the first of equals; the set must not be empty. */
    int nearest(int column, int row) {
        long best = Long.MAX_VALUE;
        for (int dy = 0; dy < rows && (long) dy * dy <= best >> 32; dy++) {
            best = Math.min(best, Math.min(nearestInRow(column, row - dy, dy), nearestInRow(column, row + dy, dy)));
        }
        return (int) best;
    }

    /** The squared distance in the upper half of the result, the patch in the lower. */
    private long nearestInRow(int column, int row, long dy) {
        long best = Long.MAX_VALUE;
        for (int word = 0; row >= 0 && row < rows && word < wordsPerRow; word++) {
            for (long bits = words[(row + radius) * wordsPerRow + word]; bits != 0; bits &= bits - 1) {
                int other = word * Long.SIZE + Long.numberOfTrailingZeros(bits) - radius;
                long dx = (long) other - column;
                best = Math.min(best, ((dx * dx + dy * dy) << 32) + (long) row * columns + other);
            }
        }
        return best;
    }
}
