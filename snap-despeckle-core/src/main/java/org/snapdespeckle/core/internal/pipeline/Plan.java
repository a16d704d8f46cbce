package org.snapdespeckle.core.internal.pipeline;

import java.io.Serializable;
import java.util.List;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.SpeckleStatistics;

/** What stands behind a {@link org.snapdespeckle.core.FilterPlan}. */
public interface Plan extends Serializable {
    List<SpeckleStatistics> statistics();

    List<IntensitySource> apply(List<? extends IntensitySource> bands);
}
