package org.snapdespeckle.core.internal.method.baseline;

import java.util.Arrays;
import org.snapdespeckle.core.internal.raster.Plane;

/** The median over a square. It lies below the mean of speckle, by 1.5 dB at one look, and is not corrected for it. */
record PlainMedian(int radius) implements LocalFilter {
    @Override
    public double estimate(Plane intensity, int x, int y) {
        int side = 2 * radius + 1;
        float[] pixels = new float[side * side];
        for (int row = 0; row < side; row++) {
            System.arraycopy(intensity.row(y - radius + row), x - radius, pixels, row * side, side);
        }
        Arrays.sort(pixels);
        return pixels[pixels.length / 2];
    }
}
