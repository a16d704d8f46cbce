package org.snapdespeckle.core.internal.method.nonlocal;

import org.snapdespeckle.core.internal.raster.Plane;

/** A pass of the default filter by its definition: explicit basis functions, sums over all pairs, doubles. */
final class PlainCollaboration {
    private static final double[] TAPER = {0.78, 0.88, 0.96, 1, 1, 0.96, 0.88, 0.78};

    private final float[][] basis;
    private final double[][] haar;
    private final PatchNoise noise;
    private final Plane sums;
    private final Plane weights;

    PlainCollaboration(Pass pass, PatchNoise noise, int width, int height) {
        this.basis = pass.transform().basis();
        this.noise = noise;
        int size = pass.search().groupSize();
        haar = new double[size][size];
        for (int k = 0; k < size; k++) {
            int half = Integer.lowestOneBit(k);
            for (int m = 0; m < size; m++) {
                haar[k][m] = k == 0
                        ? 1 / Math.sqrt(size)
                        : m >= k - half && m < k + half ? (m < k ? 1 : -1) / Math.sqrt(2.0 * half) : 0;
            }
        }
        sums = new Plane(width, height);
        weights = sums.blank();
    }

    /** Filters the patches at (xs[m], ys[m]) together; by a threshold when the pilot is null. */
    void addGroup(Plane noisy, Plane pilot, int[] xs, int[] ys) {
        int size = xs.length;
        double[][] patches = new double[size][64];
        double noiseLeft = 0;
        for (int c = 0; c < 64 * size; c++) {
            int u = c % 8;
            int v = c / 8 % 8;
            int k = c / 64;
            double variance = variance(u, v, k, xs, ys);
            double coefficient = coefficient(noisy, u, v, k, xs, ys);
            double power = Math.pow(pilot == null ? coefficient : coefficient(pilot, u, v, k, xs, ys), 2) / variance;
            double gain = c == 0 ? 1 : 1 - 1 / (1 + (pilot == null ? Math.pow(power + 0.001, 8) : power));
            noiseLeft += gain * gain * variance;
            for (int p = 0; p < 64 * size; p++) {
                patches[p / 64][p % 64] += gain * coefficient * haar[k][p / 64] * basis[u][p % 8] * basis[v][p / 8 % 8];
            }
        }
        for (int p = 0; p < 64 * size; p++) {
            double weight = TAPER[p % 8] * TAPER[p / 8 % 8] / noiseLeft;
            sums.row(ys[p / 64] + p / 8 % 8)[xs[p / 64] + p % 8] += (float) (weight * patches[p / 64][p % 64]);
            weights.row(ys[p / 64] + p / 8 % 8)[xs[p / 64] + p % 8] += (float) weight;
        }
    }

    double estimate(int x, int y, Plane fallback) {
        return weights.row(y)[x] > 0 ? sums.row(y)[x] / weights.row(y)[x] : fallback.row(y)[x];
    }

    private double coefficient(Plane image, int u, int v, int k, int[] xs, int[] ys) {
        double sum = 0;
        for (int p = 0; p < 64 * xs.length; p++) {
            sum += haar[k][p / 64]
                    * basis[u][p % 8]
                    * basis[v][p / 8 % 8]
                    * image.row(ys[p / 64] + p / 8 % 8)[xs[p / 64] + p % 8];
        }
        return sum;
    }

    private double variance(int u, int v, int k, int[] xs, int[] ys) {
        double shared = 0;
        for (int a = 0; a < xs.length; a++) {
            for (int b = 0; b < xs.length; b++) {
                int dx = Math.abs(xs[a] - xs[b]);
                int dy = Math.abs(ys[a] - ys[b]);
                shared += a != b && dx < 8 && dy < 8 ? noise.alongX()[dx][u] * noise.alongY()[dy][v] / xs.length : 0;
            }
        }
        double single = noise.single(u, v);
        return noise.factor()
                * noise.variance()
                * Math.max(single + (k == 0 ? shared : -shared / (xs.length - 1)), 0.2 * single);
    }
}
