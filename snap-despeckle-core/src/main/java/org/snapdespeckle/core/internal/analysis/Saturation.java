package org.snapdespeckle.core.internal.analysis;

import java.util.List;
import org.snapdespeckle.core.internal.raster.Plane;

/** Clipping at the top of a band's range, which makes bright ground look flat. */
final class Saturation {
    /** Speckle alone hardly ever gives its greatest value twice. */
    private static final int PILE = 16;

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
        return count > Math.max(PILE, positive / 2000) && count < positive ? greatest : Float.POSITIVE_INFINITY;
    }

    /** The windows, invalid where they are clipped. */
    static List<Plane> masked(List<Plane> windows, float saturation) {
        if (Float.isInfinite(saturation)) {
            return windows;
        }
        List<Plane> masked = windows.stream().map(Plane::copy).toList();
        for (Plane window : masked) {
            for (int y = 0; y < window.height(); y++) {
                float[] row = window.row(y);
                for (int x = 0; x < row.length; x++) {
                    row[x] = row[x] >= saturation ? Float.NaN : row[x];
                }
            }
        }
        return masked;
    }
}
