package org.snapdespeckle.core.internal.group.series;

import java.util.ArrayList;
import java.util.List;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.core.internal.pipeline.BandFilter;
import org.snapdespeckle.core.internal.pipeline.Plan;
import org.snapdespeckle.core.internal.pipeline.WindowFilter;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Windows;
import org.snapdespeckle.core.internal.stage.Stabilised;
import org.snapdespeckle.core.internal.tiling.BlockCache;
import org.snapdespeckle.core.internal.tiling.BlockGrid;

/**
 * Ratio-based despeckling of a time series: despeckle the mean of the dates, filter each date's ratio to it, and
 * multiply back. The ratio is almost featureless, so it can be smoothed far more than the date itself.
 */
record SeriesPlan(List<Date> dates, SuperImageFilter meanFilter) implements Plan {
    /** The guide stays within this factor of the median, so that ratios to it stay finite. */
    private static final float GUIDE_RANGE = 1e7f;

    private record MeanKey(Region block) {}

    @Override
    public List<SpeckleStatistics> statistics() {
        return dates.stream().map(date -> date.filter().statistics()).toList();
    }

    @Override
    public List<IntensitySource> apply(List<? extends IntensitySource> bands) {
        BlockCache cache = BlockCache.sizedForHeap();
        List<IntensitySource> filtered = new ArrayList<>();
        for (int t = 0; t < bands.size(); t++) {
            IntensitySource band = bands.get(t);
            Date date = dates.get(t);
            BandFilter filter = date.filter();
            filtered.add(new BlockGrid(band.bounds(), filter.overlap(), cache, block -> {
                Region window = filter.model()
                        .cellsFor(band, block)
                        .grown(filter.window().halo() + Stabilised.MARGIN);
                BlockCache.Entry mean = cache.entry(
                        new MeanKey(block),
                        window.area(),
                        bands.size(),
                        () -> meanFilter.apply(SuperImage.of(bands, dates, window.grown(meanFilter.halo()))));
                Stabilised seen = filter.read(band, block);
                Plane estimate =
                        filter(date, seen.values(), Windows.inset(mean.get(), Stabilised.MARGIN - seen.margin()));
                mean.used(1);
                return filter.finish(band, block, seen, estimate);
            }));
        }
        return List.copyOf(filtered);
    }

    /** Filters the date's ratio to the mean; where the two contradict each other, the date alone. */
    private static Plane filter(Date date, Plane intensity, Plane mean) {
        WindowFilter filter = date.filter().window();
        Plane guide = mean.copy();
        for (int y = 0; y < guide.height(); y++) {
            makeDivisible(guide.row(y));
        }
        Plane out = filter.applyToRatio(intensity, guide);
        Plane alone = filter.apply(intensity);
        Plane share = ChangeTest.of(intensity, mean, date.speckle())
                .window(filter.halo(), filter.halo(), out.width(), out.height());
        for (int y = 0; y < out.height(); y++) {
            blend(alone.row(y), share.row(y), out.row(y));
        }
        return out;
    }

    private static void makeDivisible(float[] guide) {
        for (int x = 0; x < guide.length; x++) {
            guide[x] = Float.isFinite(guide[x]) ? Math.max(1 / GUIDE_RANGE, Math.min(guide[x], GUIDE_RANGE)) : 1;
        }
    }

    private static void blend(float[] alone, float[] share, float[] out) {
        for (int x = 0; x < out.length; x++) {
            if (Float.isFinite(out[x])) {
                out[x] += share[x] * (alone[x] - out[x]);
            }
        }
    }
}
