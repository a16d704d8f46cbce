package org.snapdespeckle.core.internal.mask;

import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * A part of a band on its way through the pipeline.
 *
 * @param region where it lies, in cells of the band's grid; it may reach beyond the band, into its mirror image
 * @param values intensity in units of the band's median; NaN in gaps until they are filled
 */
public record Window(Region region, Plane values, Mask mask) {
    /** Sorts the pixels of an image that is in units of the median and has no fill. */
    public static Window of(Region region, Plane values, Levels levels) {
        return new Window(region, values, Mask.of(values, levels.saturation() * (1 / levels.median())));
    }

    /** The same pixels with other values. The mask is shared. */
    public Window with(Plane other) {
        return new Window(region, other, mask);
    }

    /** A region within this one. */
    public Window part(Region wanted) {
        return wanted.equals(region)
                ? this
                : new Window(
                        wanted,
                        values.part(region, wanted),
                        mask.part(wanted.x() - region.x(), wanted.y() - region.y(), wanted.width(), wanted.height()));
    }

    /** The values where they tell of the speckle, and NaN elsewhere. */
    public Plane measurable() {
        return mask.without(Mask.Kind.SATURATED, values);
    }
}
