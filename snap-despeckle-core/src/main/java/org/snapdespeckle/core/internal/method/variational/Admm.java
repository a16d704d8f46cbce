package org.snapdespeckle.core.internal.method.variational;

import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * The alternating direction method for {@link VariationalFilter}'s energy, with the paper's splitting: w = z,
 * p = grad z, |p| = p.m, n = m and q = div n. The gradient takes forward differences and is 0 at the far borders.
 *
 * <p>The multipliers u1, u3 and u5 are the paper's over their penalties. Since a row of one iteration needs only the
 * next row of the iteration before, several iterations follow each other down the image while its rows are in cache.
 *
 * <p>With w = z and p = grad z alone, it minimises any {@link DataTerm} plus the {@linkplain #totalVariation total
 * variation}.
 */
public final class Admm {
    private static final int ITERATIONS_PER_SWEEP = 8;

    private final Plane z;
    private final Plane w;
    private final Plane u1;
    private final DataTerm data;

    /** Whether the energy has the curvature and the boundary weight. */
    private final boolean highOrder;

    private final Plane boundaryWeight;

    /** (lambda2 + mu2) / mu3. */
    private final Plane alignment;

    /** u4 + q, from which the next div n is still to be subtracted. */
    private final Plane curvatureState;

    /** div n - q - u4, whose gradient moves n. */
    private final Plane curvatureForce;

    private final Component alongX;
    private final Component alongY;
    private final float theta1;
    private final float theta2;
    private final float[] zeros;
    private final float[] scratch;
    private final float[] length;

    /** One component of each vector field. The force is u3 + p - grad z, whose divergence moves z. */
    private record Component(Plane force, Plane u3, Plane n, Plane m, Plane u5, float[] gradient, float[] p) {
        static Component like(Plane z) {
            return new Component(
                    z.blank(), z.blank(), z.blank(), z.blank(), z.blank(), new float[z.width()], new float[z.width()]);
        }
    }

    /**
     * Prepares to work on z in place.
     *
     * @param z where the data term is least
     * @param weight 2 theta (L + a)
     */
    Admm(Plane z, Plane weight, float theta1, float theta2) {
        this(z, new GammaLikelihood(weight), true, theta1, theta2);
    }

    private Admm(Plane z, DataTerm data, boolean highOrder, float theta1, float theta2) {
        this.z = z;
        this.data = data;
        this.highOrder = highOrder;
        this.theta1 = theta1;
        this.theta2 = theta2;
        w = z.copy();
        u1 = z.blank();
        boundaryWeight = z.filled(1);
        alignment = z.filled(highOrder ? Steps.MU2 / Steps.MU3 : 0);
        curvatureState = z.blank();
        curvatureForce = z.blank();
        alongX = Component.like(z);
        alongY = Component.like(z);
        zeros = new float[z.width()];
        scratch = new float[z.width()];
        length = new float[z.width()];
        for (int y = 0; y < z.height(); y++) {
            gradient(y);
            Rows.scale(-1, alongX.gradient(), alongX.force().row(y));
            Rows.scale(-1, alongY.gradient(), alongY.force().row(y));
        }
    }

    /**
     * Prepares to minimise {@code data(w) + weight |grad w|}. It converges fastest when the data term's second
     * derivative is about {@link DataTerm#PENALTY}.
     *
     * @param start where the data term is least; not changed
     */
    public static Admm totalVariation(Plane start, DataTerm data, double weight) {
        return new Admm(start.copy(), data, false, 0, (float) weight);
    }

    /** The image w, which later iterations change. */
    public Plane estimate() {
        return w;
    }

    public void run(int iterations) {
        for (int done = 0; done < iterations; done += ITERATIONS_PER_SWEEP) {
            int together = Math.min(ITERATIONS_PER_SWEEP, iterations - done);
            for (int front = 0; front < z.height() + together; front++) {
                for (int y = Math.min(front, z.height()); y >= 0 && y > front - together; y--) {
                    if (y < z.height()) {
                        updateImage(y);
                        if (highOrder) {
                            updateCurvature(y);
                        }
                    }
                    if (y > 0) {
                        updateVectors(y - 1);
                    }
                }
            }
        }
    }

