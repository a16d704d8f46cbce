package org.snapdespeckle.core.internal.method.nonlocal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * The squared distance between each reference patch of a band of the grid and the patch at one offset from it.
 *
 * <p>The guide is split into the phases of the grid's step, so that pixel (a, b) of every cell lies in one flat
 * array and a whole band takes a few long loops. A patch's distance is the sum over the cells that cover it, which
 * neighbouring patches share.
 */
final class PatchDistances {
    private final int step;
    private final int radius;
    private final int cells;
    private final int pitch;
    private final List<int[]> samples = new ArrayList<>();
    private final float[][] phases;
    /** At [X mod step][Y]: the band's cells' pixel (X, Y), counted from the search window's corner. */
    private final float[][][] views;

    private final int[] viewColumn;
    private final float[][] reference;
    private final float[] cellSums;
    private final float[] rowSums;
    private final float[] shifted;
    private int firstRow;

    PatchDistances(Plane guide, Search search, int bandRows) {
        step = search.step();
        radius = search.radius();
        cells = search.cells();
        pitch = guide.width() / step + 1;
        for (int k = 0; k < step * step; k++) {
            if (k % step % search.stride() == 0 && k / step % search.stride() == 0) {
                samples.add(new int[] {k % step, k / step});
            }
        }
        int length = Rows.alignedLength((bandRows + cells - 1) * pitch + cells);
        phases = new float[step * step][(guide.height() / step + 2) * pitch + length];
        for (int y = 0; y < guide.height(); y++) {
            for (int a = 0; a < step; a++) {
                decimate(guide.row(y), a, phases[y % step * step + a], y / step * pitch);
            }
        }
        views = new float[step][2 * radius + step][length];
        viewColumn = new int[step];
        reference = new float[samples.size()][length];
        cellSums = new float[length];
        rowSums = new float[length];
        shifted = new float[length];
    }

    /** The distance between the lanes of two reference rows. */
    int pitch() {
        return pitch;
    }

    int sampleCount() {
        return samples.size() * cells * cells;
    }

    void startBand(int row) {
        firstRow = row;
        Arrays.fill(viewColumn, -1);
        for (int k = 0; k < reference.length; k++) {
            load(radius + samples.get(k)[0], radius + samples.get(k)[1], reference[k]);
        }
    }

    /** Writes the distances, one lane for each reference. Cheapest when dx changes seldom and by one. */
    void measure(int dx, int dy, float[] out) {
        Arrays.fill(cellSums, 0);
        int k = 0;
        for (; k + 1 < reference.length; k += 2) {
            addSquares(reference[k], view(k, dx, dy), reference[k + 1], view(k + 1, dx, dy), cellSums);
        }
        if (k < reference.length) {
            addSquares(reference[k], view(k, dx, dy), cellSums);
        }
        sumCells(cellSums, 1, rowSums);
        sumCells(rowSums, pitch, out);
    }

    private void sumCells(float[] in, int stride, float[] out) {
        for (int k = 1; k < cells; k++) {
            System.arraycopy(in, k * stride, shifted, 0, Math.min(out.length, in.length - k * stride));
            Rows.add(k == 1 ? in : out, shifted, out);
        }
    }

    private float[] view(int sample, int dx, int dy) {
        int x = radius + dx + samples.get(sample)[0];
        float[][] column = views[x % step];
        if (viewColumn[x % step] != x) {
            viewColumn[x % step] = x;
            for (int y = 0; y < column.length; y++) {
                load(x, y, column[y]);
            }
        }
        return column[radius + dy + samples.get(sample)[1]];
    }

    private void load(int x, int y, float[] out) {
        System.arraycopy(
                phases[y % step * step + x % step], (firstRow + y / step) * pitch + x / step, out, 0, out.length);
    }

    private void decimate(float[] row, int phase, float[] out, int start) {
        for (int k = 0, count = (row.length - phase + step - 1) / step; k < count; k++) {
            out[start + k] = row[phase + k * step];
        }
    }

    private static void addSquares(float[] a, float[] b, float[] c, float[] d, float[] out) {
        for (int i = 0; i < out.length; i++) {
            float first = a[i] - b[i];
            float second = c[i] - d[i];
            out[i] += first * first + second * second;
        }
    }

    private static void addSquares(float[] a, float[] b, float[] out) {
        for (int i = 0; i < out.length; i++) {
            float difference = a[i] - b[i];
            out[i] += difference * difference;
        }
    }
}
