package org.snapdespeckle.core.internal.method.nonlocal;

import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Removes the clouds that speckle coarser than a patch leaves on flat ground: where the estimate varies no more over a
 * wide window than such speckle does, it gives way to the window's mean.
 */
final class Flattening {
    private static final Blur WINDOW = Blur.gaussian(6);

    private Flattening() {}

    /** Changes a log estimate in place; {@code cloudVariance} is the variance at which it goes half the way. */
    static void apply(Plane estimate, float cloudVariance) {
        Plane squares = estimate.times(estimate);
        Plane meanSquare = WINDOW.apply(squares);
        Plane mean = squares;
        WINDOW.apply(estimate, mean);
        for (int y = 0; y < estimate.height(); y++) {
            pull(mean.row(y), meanSquare.row(y), 1 / cloudVariance, estimate.row(y));
        }
    }

    private static void pull(float[] mean, float[] meanSquare, float scale, float[] estimate) {
        for (int x = 0; x < estimate.length; x++) {
            float relief = (meanSquare[x] - mean[x] * mean[x]) * scale;
            estimate[x] += (mean[x] - estimate[x]) / (1 + relief * relief);
        }
    }
}
