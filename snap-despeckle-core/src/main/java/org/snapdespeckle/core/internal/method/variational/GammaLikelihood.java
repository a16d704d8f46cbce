package org.snapdespeckle.core.internal.method.variational;

import org.snapdespeckle.core.internal.raster.Plane;

/**
 * The term {@code weight (w + exp(2 (start - w)) / 2)} of log amplitude w, which takes one Newton step at a time. It
 * follows w from its start, so nothing else may change w. Not thread-safe.
 */
public final class GammaLikelihood implements DataTerm {
    /** The derivative is this constant less the pull, which is proportional to exp(-2w). */
    private final Plane weight;

    private final Plane pull;
    private final float[] step;

    public GammaLikelihood(Plane weight) {
        this.weight = weight;
        pull = weight.copy();
        step = new float[weight.width()];
    }

    @Override
    public void approach(int y, float[] target, float[] w) {
        Steps.newtonStep(weight.row(y), pull.row(y), target, w, step);
        Steps.limitAndSubtract(step, w);
        Steps.exponentialOfHalf(step);
        Steps.multiplyByFourthPower(step, pull.row(y));
    }
}
