package org.snapdespeckle.core.internal.group.matrix;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.core.internal.pipeline.Plan;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Windows;
import org.snapdespeckle.core.internal.tiling.BlockCache;
import org.snapdespeckle.core.internal.tiling.BlockGrid;

/** Serves the elements of filtered matrices. A block is filtered once, and waits until each element has taken it. */
record MatrixPlan(SpeckleStatistics speckle, MatrixFilter filter) implements Plan {

    @Override
    public List<SpeckleStatistics> statistics() {
        return Collections.nCopies(filter.whiten().count(), speckle);
    }

    @Override
    public List<IntensitySource> apply(List<? extends IntensitySource> bands) {
        BlockCache cache = BlockCache.sizedForHeap();
        int overlap = filter.window().filter().overlap();
        return IntStream.range(0, bands.size())
                .<IntensitySource>mapToObj(
                        e -> new BlockGrid(bands.get(e).bounds(), overlap, cache, b -> element(bands, cache, b, e)))
                .toList();
    }

    private Plane element(List<? extends IntensitySource> bands, BlockCache cache, Region block, int element) {
        Region window = block.grown(filter.window().halo());
        BlockCache.Entry all = cache.entry(
                block,
                bands.size() * block.area(),
                bands.size(),
                () -> filter.apply(
                        bands.stream().map(band -> Windows.read(band, window)).toList()));
        Plane pixels = all.get().window(0, element * block.height(), block.width(), block.height());
        all.used(1);
        return pixels;
    }
}
