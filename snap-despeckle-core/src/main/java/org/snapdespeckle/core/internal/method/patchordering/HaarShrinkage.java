package org.snapdespeckle.core.internal.method.patchordering;

/**
 * Hard thresholding in four levels of the orthonormal, decimated 2-D Haar transform of a matrix of patches. A level
 * of odd size repeats its last row or column. Not thread-safe.
 *
 * <p>Four levels mix only {@link #RUN} consecutive patches, so the matrix is taken one such run at a time.
 */
final class HaarShrinkage {
    private static final int LEVELS = 4;
    static final int RUN = 1 << LEVELS;

    private final float threshold;
    /** The approximation that each level hands to the next. */
    private final float[][][] approximations = new float[LEVELS][][];

    HaarShrinkage(int area, float threshold) {
        this.threshold = threshold;
        int length = area;
        for (int level = 0; level < LEVELS; level++) {
            length = (length + 1) / 2;
            approximations[level] = new float[RUN >> (level + 1)][length];
        }
    }

    /** Filters the first {@code count} patches of a run in place; the run's other patches are scratch. */
    void apply(float[][] run, int count) {
        apply(run, count, 0);
    }

    private void apply(float[][] matrix, int count, int level) {
        float[][] approximation = approximations[level];
        int pairs = (count + 1) / 2;
        if (count % 2 == 1) {
            System.arraycopy(matrix[count - 1], 0, matrix[count], 0, matrix[count].length);
        }
        for (int pair = 0; pair < pairs; pair++) {
            split(matrix[2 * pair], matrix[2 * pair + 1], approximation[pair]);
        }
        if (level + 1 < LEVELS) {
            apply(approximation, pairs, level + 1);
        }
        for (int pair = 0; pair < pairs; pair++) {
            merge(approximation[pair], matrix[2 * pair], matrix[2 * pair + 1]);
        }
    }

    /** Takes the approximation out of two patches, and leaves in them the details that pass the threshold. */
    private void split(float[] a, float[] b, float[] approximation) {
        float limit = 2 * threshold;
        for (int k = 0; k < approximation.length; k++) {
            int even = 2 * k;
            int odd = Math.min(even + 1, a.length - 1);
            float sumA = a[even] + a[odd];
            float sumB = b[even] + b[odd];
            float differenceA = a[even] - a[odd];
            float differenceB = b[even] - b[odd];
            approximation[k] = 0.5f * (sumA + sumB);
            float between = kept(sumA - sumB, limit);
            float within = kept(differenceA + differenceB, limit);
            float diagonal = kept(differenceA - differenceB, limit);
            a[odd] = between - (within + diagonal);
            a[even] = between + (within + diagonal);
            b[odd] = -between - (within - diagonal);
            b[even] = -between + (within - diagonal);
        }
    }

    private static float kept(float twiceCoefficient, float limit) {
        return Math.abs(twiceCoefficient) > limit ? 0.25f * twiceCoefficient : 0;
    }

    private static void merge(float[] approximation, float[] a, float[] b) {
        for (int k = 0; k < a.length; k++) {
            float share = 0.5f * approximation[k >> 1];
            a[k] += share;
            b[k] += share;
        }
    }
}
