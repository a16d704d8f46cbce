package org.snapdespeckle.core.internal.network;

import java.util.Arrays;

/**
 * The way between two levels: down by a 2 x 2 convolution with a stride of 2, and up by its counterpart, whose result
 * is added to the finer level. Both multiply in the finer level's layout, in which a tile holds 2 x 2 coarse pixels.
 *
 * @param down weights at [coarse channel][fine channel][y][x]
 * @param up weights at [fine channel][y][x][coarse channel]
 */
record Step(WeightMatrix down, WeightMatrix up) {
    private static final int TILE = Features.TILE;

    Features down(Features fine, Arena arena) {
        Features coarse = new Features(arena, down.outputs(), fine.columns() / 2, fine.rows() / 2);
        int mark = arena.mark();
        float[][] pixels = arena.take(coarse.channels());
        for (int strip = 0; strip < fine.stripCount(); strip++) {
            for (int quarter = 0; quarter < 4; quarter++) {
                for (float[] sum : pixels) {
                    Arrays.fill(sum, 0);
                }
                down.multiplyAdd(quarter(fine, strip, quarter), pixels, fine.length(strip));
                exchange(fine, strip, quarter, pixels, coarse, true);
            }
        }
        arena.release(mark);
        return coarse;
    }

    void up(Features coarse, Features fine, Arena arena) {
        int mark = arena.mark();
        float[][] pixels = arena.take(coarse.channels());
        for (int strip = 0; strip < fine.stripCount(); strip++) {
            for (int quarter = 0; quarter < 4; quarter++) {
                exchange(fine, strip, quarter, pixels, coarse, false);
                up.multiplyAdd(pixels, quarter(fine, strip, quarter), fine.length(strip));
            }
        }
        arena.release(mark);
    }

    /** The arrays of a quarter of the tiles, at {@code 4 channel + 2 y + x}. */
    private static float[][] quarter(Features fine, int strip, int quarter) {
        float[][] arrays = new float[4 * fine.channels()][];
        for (int k = 0; k < arrays.length; k++) {
            int y = quarter / 2 * 2 + k % 4 / 2;
            int x = quarter % 2 * 2 + k % 2;
            arrays[k] = fine.strip(strip)[TILE * y + x][k / 4];
        }
        return arrays;
    }

    /** Moves the coarse pixels of one quarter of a strip's tiles into the coarse layout, or out of it. */
    private static void exchange(Features fine, int strip, int quarter, float[][] pixels, Features coarse, boolean in) {
        int columns = fine.columns();
        for (int channel = 0; channel < pixels.length; channel++) {
            for (int line = 0; line < fine.length(strip) / columns; line++) {
                int row = fine.firstRow(strip) + line;
                int phase = TILE * (row % 2 * 2 + quarter / 2) + quarter % 2;
                float[] even = coarse.array(row / 2, phase, channel);
                float[] odd = coarse.array(row / 2, phase + 2, channel);
                if (in) {
                    split(pixels[channel], line * columns, even, odd, coarse.start(row / 2), columns / 2);
                } else {
                    join(even, odd, coarse.start(row / 2), pixels[channel], line * columns, columns / 2);
                }
            }
        }
    }

    private static void split(float[] both, int from, float[] even, float[] odd, int to, int count) {
        for (int k = 0; k < count; k++) {
            even[to + k] = both[from + 2 * k];
            odd[to + k] = both[from + 2 * k + 1];
        }
    }

    private static void join(float[] even, float[] odd, int from, float[] both, int to, int count) {
        for (int k = 0; k < count; k++) {
            both[to + 2 * k] = even[from + k];
            both[to + 2 * k + 1] = odd[from + k];
        }
    }
}
