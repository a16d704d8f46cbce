package org.snapdespeckle.core.internal.group.series;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.method.InnerFilter;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.pipeline.Channel;
import org.snapdespeckle.core.internal.pipeline.Estimator;
import org.snapdespeckle.core.internal.pipeline.Pipeline;
import org.snapdespeckle.core.internal.pipeline.Source;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Despeckles the mean of the dates. Where dates are missing or left out, the mean has fewer looks; so there is a filter
 * for all dates, one for half of them and so on down to one, and each pixel takes the one nearest to its own count.
 */
record SuperImageFilter(int dates, List<Channel> filters) implements Serializable {
    /** The result stays within this factor of the median, so that ratios to it stay finite. */
    private static final float RANGE = 1e7f;

    /** The speckle is that of the mean of all dates, on a scale whose median is about 1. */
    static SuperImageFilter of(Values values, int dates, Speckle speckle, double looksOfOne) {
        return new SuperImageFilter(
                dates,
                IntStream.rangeClosed(0, halvings(dates, 1))
                        .mapToObj(k -> speckle.withLooks(Math.max(looksOfOne, speckle.looks() / (1 << k))))
                        .map(fewer -> new Channel(BandAnalysis.ideal(fewer), InnerFilter.of(values, fewer)))
                        .toList());
    }

    int halo() {
        return filters.get(0).halo();
    }

    List<String> warnings() {
        return filters.get(0).filter().warnings().stream()
                .map(warning -> "For the mean of the dates: " + warning)
                .toList();
    }

    /** Returns the mean of so many dates without its halo, positive and finite everywhere. */
    Plane apply(Plane mean, Plane counts) {
        Region all = mean.bounds();
        Region wanted = all.grown(-halo());
        Source source = new Source(all, region -> List.of(mean.part(all, region)));
        Plane out = new Plane(wanted.width(), wanted.height()).filled(1);
        Plane[] results = new Plane[filters.size()];
        for (int y = 0; y < out.height(); y++) {
            float[] count = counts.row(y + wanted.y());
            float[] row = out.row(y);
            for (int x = 0; x < row.length; x++) {
                if (count[x + wanted.x()] > 0) {
                    int k = halvings(dates, Math.max(1, Math.round(count[x + wanted.x()])));
                    if (results[k] == null) {
                        results[k] = Pipeline.of(filters.get(k))
                                .filter(
                                        source,
                                        wanted,
                                        Estimator.each(filters.get(k).filter()))
                                .get(0)
                                .values();
                    }
                    row[x] = Math.max(1 / RANGE, Math.min(results[k].row(y)[x], RANGE));
                }
            }
        }
        return out;
    }

    /** The binary logarithm of {@code dates / count}, rounded up unless a quarter or less of the dates is missing. */
    private static int halvings(int dates, int count) {
        int halvings = 0;
        while (count * (4L << halvings) < 3L * dates) {
            halvings++;
        }
        return halvings;
    }
}
