package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.method.variational.Admm;
import org.snapdespeckle.core.internal.method.variational.GammaLikelihood;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Bioucas-Dias and Figueiredo, "Multiplicative noise removal using variable splitting and constrained optimization",
 * 2010. The alternating direction method minimises, over the log intensity z, the sum of
 *
 * <pre>L (z + I exp(-z)) + lambda |grad z|</pre>
 */
record Midal(double looks, double lambda) implements BaselineFilter {
    /** Multiplies the energy, which leaves its minimum alone and suits the solver's penalties. */
    private static final float SCALE = 0.15f;

    private static final int ITERATIONS = 100;

    static Midal of(double looks) {
        return new Midal(looks, Math.sqrt(looks));
    }

    @Override
    public int halo() {
        return 24;
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        // The solver works on log amplitude.
        Plane start = intensity.log(0).map(z -> z / 2);
        Admm solver = Admm.totalVariation(start, new GammaLikelihood(start.filled(SCALE)), SCALE * lambda / looks);
        solver.run(ITERATIONS);
        return solver.estimate().map(w -> 2 * w).exp(0);
    }
}
