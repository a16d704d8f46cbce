package org.snapdespeckle.core.internal.method.learned;

import java.util.List;
import java.util.OptionalDouble;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.group.PairPlan;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.FilterDesign;
import org.snapdespeckle.core.internal.method.Tuning;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.pipeline.BandFilter;
import org.snapdespeckle.core.internal.pipeline.BandsPlan;
import org.snapdespeckle.core.internal.pipeline.Plan;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** The controls of the learned filter, and the choice between one band and two. */
public final class LearnedDesign implements FilterDesign {
    private static final Parameter POLARISATIONS = Parameter.choice(
                    "polarisations", "Polarisations", "joint", "joint", "separate")
            .described("Whether VV and VH, or HH and HV, of one date are filtered together.");

    /** The network knows pairs whose speckle is alike; this is how far they may differ. */
    private static final double LOOKS_FACTOR = 1.8;

    private static final double CORRELATION_DIFFERENCE = 0.2;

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
        if (grouping(values) == Grouping.SEPARATE
                || bands.size() != 2
                || !bands.get(0).bounds().equals(bands.get(1).bounds())) {
            return BandsPlan.learn(this, values, bands, nominalLooks);
        }
        BandAnalysis first = BandAnalysis.of(bands.get(0), values.brief(nominalLooks));
        BandAnalysis second = BandAnalysis.beside(first.model(), bands.get(1), values.brief(nominalLooks));
        Speckle a = first.model().speckle();
        Speckle b = second.model().speckle();
        if (!alike(a, b)) {
            return BandsPlan.learn(this, values, bands, nominalLooks);
        }
        List<BandFilter> filters = List.of(
                BandFilter.learn(this, values, bands.get(0), first),
                BandFilter.learn(this, values, bands.get(1), second));
        Speckle between = new Speckle(
                Math.sqrt(a.looks() * b.looks()),
                (a.correlationX() + b.correlationX()) / 2,
                (a.correlationY() + b.correlationY()) / 2);
        return new PairPlan(filters, filter(values, between));
    }

    private static boolean alike(Speckle a, Speckle b) {
        return Math.max(a.looks(), b.looks()) < LOOKS_FACTOR * Math.min(a.looks(), b.looks())
                && Math.abs(a.correlationX() - b.correlationX()) < CORRELATION_DIFFERENCE
                && Math.abs(a.correlationY() - b.correlationY()) < CORRELATION_DIFFERENCE;
    }

    private static LearnedFilter filter(Values values, Speckle speckle) {
        return LearnedFilter.of(values.text(Tuning.PRESET), values.number(Tuning.STRENGTH), speckle);
    }
}
