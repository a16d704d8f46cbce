package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.method.variational.Admm;
import org.snapdespeckle.core.internal.method.variational.DataTerm;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Aubert and Aujol, "A variational approach to removing multiplicative noise", 2008. For the amplitude f, it finds a
 * minimum over u of the sum of
 *
 * <pre>|grad u| + lambda (f / u + ln u)</pre>
 *
 * <p>This is not convex, and smooths bright ground more than dark. Lambda suits the scene's median.
 *
 * @param speckleMean the mean of amplitude speckle, by which u is too dark
 */
record AubertAujol(double lambda, double speckleMean) implements BaselineFilter {
    /** Multiplies the energy, which leaves its minimum alone and suits the solver's penalties. */
    private static final float SCALE = 0.3f;

    private static final int ITERATIONS = 100;

    static AubertAujol of(Speckle speckle) {
        return new AubertAujol(1.1 / Math.sqrt(speckle.amplitudeVariation()), speckle.amplitudeMean());
    }

    @Override
    public int halo() {
        return 24;
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        Plane f = intensity.map(Math::sqrt);
        // The derivative (u - f) / u^2 takes its divisor from the last u, which may halve at most.
        DataTerm likelihood = (y, target, u) -> {
            float[] measured = f.row(y);
            for (int x = 0; x < u.length; x++) {
                float hold = DataTerm.PENALTY / SCALE * u[x] * u[x];
                u[x] = Math.max((measured[x] + hold * target[x]) / (1 + hold), u[x] / 2);
            }
        };
        Admm solver = Admm.totalVariation(f, likelihood, SCALE / lambda);
        solver.run(ITERATIONS);
        return solver.estimate().map(u -> u * u / (speckleMean * speckleMean));
    }
}