    private void updateImage(int y) {
        divergence(alongX.force(), alongY.force(), y);
        Steps.descend(length, w.row(y), u1.row(y), z.row(y));
        Rows.add(z.row(y), u1.row(y), u1.row(y));
        data.approach(y, u1.row(y), w.row(y));
        Rows.subtract(u1.row(y), w.row(y), u1.row(y));
    }

    private void updateCurvature(int y) {
        divergence(alongX.n(), alongY.n(), y);
        Steps.limitCurvature(
                length, curvatureState.row(y), boundaryWeight.row(y), theta1 / Steps.MU4, curvatureForce.row(y));
        Rows.subtract(length, curvatureForce.row(y), curvatureState.row(y));
    }

    private void updateVectors(int y) {
        gradient(y);
        shrinkGradient(y);
        if (highOrder) {
            updateNormals(y);
        }
        ascend(alongX, y);
        ascend(alongY, y);
    }

    private void updateNormals(int y) {
        Steps.boundaryWeight(alongX.gradient(), alongY.gradient(), boundaryWeight.row(y));
        Rows.shift(curvatureForce.row(y), 1, scratch);
        moveNormal(alongX, y, scratch);
        moveNormal(alongY, y, curvatureForce.mirroredRow(y + 1));
        Steps.inverseLengthAboveOne(alongX.m().row(y), alongY.m().row(y), scratch);
        project(alongX, y);
        project(alongY, y);
        Steps.align(
                length, alongX.p(), alongX.m().row(y), alongY.p(), alongY.m().row(y), alignment.row(y));
    }

    /** Leaves p in the components, and its length. */
    private void shrinkGradient(int y) {
        Steps.propose(
                alongX.gradient(),
                alignment.row(y),
                alongX.m().row(y),
                alongX.u3().row(y),
                alongX.p());
        Steps.propose(
                alongY.gradient(),
                alignment.row(y),
                alongY.m().row(y),
                alongY.u3().row(y),
                alongY.p());
        Steps.length(alongX.p(), alongY.p(), scratch);
        Steps.shrink(scratch, boundaryWeight.row(y), theta2 / Steps.MU3, alignment.row(y), length);
        Steps.rescale(length, scratch, alongX.p(), alongY.p());
    }

    /** Updates n, and leaves m before its projection on the unit disc. */
    private void moveNormal(Component part, int y, float[] nextCurvatureForce) {
        float[] n = part.n().row(y);
        float[] m = part.m().row(y);
        Steps.moveNormal(nextCurvatureForce, curvatureForce.row(y), part.u5().row(y), m, n);
        Steps.proposeUnit(n, alignment.row(y), part.p(), part.u5().row(y), m);
    }

    private void project(Component part, int y) {
        Steps.project(scratch, part.n().row(y), part.m().row(y), part.u5().row(y));
    }

    private static void ascend(Component part, int y) {
        Steps.ascend(part.p(), part.gradient(), part.u3().row(y), part.force().row(y));
    }

    private void gradient(int y) {
        Rows.shift(z.row(y), 1, scratch);
        Rows.subtract(scratch, z.row(y), alongX.gradient());
        Rows.subtract(z.mirroredRow(y + 1), z.row(y), alongY.gradient());
    }

    /** Leaves the negative adjoint of the gradient in {@link #length}. */
    private void divergence(Plane fieldX, Plane fieldY, int y) {
        float[] across = fieldX.row(y);
        int last = across.length - 1;
        System.arraycopy(across, 0, scratch, 1, last);
        scratch[0] = 0;
        scratch[last] += across[last];
        Steps.divergence(
                across, scratch, y < z.height() - 1 ? fieldY.row(y) : zeros, y > 0 ? fieldY.row(y - 1) : zeros, length);
    }
}
