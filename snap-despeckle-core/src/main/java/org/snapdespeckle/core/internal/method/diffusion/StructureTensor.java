package org.snapdespeckle.core.internal.method.diffusion;

import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.RowRing;
import org.snapdespeckle.core.internal.raster.Rows;

/** The gradient and the smoothed structure tensor J of an image, row after row from the top. */
final class StructureTensor {
    /** J11 - J22 of the current row. */
    final float[] anisotropy;

    final float[] j12;
    /** The difference of the eigenvalues; never zero. */
    final float[] spread;

    final float[] larger;
    final float[] smaller;
    final RowRing ux;
    final RowRing uy;

    private final Blur blur;
    private final Derivative derivative;
    private final RowRing xx;
    private final RowRing xy;
    private final RowRing yy;
    private final float[] j11;
    private final float[] j22;
    private final Blur.Worker smoother;
    private int nextGradientRow;

    StructureTensor(int width, int height, Blur blur) {
        this.blur = blur;
        int depth = 2 * blur.radius() + 1;
        derivative = new Derivative(width);
        ux = new RowRing(width, height, depth);
        uy = new RowRing(width, height, depth);
        xx = new RowRing(width, height, depth);
        xy = new RowRing(width, height, depth);
        yy = new RowRing(width, height, depth);
        j11 = new float[width];
        j12 = new float[width];
        j22 = new float[width];
        anisotropy = new float[width];
        spread = new float[width];
        larger = new float[width];
        smaller = new float[width];
        smoother = blur.worker(width);
    }

    /** Makes {@code y} the current row. It is 0, which starts anew, or follows the previous one. */
    void moveTo(Plane u, int y) {
        if (y == 0) {
            nextGradientRow = 0;
        }
        for (; nextGradientRow <= Math.min(y + blur.radius(), u.height() - 1); nextGradientRow++) {
            gradient(u, nextGradientRow);
        }
        smoother.smooth(xx::row, y, j11);
        smoother.smooth(xy::row, y, j12);
        smoother.smooth(yy::row, y, j22);
        Rows.subtract(j11, j22, anisotropy);
        spread(anisotropy, j12, spread);
        eigenvalue(j11, j22, spread, 1, larger);
        eigenvalue(j11, j22, spread, -1, smaller);
    }

    private void gradient(Plane u, int y) {
        derivative.alongX(u.mirroredRow(y - 1), u.row(y), u.mirroredRow(y + 1), ux.row(y));
        derivative.alongY(u.mirroredRow(y - 1), u.mirroredRow(y + 1), uy.row(y));
        products(ux.row(y), uy.row(y), xx.row(y), xy.row(y), yy.row(y));
    }

    private static void products(float[] ux, float[] uy, float[] xx, float[] xy, float[] yy) {
        for (int x = 0; x < xx.length; x++) {
            float alongX = ux[x];
            float alongY = uy[x];
            xx[x] = alongX * alongX;
            xy[x] = alongX * alongY;
            yy[x] = alongY * alongY;
        }
    }

    private static void spread(float[] anisotropy, float[] j12, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = (float) Math.sqrt(anisotropy[x] * anisotropy[x] + 4 * j12[x] * j12[x] + 1e-30f);
        }
    }

    private static void eigenvalue(float[] j11, float[] j22, float[] spread, float sign, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = 0.5f * Math.abs(j11[x] + j22[x] + sign * spread[x]);
        }
    }
}
