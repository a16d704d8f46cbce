package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

/** The mean of intensity over a square. */
record Boxcar(int radius) implements BaselineFilter {
    @Override
    public int halo() {
        return radius;
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        return Blur.box(radius).apply(intensity);
    }
}
