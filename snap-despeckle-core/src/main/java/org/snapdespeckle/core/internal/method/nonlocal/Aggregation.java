package org.snapdespeckle.core.internal.method.nonlocal;

import static org.snapdespeckle.core.internal.method.nonlocal.PatchTransform.SIZE;

import java.util.Arrays;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.RowRing;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * The weighted, tapered mean of overlapping patch estimates. Sums are kept as {@link ColumnSpectra} are, so that the
 * vertical half of the inverse transform is done once for a position and not for each patch.
 */
final class Aggregation {
    /** A patch counts less towards its rim, where its estimate is poorer and would leave steps. */
    private static final float[] TAPER = {0.78f, 0.88f, 0.96f, 1, 1, 0.96f, 0.88f, 0.78f};

    private final PatchTransform transform;
    private final RowRing spectra;
    private final RowRing cornerWeights;
    private final Plane sums;
    private final Plane weights;
    private final float[][] strip;
    private final float[] shifted;
    private final float[] spread;
    private int nextRow;

    Aggregation(int width, int height, PatchTransform transform, int depth) {
        this.transform = transform;
        spectra = new RowRing(SIZE * width, height, depth);
        cornerWeights = new RowRing(width, height, depth);
        sums = new Plane(width, height);
        weights = new Plane(width, height);
        strip = new float[SIZE][width];
        shifted = new float[width];
        spread = new float[width];
    }

    /** Adds the patch that starts at (x, y), laid out as by {@link ColumnSpectra#gather}. */
    void add(int x, int y, float[][] columns, int from, float weight) {
        float[] row = spectra.row(y);
        for (int n = 0; n < SIZE; n++) {
            addEight(weight * TAPER[n], columns[n], from, row, SIZE * (x + n));
        }
        cornerWeights.row(y)[x] += weight;
    }

    /** Unrolled by hand: a loop of eight would be all overhead. */
    private static void addEight(float weight, float[] in, int from, float[] out, int to) {
        out[to] += weight * in[from];
        out[to + 7] += weight * in[from + 7];
        out[to + 1] += weight * in[from + 1];
        out[to + 2] += weight * in[from + 2];
        out[to + 3] += weight * in[from + 3];
        out[to + 4] += weight * in[from + 4];
        out[to + 5] += weight * in[from + 5];
        out[to + 6] += weight * in[from + 6];
    }

    /** Declares that no more patches will start above this row. */
    void closeAbove(int row) {
        for (; nextRow < row; nextRow++) {
            for (int v = 0; v < SIZE; v++) {
                separate(spectra.row(nextRow), v, strip[v]);
            }
            transform.inverse(strip);
            spreadAlongRow(cornerWeights.row(nextRow));
            for (int down = 0; down < SIZE; down++) {
                Rows.addScaled(TAPER[down], strip[down], sums.row(nextRow + down));
                Rows.addScaled(TAPER[down], spread, weights.row(nextRow + down));
            }
            Arrays.fill(spectra.row(nextRow), 0);
            Arrays.fill(cornerWeights.row(nextRow), 0);
        }
    }

    /** The mean. Pixels of the margin that no patch covered take the fallback's value. */
    Plane finish(Plane fallback) {
        closeAbove(sums.height() - SIZE + 1);
        for (int y = 0; y < sums.height(); y++) {
            normalise(sums.row(y), weights.row(y), fallback.row(y));
        }
        return sums;
    }

    private static void normalise(float[] sum, float[] weight, float[] fallback) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] = weight[x] > 0 ? sum[x] / weight[x] : fallback[x];
        }
    }

    private static void separate(float[] interleaved, int lane, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = interleaved[SIZE * x + lane];
        }
    }

    private void spreadAlongRow(float[] corners) {
        Arrays.fill(spread, 0);
        for (int right = 0; right < SIZE; right++) {
            Arrays.fill(shifted, 0, right, 0);
            System.arraycopy(corners, 0, shifted, right, shifted.length - right);
            Rows.addScaled(TAPER[right], shifted, spread);
        }
    }
}
