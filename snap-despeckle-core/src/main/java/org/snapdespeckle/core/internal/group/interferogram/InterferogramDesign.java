package org.snapdespeckle.core.internal.group.interferogram;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.analysis.Corrections;
import org.snapdespeckle.core.internal.analysis.LooksDecision;
import org.snapdespeckle.core.internal.group.Plan;
import org.snapdespeckle.core.internal.method.MethodDesign;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.pipeline.Pipeline;
import org.snapdespeckle.core.internal.pipeline.Source;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** The controls of the filter for interferograms, and the decision on their looks. */
public final class InterferogramDesign implements MethodDesign {
    private static final Parameter MIN_COHERENCE = Parameter.number("minCoherence", "Least coherence", "0", 0, 1)
            .described("Where the coherence is lower, as over water, the phase becomes no-data. 0 keeps all of it.");

    /** The magnitude of a single-look interferogram has 1 look at full coherence, and 1.63 without any. */
    private static final double SINGLE_LOOK = 1.72;

    /** The magnitude of one complex image has 3.3 looks on flat ground. */
    private static final double LONE_IMAGE = 3.8;

    /** The limits of the network's training. */
    private static final Speckle MOST = new Speckle(100, 0.8, 0.8);

    /** The looks are measured on so many of the sample's windows. */
    private static final int WINDOWS = 8;

    @Override
    public List<Parameter> parameters() {
        return List.of(MIN_COHERENCE);
    }

    @Override
    public Grouping grouping(Values values) {
        return Grouping.INTERFEROGRAM;
    }

    /** No noise is subtracted from complex images, and the looks of the magnitude follow the coherence. */
    @Override
    public List<Parameter> corrections() {
        return List.of(Corrections.COARSE_GRID);
    }

    @Override
    public Plan plan(Values values, List<? extends IntensitySource> bands, OptionalDouble nominalLooks) {
        check(bands);
        Source source = PhaseChannels.of(bands);
        IntensitySource magnitude = bands.get(0)
                .withPixels(region -> source.pixels().apply(region).get(0).toArray());
        BandAnalysis analysis = BandAnalysis.of(magnitude, values.brief(nominalLooks));
        if (analysis.looks().origin() == LooksDecision.Origin.ESTIMATED) {
            analysis = analysis.withLooks(looks(analysis, source, bands.size() == 4, nominalLooks));
        }
        Speckle speckle = analysis.speckle();
        Speckle told = new Speckle(
                Math.max(1, Math.min(speckle.looks(), MOST.looks())),
                Math.min(speckle.correlationX(), MOST.correlationX()),
                Math.min(speckle.correlationY(), MOST.correlationY()));
        return new InterferogramPlan(
                analysis, new PhaseInference(told), bands.size(), (float) values.number(MIN_COHERENCE));
    }

    private static void check(List<? extends IntensitySource> bands) {
        if (bands.size() != 2 && bands.size() != 4) {
            throw new DespeckleException(
                    "An interferogram has 2 bands, i and q, or the 4 of its two images, not " + bands.size() + ".");
        }
        if (bands.stream().map(IntensitySource::bounds).distinct().count() > 1) {
            throw new DespeckleException("The bands of an interferogram must have one size.");
        }
    }

    /** The analysis has measured the looks of the magnitude, which are not those of the interferogram. */
    private static LooksDecision looks(BandAnalysis analysis, Source source, boolean pair, OptionalDouble nominal) {
        LooksDecision own = analysis.looks();
        if (own.speckle().looks() < SINGLE_LOOK) {
            return decision(own, 1, LooksDecision.Origin.ESTIMATED, List.of());
        }
        Pipeline pipeline = InterferogramPlan.pipeline(analysis);
        Region scene = analysis.grid().cellsOf(source.bounds());
        InterferogramLooks found = InterferogramLooks.in(
                analysis.sampled().stream()
                        .limit(WINDOWS)
                        .map(cells -> Patch.of(pipeline.seen(source, cells), scene))
                        .toList(),
                own.speckle());
        if (found.looks().isPresent()) {
            return decision(own, found.looks().getAsDouble(), LooksDecision.Origin.ESTIMATED, List.of());
        }
        boolean multilooked = nominal.orElse(1) > 1;
        if (!found.coherent() && !pair && !multilooked && own.ofPixels().looks() < LONE_IMAGE) {
            throw new DespeckleException("This looks like one complex image, not like an interferogram: its phase is"
                    + " random everywhere. Co-register it with a second date and form their interferogram first. If it"
                    + " is a multilooked interferogram with little coherence, give looks.");
        }
        // A magnitude without speckle, as where only the phase was stored, tells nothing.
        double rough = own.speckle().looks() < MOST.looks() ? own.ofPixels().looks() : 1;
        double assumed = Math.min(nominal.orElse(rough), Parameter.LOOKS.max());
        String warning = String.format(
                Locale.ROOT,
                "The looks of this interferogram could not be measured: assuming %s%.2f. The coherence depends on them,"
                        + " so give looks if you know them.",
                nominal.isPresent() ? "the metadata's " : "",
                assumed);
        return decision(
                own,
                assumed * own.gain(),
                nominal.isPresent() ? LooksDecision.Origin.METADATA : LooksDecision.Origin.FALLBACK,
                List.of(warning));
    }

    private static LooksDecision decision(
            LooksDecision own, double ofCells, LooksDecision.Origin origin, List<String> warnings) {
        return new LooksDecision(
                own.speckle().withLooks(ofCells),
                own.ofPixels().withLooks(Math.max(1, ofCells / own.gain())),
                origin,
                0,
                warnings);
    }
}
