package org.snapdespeckle.core.internal.method.patchordering;

import java.io.Serializable;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * The logarithm of intensity without its bias (equation 7), and without the deepest nulls of speckle, which sparse
 * coding would take for structure and keep as black dots.
 *
 * @param bias the mean of log speckle
 * @param depth how far a pixel may lie below the mean logarithm of its 3 x 3 square
 */
record Logarithm(float bias, float depth) implements Serializable {
    /** At one look, about one pixel in a hundred lies deeper; at two or more, almost none. */
    private static final double SINGLE_LOOK_DEPTH = 3.8;

    static Logarithm of(Speckle speckle) {
        return new Logarithm((float) speckle.logMean(), (float) (SINGLE_LOOK_DEPTH / Math.min(1, speckle.looks())));
    }

    Plane apply(Plane intensity) {
        Plane log = intensity.log(-bias);
        Plane mean = Blur.box(1).apply(log);
        for (int y = 0; y < log.height(); y++) {
            limitDepth(mean.row(y), log.row(y));
        }
        return log;
    }

    private void limitDepth(float[] mean, float[] log) {
        for (int x = 0; x < log.length; x++) {
            log[x] = Math.max(log[x], mean[x] - depth);
        }
    }
}
