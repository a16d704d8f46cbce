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
import org.snapdespeckle.core.internal.analysis.Brief;
import org.snapdespeckle.core.internal.analysis.Corrections;
import org.snapdespeckle.core.internal.analysis.LooksDecision;
import org.snapdespeckle.core.internal.analysis.LooksDecision.Origin;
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

    /** Neighbouring pixels of an SLC are correlated, so a mean of n has about n to this power of looks. */
    private static final double INDEPENDENT = 0.75;

    /** Multilooking leaves no more than this in the noise. The rest of the magnitude's correlation is texture. */
    private static final double MULTILOOKED_CORRELATION = 0.35;

    /** The limits of the network's training. */
    private static final Speckle MOST = new Speckle(100, 0.8, 0.8);

    /** The looks are measured on so many of the sample's windows. */
    private static final int WINDOWS = 6;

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
        Brief brief = values.brief(nominalLooks);
        BandAnalysis analysis = BandAnalysis.of(magnitude, new Brief(Corrections.NONE, brief.looks(), nominalLooks));
        List<Patch> patches = sample(analysis, source);
        boolean fine = PhaseGrain.isFine(patches);
        if (fine && brief.corrections().coarseGrid()) {
            analysis = BandAnalysis.of(magnitude, brief);
            patches = sample(analysis, source);
        }
        analysis = analysis.withLooks(looks(analysis.looks(), patches, bands.size() == 4, nominalLooks));
        Speckle speckle = analysis.speckle();
        double most = fine || speckle.looks() == 1 ? MOST.correlationX() : MULTILOOKED_CORRELATION;
        Speckle told = new Speckle(
                Math.max(1, Math.min(speckle.looks(), MOST.looks())),
                Math.min(speckle.correlationX(), most),
                Math.min(speckle.correlationY(), most));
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

    private static List<Patch> sample(BandAnalysis analysis, Source source) {
        Pipeline pipeline = InterferogramPlan.pipeline(analysis);
        Region scene = analysis.grid().cellsOf(source.bounds());
        return analysis.sampled().stream()
                .limit(WINDOWS)
                .map(cells -> Patch.of(pipeline.seen(source, cells), scene))
                .toList();
    }

    /**
     * The looks of the interferogram, from those of its magnitude. Only a single look can be known from the data.
     * Otherwise texture lowers what is measured, so the metadata come first.
     */
    private static LooksDecision looks(LooksDecision own, List<Patch> patches, boolean pair, OptionalDouble nominal) {
        if (own.origin() == Origin.GIVEN) {
            return decision(own, own.speckle().looks(), Origin.GIVEN, List.of());
        }
        InterferogramLooks found = InterferogramLooks.in(patches, own.speckle());
        double ofMagnitude =
                own.isGuessed() ? Double.POSITIVE_INFINITY : own.speckle().looks();
        double stated = StrictMath.pow(Math.min(nominal.orElse(1), Parameter.LOOKS.max()), INDEPENDENT) * own.gain();
        double measured = found.looks().orElse(ofMagnitude < MOST.looks() ? ofMagnitude : 1);
        if (nominal.orElse(1) > 1) {
            return found.looks().orElse(0) > stated
                    ? decision(own, measured, Origin.ESTIMATED, List.of())
                    : decision(own, stated, Origin.METADATA, List.of());
        }
        if (pair || (own.ofPixels().looks() < SINGLE_LOOK && !own.isGuessed() && found.nulls())) {
            return decision(own, own.gain() > 1 ? Math.max(own.gain(), measured) : 1, Origin.ESTIMATED, List.of());
        }
        if (!found.coherent() && ofMagnitude / own.gain() < LONE_IMAGE) {
            throw new DespeckleException("This looks like one complex image, not like an interferogram: its phase is"
                    + " random everywhere. Co-register it with a second date and form their interferogram first. If it"
                    + " is a multilooked interferogram with little coherence, give looks.");
        }
        // A magnitude without speckle, as where only the phase was stored, tells nothing.
        double least = ofMagnitude < MOST.looks() ? Math.max(2, measured) : measured;
        String warning = String.format(
                Locale.ROOT,
                "The looks of this interferogram are not known: assuming %.2f. If it has more, as it often has on"
                        + " textured ground, the coherence reads too high. Give looks if you know them.",
                Math.max(1, least / own.gain()));
        return decision(own, least, found.looks().isPresent() ? Origin.ESTIMATED : Origin.FALLBACK, List.of(warning));
    }

    private static LooksDecision decision(LooksDecision own, double ofCells, Origin origin, List<String> warnings) {
        return new LooksDecision(
                own.speckle().withLooks(ofCells),
                own.ofPixels().withLooks(Math.max(1, ofCells / own.gain())),
                origin,
                0,
                warnings);
    }
}
