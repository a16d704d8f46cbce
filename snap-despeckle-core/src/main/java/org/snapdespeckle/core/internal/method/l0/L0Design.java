package org.snapdespeckle.core.internal.method.l0;

import java.util.List;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.DarkFloor;
import org.snapdespeckle.core.internal.method.FilterDesign;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** The controls of L0 minimisation. */
public final class L0Design implements FilterDesign {
    private static final double FLOOR_QUANTILE = 0.15;

    private static final Parameter LAMBDA = Parameter.number("lambda", "Lambda", "", 0.0001, 1000)
            .described("Cost of an edge pixel. Higher is smoother. Follows the looks, the correlation and"
                    + " the window unless given.");
    private static final Parameter WINDOW =
            Parameter.integer("window", "Window", "3", 3, 9).described("Side in pixels of the directional masks; odd.");
    private static final Parameter BETA0 = Parameter.number("beta0", "First beta", "", 0.001, 1000)
            .described("Coupling weight of the first pass. Higher keeps finer detail and more speckle. Follows the"
                    + " correlation and the window unless given.")
            .asAdvanced();
    private static final Parameter BETA_MAX = Parameter.number("betaMax", "Last beta", "200", 1, 100000)
            .described("Coupling weight at which the passes end.")
            .asAdvanced();
    private static final Parameter KAPPA = Parameter.number("kappa", "Kappa", "1.8", 1.1, 10)
            .described("Factor by which the coupling weight grows from pass to pass.")
            .asAdvanced();

    @Override
    public List<Parameter> parameters() {
        return List.of(LAMBDA, WINDOW, BETA0, BETA_MAX, KAPPA);
    }

    @Override
    public void check(Values values) {
        if (values.integer(WINDOW) % 2 == 0) {
            throw new DespeckleException("window must be odd, not " + values.integer(WINDOW));
        }
        if (values.given(BETA0).orElse(0) > values.number(BETA_MAX)) {
            throw new DespeckleException(
                    "beta0 (" + values.text(BETA0) + ") must not exceed betaMax (" + values.text(BETA_MAX) + ")");
        }
    }

    @Override
    public BlockFilter learn(Values values, BandSample scene) {
        Speckle speckle = scene.speckle();
        int radius = values.integer(WINDOW) / 2;
        double betaMax = values.number(BETA_MAX);
        double area = speckle.correlationArea();
        return new L0Filter(
                radius,
                values.given(LAMBDA).orElse(2.5 * radius * speckle.logVariance() * StrictMath.pow(area, 0.2)),
                values.given(BETA0).orElse(Math.min(betaMax, 0.13 * radius * StrictMath.pow(area, 0.4))),
                betaMax,
                values.number(KAPPA),
                DarkFloor.of(speckle, FLOOR_QUANTILE),
                (float) StrictMath.log(speckle.quantile(1 - 1e-7)));
    }
}
