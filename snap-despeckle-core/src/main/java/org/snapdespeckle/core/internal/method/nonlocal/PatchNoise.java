package org.snapdespeckle.core.internal.method.nonlocal;

import static org.snapdespeckle.core.internal.method.nonlocal.PatchTransform.SIZE;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * How noise of a separable autocorrelation appears in the spectra of patches.
 *
 * @param variance of a pixel
 * @param factor by which shrinkage multiplies every variance
 * @param alongX at [lag][coefficient], the covariance of a horizontal coefficient of unit noise between patches a
 *     lag apart
 * @param alongY the same for the vertical coefficients
 */
record PatchNoise(float variance, float factor, float[][] alongX, float[][] alongY) implements Serializable {
    /** No coefficient is taken to be cleaner than this: thermal noise and rounding are whiter than speckle. */
    private static final float FLOOR = 0.15f;

    static PatchNoise of(
            PatchTransform transform,
            double variance,
            double factor,
            IntToDoubleFunction correlationX,
            IntToDoubleFunction correlationY) {
        float[][] basis = transform.basis();
        return new PatchNoise(
                (float) variance, (float) factor, covariances(basis, correlationX), covariances(basis, correlationY));
    }

    /** The variance of one patch's coefficient, for unit noise. */
    float single(int u, int v) {
        return Math.max(alongX[0][u] * alongY[0][v], FLOOR);
    }

    private static float[][] covariances(float[][] basis, IntToDoubleFunction correlation) {
        double[] rho = new double[2 * SIZE];
        Arrays.setAll(rho, correlation);
        float[][] table = new float[SIZE][SIZE];
        for (int lag = 0; lag < SIZE; lag++) {
            for (int coefficient = 0; coefficient < SIZE; coefficient++) {
                float[] function = basis[coefficient];
                double sum = 0;
                for (int a = 0; a < SIZE; a++) {
                    for (int b = 0; b < SIZE; b++) {
                        sum += function[a] * function[b] * rho[Math.abs(lag + a - b)];
                    }
                }
                table[lag][coefficient] = (float) sum;
            }
        }
        return table;
    }
}
