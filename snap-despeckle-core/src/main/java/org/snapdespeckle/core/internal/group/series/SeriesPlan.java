package org.snapdespeckle.core.internal.group.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.group.Plan;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.pipeline.Estimator;
import org.snapdespeckle.core.internal.pipeline.Pipeline;
import org.snapdespeckle.core.internal.pipeline.Source;
import org.snapdespeckle.core.internal.raster.MirrorFill;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.stage.NoiseOffset;
import org.snapdespeckle.core.internal.tiling.BlockCache;
import org.snapdespeckle.core.internal.tiling.BlockGrid;

/**
 * Ratio-based despeckling of a time series, after RABASAR (Zhao and others, 2019): despeckle the mean of the dates,
 * filter each date's ratio to this super-image, and multiply back. The ratio is almost featureless, so it can be
 * smoothed far more than the date itself. Each date goes through the pipeline by itself, so few are in memory at once.
 */
record SeriesPlan(List<Date> dates, SuperImageFilter superFilter) implements Plan {
    /** Over the number of dates, this is the least share of the date that is filtered alone. */
    private static final float ALONE = 1.15f;

    private record Key(Region block) {}

    @Override
    public List<BandAnalysis> analyses() {
        List<BandAnalysis> analyses = new ArrayList<>(
                dates.stream().map(date -> date.channel().report()).toList());
        analyses.set(0, analyses.get(0).withWarnings(superFilter.warnings()));
        return analyses;
    }

    @Override
    public List<IntensitySource> apply(List<? extends IntensitySource> bands) {
        BlockCache cache = BlockCache.sizedForHeap();
        return IntStream.range(0, bands.size())
                .<IntensitySource>mapToObj(t -> new BlockGrid(
                        bands.get(t).bounds(),
                        dates.get(t).channel().overlap(),
                        cache,
                        block -> filter(bands, t, block, cache)))
                .toList();
    }

    private Plane filter(List<? extends IntensitySource> bands, int t, Region block, BlockCache cache) {
        Pipeline pipeline = Pipeline.of(dates.get(t).channel());
        Region cells = pipeline.cellsFor(bands.get(t).bounds(), block).grown(NoiseOffset.MARGIN);
        BlockCache.Entry shared =
                cache.entry(new Key(block), 3 * cells.area(), bands.size(), () -> superImages(bands, cells));
        Estimator byRatio = channels -> List.of(estimate(
                dates.get(t),
                channels.get(0),
                LastingChange.superImageOf(t, shared.get())
                        .part(cells, channels.get(0).region())));
        Plane out = pipeline.filter(Source.of(List.of(bands.get(t))), block, byRatio)
                .get(0)
                .values();
        shared.used(1);
        return out;
    }

    /** Reads each date three times, and keeps none. */
    private Plane superImages(List<? extends IntensitySource> bands, Region cells) {
        Region window = cells.grown(superFilter.halo());
        IntFunction<Plane> read = t -> dates.get(t).read(bands.get(t), window);
        SuperImage mean = new SuperImage(window);
        LastingChange change =
                new LastingChange(cells, dates.stream().map(Date::speckle).toList());
        for (int t = 0; t < dates.size(); t++) {
            Plane date = read.apply(t);
            mean.survey(date);
            change.survey(date.part(window, cells));
        }
        for (int t = 0; t < dates.size(); t++) {
            Plane date = read.apply(t);
            mean.add(date, dates.get(t).speckle());
            change.add(date.part(window, cells));
        }
        for (int t = 0; t < change.datesToScan(); t++) {
            change.scan(t, read.apply(t).part(window, cells));
        }
        return change.withSuperImage(superFilter.apply(mean.mean(), mean.count()));
    }

    /** Filters the date's ratio to the super-image; where the two contradict each other, the date alone. */
    private Plane estimate(Date date, Window window, Plane guide) {
        BlockFilter filter = date.channel().filter();
        Plane certainty = window.mask().certainty();
        Plane out = filter.apply(ratio(window, guide), certainty).times(guide);
        Plane alone = filter.apply(window.values(), certainty);
        Plane share = ChangeTest.of(window.mask().without(Mask.Kind.GAP, window.values()), guide, date.speckle());
        for (int y = 0; y < out.height(); y++) {
            blend(alone.row(y), share.row(y), ALONE / dates.size(), out.row(y));
        }
        return out;
    }

    /** In gaps and at targets the date has no measurement, so the ratio beside them stands in. */
    private static Plane ratio(Window window, Plane guide) {
        Plane ratio = window.values().dividedBy(guide);
        Plane measured = guide.filled(1);
        window.mask().forEachKept((x, y) -> measured.row(y)[x] = 0);
        MirrorFill.apply(ratio, measured, MirrorFill.GLIDE);
        return ratio;
    }

    /** The date alone always has some share: its errors differ from the ratio's, and it has no ghost. */
    private static void blend(float[] alone, float[] share, float least, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] += Math.max(least, share[x]) * (alone[x] - out[x]);
        }
    }
}
