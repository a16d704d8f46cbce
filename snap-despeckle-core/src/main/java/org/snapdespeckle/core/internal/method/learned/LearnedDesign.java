package org.snapdespeckle.core.internal.method.learned;

import java.util.List;
import java.util.OptionalDouble;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.internal.group.DualPolarisation;
import org.snapdespeckle.core.internal.group.Plan;
import org.snapdespeckle.core.internal.group.SingleBands;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.FilterDesign;
import org.snapdespeckle.core.internal.method.Tuning;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** The controls of the learned filter, and the choice between one band and two. */
public final class LearnedDesign implements FilterDesign {
    private static final Parameter POLARISATIONS = Parameter.choice(
                    "polarisations", "Polarisations", "joint", "joint", "separate")
            .described("Whether VV and VH, or HH and HV, of one date are filtered together.");

    @Override
    public List<Parameter> parameters() {
        return List.of(Tuning.PRESET, Tuning.STRENGTH, POLARISATIONS);
    }

    @Override
    public Grouping grouping(Values values) {
        return values.text(POLARISATIONS).equals("joint") ? Grouping.POLARISATIONS : Grouping.SEPARATE;
    }

    @Override
    public BlockFilter learn(Values values, BandSample scene) {
        return forSpeckle(values, scene.speckle());
    }

    /** The filter needs nothing of a scene but its speckle. */
    public static BlockFilter forSpeckle(Values values, Speckle speckle) {
        return filter(values, speckle);
    }

    @Override
    public Plan plan(Values values, List<? extends IntensitySource> bands, OptionalDouble nominalLooks) {
        return grouping(values) == Grouping.POLARISATIONS && bands.size() == 2
                ? DualPolarisation.learn(this, speckle -> filter(values, speckle), values, bands, nominalLooks)
                : SingleBands.learn(this, values, bands, nominalLooks);
    }

    private static LearnedFilter filter(Values values, Speckle speckle) {
        return LearnedFilter.of(values.text(Tuning.PRESET), values.number(Tuning.STRENGTH), speckle);
    }
}
