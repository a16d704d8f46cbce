package org.snapdespeckle.core.internal.method.diffusion;

import org.snapdespeckle.core.internal.raster.Rows;

/** Scharr's derivatives of one row: (-1, 0, 1) / 2 along an axis and (3, 10, 3) / 16 across it. */
final class Derivative {
    private final float[] centre;
    private final float[] left;
    private final float[] right;

    Derivative(int width) {
        centre = new float[width];
        left = new float[width];
        right = new float[width];
    }

    void alongX(float[] above, float[] row, float[] below, float[] out) {
        halfSmoothed(above, row, below, centre);
        Rows.shift(centre, -1, left);
        Rows.shift(centre, 1, right);
        Rows.subtract(right, left, out);
    }

    void alongY(float[] above, float[] below, float[] out) {
        Rows.subtract(below, above, centre);
        Rows.shift(centre, -1, left);
        Rows.shift(centre, 1, right);
        halfSmoothed(left, centre, right, out);
    }

    private static void halfSmoothed(float[] before, float[] middle, float[] after, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = 3f / 32 * (before[x] + after[x] + 10f / 3 * middle[x]);
        }
    }
}
