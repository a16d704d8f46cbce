package org.snapdespeckle.core.internal.method.nonlocal;

import java.util.Arrays;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * The noise variance of every coefficient of a batch of groups. Patches that overlap share noise, which gathers in
 * the group's mean and is missing from its differences; ignoring that leaves streaks along edges. Lane {@code 8 g + v}
 * belongs to group g and vertical coefficient v.
 */
final class GroupNoise {
    private static final int N = PatchTransform.SIZE;
    private static final float LEAST_SHARE = 0.2f;

    private final PatchNoise noise;
    private final int groupSize;
    private final float[][] single;
    /** At [dy][8 g + dx], how many pairs of patches lie so far apart. */
    private final float[][] pairs;

    private final float[][] byLag;
    private final float[] partial;
    private final float[] shared;
    /** The same for one group, at {@code 8 dy + dx}; the last bin takes the pairs that do not overlap. */
    private final int[] histogram = new int[N * N + 1];

    private final int[] position;
    private final byte[] binOf;
    private final int span;

    GroupNoise(PatchNoise noise, Search search, int batch) {
        this.noise = noise;
        int lanes = GroupBatch.lanes(batch);
        groupSize = search.groupSize();
        single = new float[N][lanes];
        for (int u = 0; u < N; u++) {
            for (int lane = 0; lane < lanes; lane++) {
                single[u][lane] = noise.single(u, lane % N);
            }
        }
        pairs = new float[N][lanes];
        byLag = new float[N][lanes];
        partial = new float[lanes];
        shared = new float[lanes];
        position = new int[groupSize];
        span = 4 * search.radius() + 1;
        binOf = new byte[span * span];
        for (int k = 0; k < binOf.length; k++) {
            int dx = Math.abs(k % span - span / 2);
            int dy = Math.abs(k / span - span / 2);
            binOf[k] = (byte) (dx < N && dy < N ? N * dy + dx : N * N);
        }
    }

    /** Takes the position of each member of each group, at [member][group]. */
    void describe(int[][] xs, int[][] ys, int count) {
        for (int g = 0; g < count; g++) {
            for (int k = 0; k < groupSize; k++) {
                position[k] = ys[k][g] * span + xs[k][g];
            }
            countPairs();
            for (int bin = 0; bin < N * N; bin++) {
                pairs[bin >> 3][N * g + (bin & 7)] = histogram[bin];
            }
        }
        for (int v = 0; v < N; v++) {
            combine(pairs, noise.alongY(), v, 2f / groupSize, partial);
            for (int dx = 0; dx < N; dx++) {
                float[] out = byLag[dx];
                for (int g = 0; g < count; g++) {
                    out[N * g + v] = partial[N * g + dx];
                }
            }
        }
    }

    private void countPairs() {
        Arrays.fill(histogram, 0);
        for (int a = 1; a < groupSize; a++) {
            int origin = position[a] + binOf.length / 2;
            for (int b = 0; b < a; b++) {
                histogram[binOf[origin - position[b]]]++;
            }
        }
    }

    /** Writes the scaled variances of horizontal coefficient u, for the mean and for each difference. */
    void variances(int u, float[] ofMean, float[] ofDifference) {
        float factor = noise.factor() * noise.variance();
        combine(byLag, noise.alongX(), u, 1, shared);
        add(single[u], shared, 1, factor, ofMean);
        add(single[u], shared, -1f / (groupSize - 1), factor, ofDifference);
    }

    private static void combine(float[][] byLag, float[][] covariance, int coefficient, float factor, float[] out) {
        Rows.scale(factor * covariance[0][coefficient], byLag[0], out);
        for (int lag = 1; lag < N; lag++) {
            Rows.addScaled(factor * covariance[lag][coefficient], byLag[lag], out);
        }
    }

    private static void add(float[] single, float[] shared, float share, float factor, float[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = factor * Math.max(single[i] + share * shared[i], LEAST_SHARE * single[i]);
        }
    }
}
