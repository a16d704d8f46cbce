package org.snapdespeckle.core.internal.group;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.method.FilterDesign;
import org.snapdespeckle.core.internal.method.PairFilter;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.pipeline.Channel;
import org.snapdespeckle.core.internal.pipeline.Estimator;
import org.snapdespeckle.core.internal.pipeline.Pipeline;
import org.snapdespeckle.core.internal.pipeline.Source;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;
import org.snapdespeckle.core.internal.tiling.BlockGrid;

/** Filters two polarisations together. Where only one of them holds a signal, it is filtered by itself. */
public record DualPolarisation(Pipeline pipeline, PairFilter pair) implements Plan, Estimator {
    /**
     * How far the speckle of two bands may differ. The network has only seen pairs whose speckle is alike.
     *
     * @param looks as a factor; noise in the weaker band alone makes less
     * @param correlation as a difference, which measuring on little flat ground stays within
     */
    private record Thresholds(double looks, double correlation) {}

    private static final Thresholds THRESHOLDS = new Thresholds(1.8, 0.2);

    /** Plans two bands together, or each by itself and with a warning when they are unlike. */
    public static Plan learn(
            FilterDesign design,
            Function<Speckle, PairFilter> pair,
            Values values,
            List<? extends IntensitySource> bands,
            OptionalDouble nominalLooks) {
        String obstacle = "The two bands differ in size";
        if (bands.get(0).bounds().equals(bands.get(1).bounds())) {
            BandAnalysis first = BandAnalysis.of(bands.get(0), values.brief(nominalLooks));
            BandAnalysis second = BandAnalysis.beside(first, bands.get(1), values.brief(nominalLooks));
            Speckle a = first.speckle();
            Speckle b = second.speckle();
            if (alike(a, b)) {
                return new DualPolarisation(
                        Pipeline.of(
                                SingleBands.channel(design, values, bands.get(0), first),
                                SingleBands.channel(design, values, bands.get(1), second)),
                        pair.apply(a.mean(b)));
            }
            obstacle = "The two bands differ too much in the looks or the correlation of their speckle";
        }
        List<String> warning = List.of(obstacle + ", so each is filtered by itself.");
        return new SingleBands(SingleBands.learn(design, values, bands, nominalLooks).channels().stream()
                .map(channel -> new Channel(channel.analysis().withWarnings(warning), channel.filter()))
                .toList());
    }

    private static boolean alike(Speckle a, Speckle b) {
        return Math.max(a.looks(), b.looks()) < THRESHOLDS.looks * Math.min(a.looks(), b.looks())
                && Math.abs(a.correlationX() - b.correlationX()) < THRESHOLDS.correlation
                && Math.abs(a.correlationY() - b.correlationY()) < THRESHOLDS.correlation;
    }

    @Override
    public List<BandAnalysis> analyses() {
        return pipeline.channels().stream().map(Channel::report).toList();
    }

    @Override
    public List<IntensitySource> apply(List<? extends IntensitySource> bands) {
        Source source = Source.of(bands);
        return BlockGrid.together(
                source.bounds(),
                pipeline.channels().get(0).overlap(),
                bands.size(),
                block -> pipeline.filter(source, block, this).stream()
                        .map(Window::values)
                        .toList());
    }

    @Override
    public List<Plane> estimate(List<Window> channels) {
        List<Plane> estimates =
                pair.together(channels.get(0).values(), channels.get(1).values());
        for (int k = 0; k < 2; k++) {
            Window own = channels.get(k);
            Mask other = channels.get(1 - k).mask();
            if (other.hasGapsBeyond(own.mask())) {
                Plane alone = pipeline.channels()
                        .get(k)
                        .filter()
                        .apply(own.values(), own.mask().certainty());
                Plane estimate = estimates.get(k);
                other.forEach(Mask.Kind.GAP, (x, y) -> estimate.row(y)[x] = alone.row(y)[x]);
            }
        }
        return estimates;
    }
}
