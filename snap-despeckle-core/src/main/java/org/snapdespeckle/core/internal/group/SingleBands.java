package org.snapdespeckle.core.internal.group;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.FilterDesign;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.pipeline.Channel;
import org.snapdespeckle.core.internal.pipeline.Estimator;
import org.snapdespeckle.core.internal.pipeline.Pipeline;
import org.snapdespeckle.core.internal.pipeline.Source;
import org.snapdespeckle.core.internal.tiling.BlockCache;
import org.snapdespeckle.core.internal.tiling.BlockGrid;

/** Filters each band by itself. */
public record SingleBands(List<Channel> channels) implements Plan {
    public static SingleBands learn(
            FilterDesign design, Values values, List<? extends IntensitySource> bands, OptionalDouble nominalLooks) {
        return new SingleBands(bands.stream()
                .map(band -> channel(design, values, band, BandAnalysis.of(band, values.brief(nominalLooks))))
                .toList());
    }

    /** Prepares a method for a band. */
    static Channel channel(FilterDesign design, Values values, IntensitySource band, BandAnalysis analysis) {
        return new Channel(analysis, design.learn(values, new BandSample(band, analysis)));
    }

    @Override
    public List<BandAnalysis> analyses() {
        return channels.stream().map(Channel::report).toList();
    }

    @Override
    public List<IntensitySource> apply(List<? extends IntensitySource> bands) {
        BlockCache cache = BlockCache.sizedForHeap();
        return IntStream.range(0, bands.size())
                .<IntensitySource>mapToObj(k -> {
                    Channel channel = channels.get(k);
                    Source source = Source.of(List.of(bands.get(k)));
                    return new BlockGrid(
                            source.bounds(),
                            channel.overlap(),
                            cache,
                            block -> Pipeline.of(channel)
                                    .filter(source, block, Estimator.each(channel.filter()))
                                    .get(0)
                                    .values());
                })
                .toList();
    }
}
