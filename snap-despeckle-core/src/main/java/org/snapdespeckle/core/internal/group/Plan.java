package org.snapdespeckle.core.internal.group;

import java.io.Serializable;
import java.util.List;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;

/** What stands behind a {@link org.snapdespeckle.core.FilterPlan}. */
public interface Plan extends Serializable {
    /** What was found in each band, with the method's own warnings. */
    List<BandAnalysis> analyses();

    List<IntensitySource> apply(List<? extends IntensitySource> bands);
}
