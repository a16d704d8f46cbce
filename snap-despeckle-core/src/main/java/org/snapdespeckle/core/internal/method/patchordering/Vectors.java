package org.snapdespeckle.core.internal.method.patchordering;

import org.snapdespeckle.core.internal.raster.Rows;

/** Arithmetic on vectors of equal length. */
final class Vectors {
    /** A vector with less energy is rounding error and has no direction. */
    private static final float NEGLIGIBLE = 1e-8f;

    private Vectors() {}

    static float dot(float[] a, float[] b) {
        // Two sums halve the wait for each addition.
        float even = 0;
        float odd = 0;
        int k = 0;
        for (; k + 1 < a.length; k += 2) {
            even += a[k] * b[k];
            odd += a[k + 1] * b[k + 1];
        }
        return k < a.length ? even + odd + a[k] * b[k] : even + odd;
    }

    /** Adds the weighted sum of the first {@code count} vectors to {@code out}, four in each pass. */
    static void addCombination(float[] weights, float[][] vectors, int count, float[] out) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            addFour(weights, vectors, k, out);
        }
        for (; k < count; k++) {
            Rows.addScaled(weights[k], vectors[k], out);
        }
    }

    private static void addFour(float[] weights, float[][] vectors, int first, float[] out) {
        float wa = weights[first];
        float wb = weights[first + 1];
        float wc = weights[first + 2];
        float wd = weights[first + 3];
        float[] a = vectors[first];
        float[] b = vectors[first + 1];
        float[] c = vectors[first + 2];
        float[] d = vectors[first + 3];
        for (int k = 0; k < out.length; k++) {
            out[k] += (wa * a[k] + wb * b[k]) + (wc * c[k] + wd * d[k]);
        }
    }

    /** Subtracts the mean and returns it. */
    static float removeMean(float[] vector) {
        float sum = 0;
        for (float value : vector) {
            sum += value;
        }
        float mean = sum / vector.length;
        for (int k = 0; k < vector.length; k++) {
            vector[k] -= mean;
        }
        return mean;
    }

    /** Scales a vector to unit norm, and returns whether it has a direction to keep. */
    static boolean normalise(float[] vector) {
        float energy = dot(vector, vector);
        if (energy < NEGLIGIBLE) {
            return false;
        }
        float scale = (float) (1 / Math.sqrt(energy));
        for (int k = 0; k < vector.length; k++) {
            vector[k] *= scale;
        }
        return true;
    }
}
