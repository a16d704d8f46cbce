package org.snapdespeckle.core.internal.method.l0;

import java.util.Arrays;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * Computes y - s - beta sum P'(P s - h) for the data y, the estimate s and the masks P, where h is 0 at flat pixels and
 * P s at edges. That is the right side for the change of s, which single precision solves for more exactly than for s.
 * The image is periodic in x and mirrored in y. One instance serves one thread.
 */
final class FlatForce {
    private static final float STEEP = 1e30f;

    private final DirectionalMasks masks;
    private final float[][] differences;
    private final float[][] fluxes;
    private final float[] ridgeX;
    private final float[] ridgeY;
    private final float[] gate;
    private final float[] later;
    private final float[] earlier;

    FlatForce(DirectionalMasks masks, int width) {
        this.masks = masks;
        differences = new float[masks.pairs()][width];
        fluxes = new float[masks.pairs()][width];
        ridgeX = new float[width];
        ridgeY = new float[width];
        gate = new float[width];
        later = new float[width];
        earlier = new float[width];
    }

    /** A pixel is flat when the masks' squared responses sum to less than the threshold. */
    void compute(Plane data, Plane estimate, float beta, float threshold, Plane out) {
        int radius = masks.radius();
        for (int y = -2 * radius; y < out.height() + radius; y++) {
            if (y + radius >= 0 && y + radius < out.height()) {
                Rows.subtract(data.row(y + radius), estimate.row(y + radius), out.row(y + radius));
            }
            if (y >= -radius) {
                respond(estimate, y);
                respondToRidges(estimate, y);
                keepFlat(gate, threshold, beta);
                spread(y, out);
                spreadRidge(ridgeX, 1, 0, y, out);
                spreadRidge(ridgeY, 0, 1, y, out);
            }
        }
    }

    /** Leaves the sum of squared responses in the gate, and half its derivative by each difference in the fluxes. */
    private void respond(Plane estimate, int y) {
        for (int k = 0; k < differences.length; k++) {
            Rows.subtract(
                    rotated(estimate.mirroredRow(y + masks.dy(k)), masks.dx(k), later),
                    rotated(estimate.mirroredRow(y - masks.dy(k)), -masks.dx(k), earlier),
                    differences[k]);
        }
        Arrays.fill(gate, 0);
        for (int k = 0; k < fluxes.length; k++) {
            Arrays.fill(fluxes[k], 0);
            for (int l = 0; l < differences.length; l += 2) {
                addTwo(
                        (float) masks.form(k, l),
                        differences[l],
                        (float) masks.form(k, l + 1),
                        differences[l + 1],
                        fluxes[k]);
            }
            addProduct(differences[k], fluxes[k], gate);
        }
    }

    private void respondToRidges(Plane estimate, int y) {
        float[] row = estimate.mirroredRow(y);
        secondDifference(rotated(row, -1, earlier), row, rotated(row, 1, later), ridgeX, gate);
        secondDifference(estimate.mirroredRow(y - 1), row, estimate.mirroredRow(y + 1), ridgeY, gate);
    }

    private void spreadRidge(float[] ridge, int dx, int dy, int y, Plane out) {
        Rows.multiply(gate, ridge, ridge);
        push(-DirectionalMasks.RIDGE_WEIGHT, ridge, -dx, y - dy, out);
        push(2 * DirectionalMasks.RIDGE_WEIGHT, ridge, 0, y, out);
        push(-DirectionalMasks.RIDGE_WEIGHT, ridge, dx, y + dy, out);
    }

    private void spread(int y, Plane out) {
        for (int k = 0; k < fluxes.length; k++) {
            Rows.multiply(gate, fluxes[k], fluxes[k]);
            push(-1, fluxes[k], masks.dx(k), y + masks.dy(k), out);
            push(1, fluxes[k], -masks.dx(k), y - masks.dy(k), out);
        }
    }

    private void push(float weight, float[] flux, int dx, int y, Plane out) {
        if (y >= 0 && y < out.height()) {
            Rows.addScaled(weight, rotated(flux, -dx, later), out.row(y));
        }
    }

    /** The row as seen from {@code offset} pixels further on, in the scratch row if it has to move. */
    private static float[] rotated(float[] row, int offset, float[] scratch) {
        if (offset == 0) {
            return row;
        }
        int start = Math.floorMod(offset, row.length);
        System.arraycopy(row, start, scratch, 0, row.length - start);
        System.arraycopy(row, 0, scratch, row.length - start, start);
        return scratch;
    }

    /** Turns each energy into beta below the threshold and 0 above it, without a branch. */
    private static void keepFlat(float[] energy, float threshold, float beta) {
        for (int x = 0; x < energy.length; x++) {
            energy[x] = Math.min(beta, Math.max(0, (threshold - energy[x]) * STEEP));
        }
    }

    private static void secondDifference(float[] before, float[] row, float[] after, float[] out, float[] energy) {
        for (int x = 0; x < out.length; x++) {
            float difference = before[x] + after[x] - 2 * row[x];
            out[x] = difference;
            energy[x] += DirectionalMasks.RIDGE_WEIGHT * difference * difference;
        }
    }

    private static void addTwo(float weightA, float[] a, float weightB, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] += weightA * a[x] + weightB * b[x];
        }
    }

    private static void addProduct(float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] += a[x] * b[x];
        }
    }
}
