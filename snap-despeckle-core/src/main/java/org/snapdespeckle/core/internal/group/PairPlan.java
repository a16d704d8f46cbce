package org.snapdespeckle.core.internal.group;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.core.internal.method.PairFilter;
import org.snapdespeckle.core.internal.pipeline.BandFilter;
import org.snapdespeckle.core.internal.pipeline.Plan;
import org.snapdespeckle.core.internal.pipeline.WindowFilter;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.stage.Stabilised;
import org.snapdespeckle.core.internal.tiling.BlockCache;
import org.snapdespeckle.core.internal.tiling.BlockGrid;

/**
 * Filters two bands together. Where only one of them holds a signal, it is filtered by itself.
 *
 * @param filters for each band alone; they share their grid and halo
 */
public record PairPlan(List<BandFilter> filters, PairFilter pair) implements Plan {
    private record Key(Region block) {}

    @Override
    public List<SpeckleStatistics> statistics() {
        return filters.stream().map(BandFilter::statistics).toList();
    }

    @Override
    public List<IntensitySource> apply(List<? extends IntensitySource> bands) {
        BlockCache cache = BlockCache.sizedForHeap();
        return IntStream.range(0, 2)
                .<IntensitySource>mapToObj(k ->
                        new BlockGrid(bands.get(k).bounds(), filters.get(k).overlap(), cache, block -> {
                            BlockCache.Entry both =
                                    cache.entry(new Key(block), 2 * block.area(), 2, () -> stacked(bands, block));
                            Plane pixels = both.get().window(0, k * block.height(), block.width(), block.height());
                            both.used(1);
                            return pixels;
                        }))
                .toList();
    }

    /** The first band's block above the second's. */
    private Plane stacked(List<? extends IntensitySource> bands, Region block) {
        List<Stabilised> seen = new ArrayList<>();
        for (int k = 0; k < 2; k++) {
            seen.add(filters.get(k).read(bands.get(k), block));
        }
        if (seen.get(0).margin() != seen.get(1).margin()) {
            int plain = seen.get(0).margin() == 0 ? 0 : 1;
            seen.set(plain, filters.get(plain).readCorrected(bands.get(plain), block));
        }
        List<Plane> estimates = WindowFilter.together(
                pair,
                filters.stream().map(BandFilter::window).toList(),
                seen.stream().map(Stabilised::values).toList());
        Plane both = new Plane(block.width(), 2 * block.height());
        for (int k = 0; k < 2; k++) {
            Plane pixels = filters.get(k).finish(bands.get(k), block, seen.get(k), estimates.get(k));
            for (int y = 0; y < block.height(); y++) {
                System.arraycopy(pixels.row(y), 0, both.row(k * block.height() + y), 0, block.width());
            }
        }
        return both;
    }
}
