package org.snapdespeckle.core.internal.method;

import java.util.List;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.internal.method.learned.LearnedDesign;
import org.snapdespeckle.core.internal.method.nonlocal.NonlocalDesign;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** The choice of a filter that needs nothing of a scene but its speckle. */
public final class InnerFilter {
    public static final String NONLOCAL = "nonlocal";
    public static final String LEARNED = "learned";

    private InnerFilter() {}

    /** The controls, with this filter as the default. */
    public static List<Parameter> parameters(String defaultFilter) {
        return List.of(Tuning.PRESET, Tuning.STRENGTH, choice(defaultFilter));
    }

    public static BlockFilter of(Values values, Speckle speckle) {
        return values.text(choice(NONLOCAL)).equals(LEARNED)
                ? LearnedDesign.forSpeckle(values, speckle)
                : NonlocalDesign.forSpeckle(values, speckle);
    }

    private static Parameter choice(String defaultFilter) {
        return Parameter.choice("filter", "Filter", defaultFilter, NONLOCAL, LEARNED)
                .described("The single-band filter that does the smoothing.");
    }
}
