package org.snapdespeckle.core.internal.method.l0;

import org.jtransforms.fft.FloatFFT_1D;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * Solves (1 + beta sum P'P) u = r for the masks P, on an image that is periodic in x and mirrored in y.
 *
 * <p>A Fourier transform of the rows leaves one banded system down each column, and all of those are solved at once
 * by an L D L' factorisation. That equals the two-dimensional transform at half the cost, and JTransforms starts no
 * threads for rows this short. One solver serves one thread.
 */
final class FourierSolver {
    private final FloatFFT_1D fft;
    private final int band;
    private final int height;

    /** The spectrum of sum P'P by lag in y, laid out as JTransforms lays out a real transform. */
    private final float[][] spectrum;

    /** For each distance from the diagonal, less one: the entries of L in each row. */
    private final Plane[] lower;

    private final Plane inverseDiagonal;

    /** The entries of L D in the current row, by distance from the diagonal. */
    private final float[][] scaled;

    /** The width is even. */
    FourierSolver(DirectionalMasks masks, int width, int height) {
        this.height = height;
        fft = new FloatFFT_1D(width);
        band = 2 * masks.radius();
        double[][] autocorrelation = masks.autocorrelation();
        spectrum = new float[band + 1][width];
        for (int k = 0; k < width; k++) {
            int cycles = k == 1 ? width / 2 : k / 2;
            for (int lag = 0; lag <= band; lag++) {
                spectrum[lag][k] = (float) cosineSum(autocorrelation[lag], 2 * Math.PI * cycles / width);
            }
        }
        inverseDiagonal = new Plane(width, height);
        lower = new Plane[band];
        for (int d = 0; d < band; d++) {
            lower[d] = inverseDiagonal.blank();
        }
        scaled = new float[band + 1][width];
    }

    /** The least even width from this one on that has no prime factor above 5. */
    static int fastWidth(int width) {
        int rest = width;
        for (int factor : new int[] {2, 3, 5}) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return rest == 1 && width % 2 == 0 ? width : fastWidth(width + 1);
    }

    /** Adds the solution to the sum, and uses up the right side. */
    void addSolution(float beta, Plane rightSide, Plane sum) {
        for (int y = 0; y < height; y++) {
            float[] row = rightSide.row(y);
            fft.realForward(row);
            factorise(beta, y);
            for (int d = 1; d <= Math.min(band, y); d++) {
                subtractProduct(lower[d - 1].row(y), rightSide.row(y - d), row);
            }
        }
        float[] solution = scaled[0];
        for (int y = height - 1; y >= 0; y--) {
            float[] row = rightSide.row(y);
            Rows.multiply(row, inverseDiagonal.row(y), row);
            for (int d = 1; d <= Math.min(band, height - 1 - y); d++) {
                subtractProduct(lower[d - 1].row(y + d), rightSide.row(y + d), row);
            }
            System.arraycopy(row, 0, solution, 0, row.length);
            fft.realInverse(solution, false);
            Rows.addScaled(inverseScale(row.length), solution, sum.row(y));
        }
    }

    /** JTransforms' unscaled inverse is half as large for a power of two as for other lengths. */
    private static float inverseScale(int width) {
        return (Integer.bitCount(width) == 1 ? 2f : 1f) / width;
    }

    private void factorise(float beta, int y) {
        int reach = Math.min(band, y);
        for (int d = reach; d >= 0; d--) {
            float[] entry = scaled[d];
            Rows.scale(beta, spectrum[d], entry);
            addMirrored(beta, 2 * y - d + 1, entry);
            addMirrored(beta, 2 * (height - y) + d - 1, entry);
            for (int further = d + 1; further <= reach; further++) {
                subtractProduct(scaled[further], lower[further - d - 1].row(y - d), entry);
            }
            if (d > 0) {
                Rows.multiply(entry, inverseDiagonal.row(y - d), lower[d - 1].row(y));
            }
        }
        invertWithIdentity(scaled[0], inverseDiagonal.row(y));
    }

    /** Near the first and the last row, a pixel is also coupled to its neighbour's mirror image, at this lag. */
    private void addMirrored(float beta, int lag, float[] entry) {
        if (lag <= band) {
            Rows.addScaled(beta, spectrum[lag], entry);
        }
    }

    /** No pivot is below 1 but by rounding. */
    private static void invertWithIdentity(float[] pivot, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = 1 / (1 + Math.max(pivot[x], 0));
        }
    }

    private static void subtractProduct(float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] -= a[x] * b[x];
        }
    }

    private static double cosineSum(double[] even, double frequency) {
        double sum = even[0];
        for (int d = 1; d < even.length; d++) {
            sum += 2 * even[d] * StrictMath.cos(frequency * d);
        }
        return sum;
    }
}
