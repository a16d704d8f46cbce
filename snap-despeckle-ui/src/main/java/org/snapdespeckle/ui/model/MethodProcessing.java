package org.snapdespeckle.ui.model;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.ops.OperatorParameters;
import org.snapdespeckle.ui.model.SourceBands.Channel;
import org.snapdespeckle.ui.model.SourceBands.Selection;

/** A despeckling method, run as its operator runs it. */
record MethodProcessing(Method method) implements Processing {
    @Override
    public List<Channel> members(Map<String, String> values, Selection selection, Channel channel) {
        Settings settings = OperatorParameters.settings(method, values);
        return settings.grouping() == Grouping.SEPARATE ? List.of(channel) : selection.filteredWith(channel, settings);
    }

    @Override
    public Prepared prepare(
            Map<String, String> values, int group, List<IntensitySource> bands, OptionalDouble nominalLooks) {
        Settings settings = OperatorParameters.settings(method, values);
        // The coherence that may follow an interferogram's i and q is there for SNAP's filter only.
        int taken = settings.grouping() == Grouping.INTERFEROGRAM ? 2 : bands.size();
        FilterPlan plan = FilterPlan.learn(settings, bands.subList(0, taken), nominalLooks);
        return new Prepared(plan.statistics(), sources -> plan.apply(sources.subList(0, taken)));
    }
}
