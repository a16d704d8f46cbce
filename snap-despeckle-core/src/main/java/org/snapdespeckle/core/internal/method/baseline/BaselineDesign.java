package org.snapdespeckle.core.internal.method.baseline;

import java.util.Arrays;
import java.util.List;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.FilterDesign;
import org.snapdespeckle.core.internal.method.Values;

/** The choice of a {@link Baseline}. */
public final class BaselineDesign implements FilterDesign {
    public static final Parameter FILTER = Parameter.choice(
                    "filter",
                    "Filter",
                    Baseline.LEE.id(),
                    Arrays.stream(Baseline.values()).map(Baseline::id).toArray(String[]::new))
            .described("Which published filter. Its settings follow the looks.");

    private static final Parameter WINDOW = Parameter.integer("window", "Window", "7", 3, 25)
            .described("The side of the window in pixels, an odd number. It applies to boxcar, median, kuan, frost,"
                    + " gamma-map and the three Lee filters.");

    @Override
    public List<Parameter> parameters() {
        return List.of(FILTER, WINDOW);
    }

    @Override
    public void check(Values values) {
        if (values.integer(WINDOW) % 2 == 0) {
            throw new DespeckleException(
                    "window must be an odd number, so that it has a centre, not " + values.text(WINDOW));
        }
    }

    @Override
    public List<Parameter> corrections() {
        return List.of();
    }

    @Override
    public BlockFilter learn(Values values, BandSample scene) {
        return Baseline.of(values.text(FILTER)).orElseThrow().learn(scene, values.integer(WINDOW) / 2);
    }
}
