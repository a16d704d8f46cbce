package org.snapdespeckle.core.internal.method;

import java.util.List;
import java.util.OptionalDouble;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.internal.group.Plan;
import org.snapdespeckle.core.internal.group.SingleBands;

/** A method that filters one band at a time. */
public interface FilterDesign extends MethodDesign {
    /** Prepares the filter for one band. The result must depend on nothing but the arguments. */
    BlockFilter learn(Values values, BandSample scene);

    @Override
    default Plan plan(Values values, List<? extends IntensitySource> bands, OptionalDouble nominalLooks) {
        return SingleBands.learn(this, values, bands, nominalLooks);
    }
}
