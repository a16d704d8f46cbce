package org.snapdespeckle.core.internal.method.baseline;

import java.io.Serializable;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * The values of unit-mean speckle that Lee's improved sigma filter averages. They hold a share of the speckle, and
 * their mean is 1, so that leaving out the tails brings no bias.
 *
 * @param variance of the speckle within the range
 */
record SigmaRange(double low, double high, double variance) implements Serializable {
    private static final BrentSolver SOLVER = new BrentSolver(1e-12, 1e-14, 0);

    /** Solves for any number of looks what the paper tabulates for one to four. */
    static SigmaRange of(double looks, double share) {
        Speckle speckle = new Speckle(looks, 0, 0);
        // Times its value, speckle is gamma distributed with one more degree, so the mean of a range has a closed form.
        double below = SOLVER.findRoot(
                tail -> moment(looks, 1, speckle.quantile(tail), speckle.quantile(tail + share)) - share,
                0,
                (1 - share) * (1 - 1e-9));
        double low = speckle.quantile(below);
        double high = speckle.quantile(below + share);
        return new SigmaRange(low, high, (1 + 1 / looks) * moment(looks, 2, low, high) / share - 1);
    }

    private static double moment(double looks, int order, double low, double high) {
        return RegularizedGamma.P.value(looks + order, looks * high)
                - RegularizedGamma.P.value(looks + order, looks * low);
    }
}
