package org.snapdespeckle.core.internal.network;

import java.util.Arrays;

/**
 * The channels of one level of a network, laid out for Winograd's convolution.
 *
 * <p>The image is cut into tiles of 4 x 4 pixels. An array holds one pixel of every tile of a strip, row by row, for
 * one channel. So all arithmetic is on whole arrays with one index, which the JIT compiler vectorises.
 */
final class Features {
    static final int TILE = 4;
    static final int PHASES = TILE * TILE;

    /** At [strip][4 y + x within the tile][channel]. */
    private final float[][][][] strips;

    private final int columns;
    private final int rows;
    private final int rowsPerStrip;

    /** Of so many tiles, with any content. */
    Features(Arena arena, int channels, int columns, int rows) {
        if (columns > Arena.LENGTH) {
            throw new IllegalArgumentException("A window of " + columns + " tiles is too wide");
        }
        this.columns = columns;
        this.rows = rows;
        int most = Arena.LENGTH / columns;
        strips = new float[(rows + most - 1) / most][][][];
        rowsPerStrip = (rows + strips.length - 1) / strips.length;
        Arrays.setAll(strips, strip -> arena.take(PHASES, channels));
    }

    /** Another of this size. */
    Features like(Arena arena, int channels) {
        return new Features(arena, channels, columns, rows);
    }

    int channels() {
        return strips[0][0].length;
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    int stripCount() {
        return strips.length;
    }

    /** The arrays at [phase][channel]. */
    float[][][] strip(int strip) {
        return strips[strip];
    }

    /** The number of tiles in a strip. */
    int length(int strip) {
        return columns * Math.min(rowsPerStrip, rows - strip * rowsPerStrip);
    }

    int firstRow(int strip) {
        return strip * rowsPerStrip;
    }

    /** The array that holds a row of tiles; the row begins at {@link #start}. */
    float[] array(int row, int phase, int channel) {
        return strips[row / rowsPerStrip][phase][channel];
    }

    int start(int row) {
        return row % rowsPerStrip * columns;
    }

    /** Copies a phase of the tiles above (-1) or below (1) those of a strip. Beyond the image it is zero. */
    void neighbours(int strip, int phase, int channel, int direction, float[] out) {
        int rest = length(strip) - columns;
        boolean above = direction < 0;
        System.arraycopy(strips[strip][phase][channel], above ? 0 : columns, out, above ? columns : 0, rest);
        int row = above ? firstRow(strip) - 1 : firstRow(strip) + rest / columns + 1;
        int to = above ? 0 : rest;
        if (row < 0 || row == rows) {
            Arrays.fill(out, to, to + columns, 0);
        } else {
            System.arraycopy(array(row, phase, channel), start(row), out, to, columns);
        }
    }
}
