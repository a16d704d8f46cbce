package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * Differences of neighbouring pixels, with nothing flowing across the borders. Each backward difference is the negative
 * adjoint of its forward one.
 */
final class Differences {
    private Differences() {}

    static Plane forwardX(Plane image) {
        return image.window(1, 0, image.width(), image.height()).plus(-1, image);
    }

    static Plane forwardY(Plane image) {
        return image.window(0, 1, image.width(), image.height()).plus(-1, image);
    }

    static Plane backwardX(Plane flux) {
        Plane out = flux.blank();
        int last = flux.width() - 1;
        for (int y = 0; y < flux.height(); y++) {
            float[] row = out.row(y);
            System.arraycopy(flux.row(y), 0, row, 1, last);
            row[last] += flux.row(y)[last];
            Rows.subtract(flux.row(y), row, row);
        }
        return out;
    }

    static Plane backwardY(Plane flux) {
        Plane out = flux.blank();
        for (int y = 0; y < flux.height() - 1; y++) {
            Rows.addScaled(1, flux.row(y), out.row(y));
            Rows.addScaled(-1, flux.row(y), out.row(y + 1));
        }
        return out;
    }
}
