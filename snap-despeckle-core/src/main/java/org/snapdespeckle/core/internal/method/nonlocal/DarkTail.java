package org.snapdespeckle.core.internal.method.nonlocal;

import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * Cuts the long dark tail of log speckle, whose lone pixels would pass a threshold and stay as pinpricks. Dark lines
 * and areas are safe: their pixels have a neighbour as dark.
 */
final class DarkTail {
    private DarkTail() {}

    /** Returns a copy in which no pixel lies more than a margin below all its eight neighbours. */
    static Plane cut(Plane image, float margin) {
        Plane out = image.blank();
        float[] column = new float[image.width()];
        float[] side = new float[image.width()];
        for (int y = 0; y < image.height(); y++) {
            float[] least = out.row(y);
            Rows.min(image.mirroredRow(y - 1), image.mirroredRow(y + 1), least);
            Rows.min(least, image.row(y), column);
            for (int dx = -1; dx <= 1; dx += 2) {
                Rows.shift(column, dx, side);
                Rows.min(least, side, least);
            }
            lift(image.row(y), margin, least);
        }
        return out;
    }

    private static void lift(float[] row, float margin, float[] least) {
        for (int x = 0; x < least.length; x++) {
            least[x] = Math.max(row[x], least[x] - margin);
        }
    }
}
