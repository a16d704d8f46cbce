package org.snapdespeckle.core.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.method.FilterDesign;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.tiling.BlockCache;
import org.snapdespeckle.core.internal.tiling.BlockGrid;

/** Filters each band by itself. */
public record BandsPlan(List<BandFilter> filters) implements Plan {
    public static BandsPlan learn(
            FilterDesign design, Values values, List<? extends IntensitySource> bands, OptionalDouble nominalLooks) {
        return new BandsPlan(bands.stream()
                .map(band -> BandFilter.learn(design, values, band, BandAnalysis.of(band, values.brief(nominalLooks))))
                .toList());
    }

    @Override
    public List<SpeckleStatistics> statistics() {
        return filters.stream().map(BandFilter::statistics).toList();
    }

    @Override
    public List<IntensitySource> apply(List<? extends IntensitySource> bands) {
        BlockCache cache = BlockCache.sizedForHeap();
        List<IntensitySource> filtered = new ArrayList<>();
        for (int k = 0; k < bands.size(); k++) {
            IntensitySource band = bands.get(k);
            BandFilter filter = filters.get(k);
            filtered.add(new BlockGrid(band.bounds(), filter.overlap(), cache, block -> filter.block(band, block)));
        }
        return List.copyOf(filtered);
    }
}
