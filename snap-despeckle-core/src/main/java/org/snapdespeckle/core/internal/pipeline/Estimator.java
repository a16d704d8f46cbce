package org.snapdespeckle.core.internal.pipeline;

import java.util.List;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.raster.Plane;

/** What a kind of input does at the heart of the pipeline. */
public interface Estimator {
    /**
     * Estimates the reflectivity of each channel.
     *
     * @param channels one region of each, under the terms of {@link BlockFilter#apply}
     */
    List<Plane> estimate(List<Window> channels);

    /** Filters each channel by itself. */
    static Estimator each(BlockFilter filter) {
        return channels -> channels.stream()
                .map(window -> filter.apply(window.values(), window.mask().certainty()))
                .toList();
    }
}
