package org.snapdespeckle.core.internal.method.patchordering;

import java.io.Serializable;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * The covariance of log speckle within a patch.
 *
 * @param covariance by lag, at {@code |dy| * size + |dx|}
 */
record PatchNoise(int size, double[] covariance) implements Serializable {
    static PatchNoise of(Speckle speckle, int size) {
        double[] covariance = new double[size * size];
        for (int lag = 0; lag < covariance.length; lag++) {
            covariance[lag] = speckle.logVariance() * speckle.logCorrelation(lag % size, lag / size);
        }
        return new PatchNoise(size, covariance);
    }

    /** The expected sum of squares. */
    double energy() {
        return covariance[0] * covariance.length;
    }

    /** The variance of the noise's inner product with a vector. */
    double varianceAlong(float[] vector) {
        double sum = 0;
        for (int dy = 1 - size; dy < size; dy++) {
            for (int dx = 1 - size; dx < size; dx++) {
                double shared = covariance[Math.abs(dy) * size + Math.abs(dx)];
                if (shared > 1e-4 * covariance[0]) {
                    sum += shared * autocorrelation(vector, dx, dy);
                }
            }
        }
        return sum;
    }

    private double autocorrelation(float[] vector, int dx, int dy) {
        double sum = 0;
        for (int y = Math.max(0, -dy); y < Math.min(size, size - dy); y++) {
            for (int x = Math.max(0, -dx); x < Math.min(size, size - dx); x++) {
                sum += vector[y * size + x] * vector[(y + dy) * size + x + dx];
            }
        }
        return sum;
    }
}
