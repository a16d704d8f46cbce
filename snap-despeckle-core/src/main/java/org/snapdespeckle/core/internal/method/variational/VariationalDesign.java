package org.snapdespeckle.core.internal.method.variational;

import java.util.List;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.FilterDesign;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** The controls of the variational model. */
public final class VariationalDesign implements FilterDesign {
    private static final Parameter THETA = Parameter.number("theta", "Data weight", "", 0.001, 100)
            .described("Weight of the G0 likelihood. Lower is smoother. Follows the looks and the correlation"
                    + " unless given.");
    private static final Parameter ITERATIONS =
            Parameter.integer("iterations", "Iterations", "40", 1, 500).described("Number of ADMM iterations.");
    private static final Parameter THETA1 = Parameter.number("theta1", "Curvature weight", "0.05", 0, 100)
            .described("Weight of the total curvature.")
            .asAdvanced();
    private static final Parameter THETA2 = Parameter.number("theta2", "Variation weight", "0.13", 0, 100)
            .described("Weight of the total variation.")
            .asAdvanced();
    private static final Parameter PRIOR = Parameter.choice("prior", "Prior", "local", "local", "scene")
            .described("Whether alpha and gamma come from the log-cumulants around each pixel or of the whole scene.")
            .asAdvanced();

    @Override
    public List<Parameter> parameters() {
        return List.of(THETA, ITERATIONS, THETA1, THETA2, PRIOR);
    }

    @Override
    public BlockFilter learn(Values values, BandSample scene) {
        Speckle speckle = scene.speckle();
        G0Prior prior = values.text(PRIOR).equals("scene")
                ? G0Prior.SceneWide.of(scene.windows(Integer.MAX_VALUE), speckle)
                : new G0Prior.Local(speckle);
        return new VariationalFilter(
                prior,
                (float) speckle.looks(),
                (float) values.given(THETA).orElseGet(() -> defaultTheta(speckle)),
                (float) values.number(THETA1),
                (float) values.number(THETA2),
                values.integer(ITERATIONS));
    }

    private static double defaultTheta(Speckle speckle) {
        return 0.095
                / Math.sqrt(speckle.looks() + G0Prior.Roughness.MOST)
                * StrictMath.pow(speckle.correlationArea(), -0.15);
    }
}
