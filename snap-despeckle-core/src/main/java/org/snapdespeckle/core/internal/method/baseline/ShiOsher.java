package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.method.variational.Admm;
import org.snapdespeckle.core.internal.method.variational.GammaLikelihood;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Shi and Osher, "A nonlinear inverse scale space method for a convex multiplicative noise model", 2008. The energy is
 * that of {@link Midal}, but with so large a lambda that only coarse shapes remain. Each further Bregman iteration adds
 * the residual {@code I exp(-z) - 1} back, which returns their contrast and the next finer scale.
 */
record ShiOsher(double looks, double lambda) implements BaselineFilter {
    /** Multiplies the energy, which leaves its minimum alone and suits the solver's penalties. */
    private static final float SCALE = 0.1f;

    private static final int ITERATIONS = 100;
    private static final int BREGMAN_ITERATIONS = 2;

    static ShiOsher of(double looks) {
        return new ShiOsher(looks, 2.75 * Math.sqrt(looks));
    }

    @Override
    public int halo() {
        return 32;
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        Plane start = intensity.log(0).map(z -> z / 2);
        Tilted data = new Tilted(new GammaLikelihood(start.filled(SCALE)), start);
        Admm solver = Admm.totalVariation(start, data, SCALE * lambda / looks);
        Plane estimate = intensity;
        for (int k = 0; k < BREGMAN_ITERATIONS; k++) {
            data.tilt(data.slope().plus(-SCALE, intensity.combine(estimate, (i, u) -> i / u - 1)));
            solver.run(ITERATIONS);
            estimate = solver.estimate().map(w -> 2 * w).exp(0);
        }
        return estimate;
    }
}
