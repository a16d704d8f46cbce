package org.snapdespeckle.core.internal.network;

import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;

/** The mean over about 24 x 24 pixels, against which a network sees an image, so that its scale does not matter. */
public final class LocalMean {
    private static final MultilookGrid CELLS = new MultilookGrid(8, 8);

    private LocalMean() {}

    /** The sides of the image are multiples of 8. */
    public static Plane of(Plane image) {
        return CELLS.interpolate(Blur.box(1).apply(CELLS.average(image)), image.bounds());
    }
}
