package org.snapdespeckle.core.internal.method.diffusion;

import java.io.Serializable;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.FastMath;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.RowRing;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * One explicit step of {@code du/dt = div(D grad u)}, where D has the structure tensor's eigenvectors and the
 * diffusivities of its eigenvalues. Holds the scratch rows for images of one size; not thread-safe.
 */
final class DiffusionStep {
    /** Scharr's derivatives cannot see a checkerboard; this much four-neighbour diffusion removes it. */
    private static final float CHECKERBOARD_DAMPING = 0.1f;

    private final float timeStep;
    private final StructureTensor tensor;
    private final Conduction.Diffusivities diffusivities;
    private final Derivative derivative;
    private final RowRing fluxX;
    private final RowRing fluxY;
    private final RowRing conductance;
    private final RowRing fromBelow;
    private final float[] nothing;
    private final float[] across;
    private final float[] along;
    private final float[] first;
    private final float[] second;

    /** The eigenvalues above which diffusion stops across edges, and along them too. */
    record Thresholds(float edge, float corner) implements Serializable {}

    DiffusionStep(DiffusionScheme scheme, int width, int height) {
        timeStep = (float) scheme.timeStep();
        tensor = new StructureTensor(width, height, Blur.gaussian(scheme.tensorSigma()));
        diffusivities = scheme.conduction().forRows(width);
        derivative = new Derivative(width);
        fluxX = new RowRing(width, height, 3);
        fluxY = new RowRing(width, height, 3);
        conductance = new RowRing(width, height, 3);
        fromBelow = new RowRing(width, height, 2);
        nothing = new float[width];
        across = new float[width];
        along = new float[width];
        first = new float[width];
        second = new float[width];
    }

    void advance(Plane u, Thresholds thresholds, Plane next) {
        for (int y = 0; y <= u.height(); y++) {
            if (y < u.height()) {
                flux(u, y, thresholds);
            }
            if (y > 0) {
                update(u, y - 1, next.row(y - 1));
            }
        }
    }

    private void flux(Plane u, int y, Thresholds thresholds) {
        tensor.moveTo(u, y);
        diffusivities.apply(tensor.larger, tensor.smaller, thresholds.edge(), thresholds.corner(), across, along);
        Rows.fastMin(across, along, conductance.row(y));
        // D = trace / 2 * identity + contrast * (the traceless part of J)
        float[] contrast = first;
        float[] trace = second;
        contrast(across, along, tensor.spread, contrast);
        Rows.add(across, along, trace);
        float[] diagonal = across;
        float[] offDiagonal = along;
        Rows.multiply(contrast, tensor.anisotropy, diagonal);
        Rows.multiply(contrast, tensor.j12, offDiagonal);
        component(trace, 1, diagonal, offDiagonal, tensor.ux.row(y), tensor.uy.row(y), fluxX.row(y));
        component(trace, -1, diagonal, offDiagonal, tensor.uy.row(y), tensor.ux.row(y), fluxY.row(y));
    }

    private void update(Plane u, int y, float[] out) {
        float[] row = u.row(y);
        float[] own = conductance.row(y);
        float[] change = across;
        float[] fromRight = along;
        float[] toLeft = first;
        derivative.alongX(fluxX.row(y - 1), fluxX.row(y), fluxX.row(y + 1), change);
        exchange(row, own, u.mirroredRow(y + 1), conductance.row(y + 1), fromBelow.row(y));
        Rows.shift(row, 1, first);
        Rows.shift(own, 1, second);
        exchange(row, own, first, second, fromRight);
        Rows.shift(fromRight, -1, toLeft);
        toLeft[0] = 0;
        addBalance(fromRight, toLeft, fromBelow.row(y), y == 0 ? nothing : fromBelow.row(y - 1), change);
        derivative.alongY(fluxY.row(y - 1), fluxY.row(y + 1), first);
        step(row, timeStep, change, first, out);
    }

    private static void contrast(float[] across, float[] along, float[] spread, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = (across[x] - along[x]) / spread[x];
        }
    }

    private static void component(
            float[] trace, float sign, float[] diagonal, float[] offDiagonal, float[] own, float[] other, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = 0.5f * (trace[x] + sign * diagonal[x]) * own[x] + offDiagonal[x] * other[x];
        }
    }

    private static void exchange(float[] u, float[] own, float[] neighbour, float[] theirs, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = CHECKERBOARD_DAMPING / 2 * FastMath.twiceMin(own[x], theirs[x]) * (neighbour[x] - u[x]);
        }
    }

    private static void addBalance(float[] inX, float[] outX, float[] inY, float[] outY, float[] change) {
        for (int x = 0; x < change.length; x++) {
            change[x] += (inX[x] - outX[x]) + (inY[x] - outY[x]);
        }
    }

    private static void step(float[] u, float time, float[] change, float[] more, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = u[x] + time * (change[x] + more[x]);
        }
    }
}
