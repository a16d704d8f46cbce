package org.snapdespeckle.core.internal.method.nonlocal;

import static org.snapdespeckle.core.internal.method.nonlocal.PatchTransform.SIZE;

import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.RowRing;

/**
 * The vertical half of the 2-D transform, done once for all the patches that share a column. Row y holds, from
 * {@code 8 x} on, the spectrum of the eight pixels from (x, y) down.
 */
final class ColumnSpectra {
    private final Plane image;
    private final PatchTransform transform;
    private final RowRing rows;
    private final float[][] strip;
    private int nextRow;

    ColumnSpectra(Plane image, PatchTransform transform, int depth) {
        this.transform = transform;
        this.image = image;
        rows = new RowRing(SIZE * image.width(), image.height(), depth);
        strip = new float[SIZE][image.width()];
    }

    /** Computes the rows up to and including this one, dropping the oldest. */
    void advanceTo(int lastRow) {
        for (; nextRow <= lastRow; nextRow++) {
            for (int down = 0; down < SIZE; down++) {
                System.arraycopy(image.row(nextRow + down), 0, strip[down], 0, image.width());
            }
            transform.forward(strip);
            for (int v = 0; v < SIZE; v++) {
                interleave(strip[v], v, rows.row(nextRow));
            }
        }
    }

    /** Copies column n of the patch that starts at (x, y) to {@code columns[n]}, from index {@code to} on. */
    void gather(int x, int y, float[][] columns, int to) {
        float[] row = rows.row(y);
        for (int n = 0; n < SIZE; n++) {
            System.arraycopy(row, SIZE * (x + n), columns[n], to, SIZE);
        }
    }

    private static void interleave(float[] coefficients, int lane, float[] out) {
        for (int x = 0; x < coefficients.length; x++) {
            out[SIZE * x + lane] = coefficients[x];
        }
    }
}
