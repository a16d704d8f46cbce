package org.snapdespeckle.core.internal.analysis;

import java.util.List;
import org.snapdespeckle.core.internal.raster.Plane;

/** Clipping at the top of a band's range, which makes bright ground look flat. */
final class Saturation {
    /**
     * How many pixels must have the greatest value.
     *
     * @param count speckle alone hardly ever gives it twice
     * @param share fewer, such as the brightest targets of a product, change no measurement
     */
    private record Thresholds(int count, double share) {}

    private static final Thresholds THRESHOLDS = new Thresholds(16, 5e-4);

    private Saturation() {}

    /** The value at which the windows are clipped, or infinity. A band of one value is not clipped. */
    static float in(List<Plane> windows) {
        float greatest = 0;
        int count = 0;
        int positive = 0;
        for (Plane window : windows) {
            for (int y = 0; y < window.height(); y++) {
                for (float value : window.row(y)) {
                    if (value > 0 && value <= Float.MAX_VALUE) {
                        positive++;
                        count = value > greatest ? 1 : value == greatest ? count + 1 : count;
                        greatest = value > greatest ? value : greatest;
                    }
                }
            }
        }
        boolean piled = count > Math.max(THRESHOLDS.count, THRESHOLDS.share * positive) && count < positive;
        return piled ? greatest : Float.POSITIVE_INFINITY;
    }
}
