package org.snapdespeckle.core.internal.method.diffusion;

import java.util.stream.IntStream;
import org.snapdespeckle.core.internal.method.BandSample.Excerpt;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * A window with the pixels that count as flat ground.
 *
 * @param pixels as {@code y * width + x}, ascending
 */
record Homogeneous(Plane intensity, int[] pixels) {
    private static final int RADIUS = 3;

    /** All measured pixels of a window that is known to be flat. */
    static Homogeneous all(Excerpt window) {
        float[] certainty = window.certainty().toArray();
        return new Homogeneous(
                window.intensity(),
                IntStream.range(0, certainty.length)
                        .filter(k -> certainty[k] > 0)
                        .toArray());
    }

    /** The measured pixels whose 7 x 7 neighbourhood varies no more than speckle does. */
    static Homogeneous find(Excerpt window, double looks) {
        Plane intensity = window.intensity();
        float[] mean = Blur.box(RADIUS).apply(intensity).toArray();
        float[] meanSquare = Blur.box(RADIUS).apply(intensity.times(intensity)).toArray();
        return new Homogeneous(
                intensity,
                IntStream.of(all(window).pixels)
                        .filter(k -> meanSquare[k] <= (1 + 1 / looks) * mean[k] * mean[k])
                        .toArray());
    }
}
