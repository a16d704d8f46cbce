package org.snapdespeckle.core.internal.mask;

import java.util.Arrays;
import java.util.List;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * Finds the pixels that are clipped at the bottom of the range, whatever floor they were given and even if they were
 * resampled afterwards. Such a pixel lies far below its neighbours in all four directions; a river, a road or a shore
 * runs along one of them.
 */
public final class DarkPixels {
    /** The half length of the lines through a pixel. */
    public static final int RADIUS = 3;

    /** The steps in x and y along the four lines. */
    public static final List<int[]> DIRECTIONS =
            List.of(new int[] {1, 0}, new int[] {0, 1}, new int[] {1, 1}, new int[] {1, -1});

    /**
     * Below this share of the darkest line, 14 dB, a pixel counts as clipped. SNAP's floor lies under it on the darkest
     * water; texture does not, and of speckle only 3% at one look and next to none at two.
     */
    public static final float DEPTH = 0.04f;

    private DarkPixels() {}

    static void mark(Plane intensity, Mask mask) {
        float[] limit = new float[intensity.width()];
        for (int y = 0; y < intensity.height(); y++) {
            // The column alone rules out nearly all pixels, and is quick to sum.
            Arrays.fill(limit, Levels.SILENCE);
            for (int d = 1; d <= RADIUS; d++) {
                addMagnitudes(intensity.mirroredRow(y - d), intensity.mirroredRow(y + d), limit);
            }
            float[] row = intensity.row(y);
            for (int x = nextBelow(row, limit, 0); x < row.length; x = nextBelow(row, limit, x + 1)) {
                if (row[x] <= Levels.SILENCE || row[x] < DEPTH * darkestLine(intensity, x, y)) {
                    mask.mark(x, y, Mask.Kind.CLIPPED);
                }
            }
        }
    }

    private static void addMagnitudes(float[] above, float[] below, float[] limit) {
        for (int x = 0; x < limit.length; x++) {
            limit[x] += DEPTH / (2 * RADIUS) * (Math.abs(above[x]) + Math.abs(below[x]));
        }
    }

    private static int nextBelow(float[] row, float[] limit, int from) {
        for (int x = from; x < row.length; x++) {
            if (!(row[x] > limit[x]) && Math.abs(row[x]) <= Float.MAX_VALUE) {
                return x;
            }
        }
        return row.length;
    }

    /** The least mean of the valid neighbours along a line through a pixel; 0 if there is no such neighbour. */
    public static float darkestLine(Plane intensity, int x, int y) {
        float darkest = Float.POSITIVE_INFINITY;
        for (int[] direction : DIRECTIONS) {
            float sum = 0;
            int count = 0;
            for (int d = -RADIUS; d <= RADIUS; d++) {
                float[] row = intensity.mirroredRow(y + d * direction[1]);
                float value = row[Rows.mirror(x + d * direction[0], row.length)];
                if (d != 0 && Float.isFinite(value)) {
                    sum += value;
                    count++;
                }
            }
            darkest = count == 0 ? darkest : Math.min(darkest, sum / count);
        }
        return Float.isFinite(darkest) ? darkest : 0;
    }
}
