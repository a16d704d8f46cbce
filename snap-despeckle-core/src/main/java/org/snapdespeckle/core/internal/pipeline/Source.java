package org.snapdespeckle.core.internal.pipeline;

import java.util.List;
import java.util.function.Function;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * The pixels of a group's channels, which have one size.
 *
 * @param pixels reads a region within the bounds, of every channel
 */
public record Source(Region bounds, Function<Region, List<Plane>> pixels) {
    /** Each band is a channel. */
    public static Source of(List<? extends IntensitySource> bands) {
        return new Source(
                bands.get(0).bounds(),
                region -> bands.stream()
                        .map(band -> Plane.of(region.width(), region.height(), band.read(region)))
                        .toList());
    }
}
