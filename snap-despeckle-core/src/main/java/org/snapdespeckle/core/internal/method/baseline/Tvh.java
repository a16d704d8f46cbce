package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.method.variational.Admm;
import org.snapdespeckle.core.internal.method.variational.DataTerm;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * The hybrid model that Mu et al. call TVH: the Kullback-Leibler divergence from the amplitude f, total variation, and
 * against its staircases the norm of the Hessian. It minimises over u the sum of
 *
 * <pre>u - f ln u + alpha |grad u| + beta |hess u|</pre>
 *
 * <p>The Hessian enters by its multiplier, which takes a projected step before each iteration of the solver.
 *
 * @param speckleMean the mean of amplitude speckle, by which u is too dark
 */
record Tvh(double alpha, double beta, double speckleMean) implements BaselineFilter {
    /** Multiplies the energy, which leaves its minimum alone and suits the solver's penalties. */
    private static final float SCALE = 0.2f;

    private static final int ITERATIONS = 100;

    /** The greatest stable step of the Hessian's multiplier, since the Hessian's squared norm is 64. */
    private static final float STEP = DataTerm.PENALTY / 64;

    static Tvh of(Speckle speckle) {
        double deviation = Math.sqrt(speckle.amplitudeVariation());
        return new Tvh(0.45 * deviation, 0.25 * deviation, speckle.amplitudeMean());
    }

    @Override
    public int halo() {
        return 24;
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        Plane f = intensity.map(Math::sqrt);
        Tilted data = new Tilted((y, target, u) -> approach(f.row(y), target, u), f);
        Admm solver = Admm.totalVariation(f, data, SCALE * alpha);
        Plane u = solver.estimate();
        Plane xx = f.blank();
        Plane xy = f.blank();
        Plane yy = f.blank();
        for (int k = 0; k < ITERATIONS; k++) {
            Plane ux = Differences.forwardX(u);
            xx = xx.plus(STEP, Differences.backwardX(ux));
            xy = xy.plus(STEP, Differences.forwardY(ux));
            yy = yy.plus(STEP, Differences.backwardY(Differences.forwardY(u)));
            limit((float) (SCALE * beta), xx, xy, yy);
            data.tilt(Differences.backwardX(Differences.forwardX(xx).plus(2, Differences.backwardY(xy)))
                    .plus(1, Differences.backwardY(Differences.forwardY(yy))));
            solver.run(1);
        }
        return u.map(value -> value * value / (speckleMean * speckleMean));
    }

    /** The positive root of {@code SCALE (1 - f / u) + PENALTY (u - target) = 0}, in the form that does not cancel. */
    private static void approach(float[] f, float[] target, float[] u) {
        float weight = SCALE / DataTerm.PENALTY;
        for (int x = 0; x < u.length; x++) {
            float half = (target[x] - weight) / 2;
            float larger = Math.abs(half) + (float) Math.sqrt(half * half + weight * f[x]);
            u[x] = half > 0 ? larger : weight * f[x] / larger;
        }
    }

    /** Shrinks each symmetric matrix to at most this Frobenius norm. */
    private static void limit(float radius, Plane xx, Plane xy, Plane yy) {
        for (int y = 0; y < xx.height(); y++) {
            float[] a = xx.row(y);
            float[] b = xy.row(y);
            float[] c = yy.row(y);
            for (int x = 0; x < a.length; x++) {
                float norm = (float) Math.sqrt(a[x] * a[x] + 2 * b[x] * b[x] + c[x] * c[x]);
                float factor = radius / Math.max(norm, radius);
                a[x] *= factor;
                b[x] *= factor;
                c[x] *= factor;
            }
        }
    }
}
