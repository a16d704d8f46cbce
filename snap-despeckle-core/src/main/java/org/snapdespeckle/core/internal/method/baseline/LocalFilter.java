package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.raster.Plane;

/** A filter that estimates each pixel from the square around it. */
interface LocalFilter extends BaselineFilter {
    /** The square has a side of twice this, plus one. */
    int radius();

    /** The estimate for a pixel that lies a halo or more from the image's edges. */
    double estimate(Plane intensity, int x, int y);

    @Override
    default int halo() {
        return radius();
    }

    @Override
    default Plane apply(Plane intensity, Plane certainty) {
        Plane estimate = intensity.copy();
        for (int y = halo(); y < intensity.height() - halo(); y++) {
            for (int x = halo(); x < intensity.width() - halo(); x++) {
                estimate.row(y)[x] = (float) estimate(intensity, x, y);
            }
        }
        return estimate;
    }
}
