package org.snapdespeckle.core.internal.group.series;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.InnerFilter;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.pipeline.WindowFilter;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Despeckles the mean of the dates. Where dates are missing or left out, the mean has fewer looks; so there is a filter
 * for all dates, one for half of them and so on down to one, and each pixel takes the one nearest to its own count.
 */
record SuperImageFilter(int dates, List<WindowFilter> filters) implements Serializable {
    /** The speckle is that of the mean of all dates, on a scale whose median is about 1. */
    static SuperImageFilter of(Values values, int dates, Speckle speckle, double looksOfOne) {
        List<WindowFilter> filters = new ArrayList<>();
        for (int halvings = 0; halvings <= halvings(dates, 1); halvings++) {
            double looks = Math.max(looksOfOne, speckle.looks() / (1 << halvings));
            Speckle fewer = new Speckle(looks, speckle.correlationX(), speckle.correlationY());
            BlockFilter filter = InnerFilter.of(values, fewer);
            filters.add(new WindowFilter(filter, filter.restoration(), fewer, 1));
        }
        return new SuperImageFilter(dates, List.copyOf(filters));
    }

    int halo() {
        return filters.get(0).halo();
    }

    /** Returns the window without its halo. */
    Plane apply(SuperImage window) {
        int halo = halo();
        int width = window.mean().width() - 2 * halo;
        int height = window.mean().height() - 2 * halo;
        Plane out = window.mean().window(halo, halo, width, height);
        Plane[] results = new Plane[filters.size()];
        for (int y = 0; y < height; y++) {
            float[] count = window.count().row(y + halo);
            float[] row = out.row(y);
            for (int x = 0; x < width; x++) {
                if (count[x + halo] > 0) {
                    int k = halvings(dates, Math.max(1, Math.round(count[x + halo])));
                    if (results[k] == null) {
                        results[k] = filters.get(k).apply(window.mean());
                    }
                    row[x] = results[k].row(y)[x];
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
