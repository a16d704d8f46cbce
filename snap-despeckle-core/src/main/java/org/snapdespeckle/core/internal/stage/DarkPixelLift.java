package org.snapdespeckle.core.internal.stage;

import org.snapdespeckle.core.internal.mask.DarkPixels;
import org.snapdespeckle.core.internal.mask.Levels;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** Raises the clipped pixels that are still darker than speckle can make them to the level of their neighbours. */
public record DarkPixelLift(Speckle speckle) implements Stage {
    @Override
    public Window forward(Window window) {
        if (!window.mask().has(Mask.Kind.CLIPPED)) {
            return window;
        }
        float below = (float) Math.min(0.01, speckle.quantile(1e-3) / 10);
        Plane in = window.values();
        Plane out = in.sharingRows();
        window.mask().forEach(Mask.Kind.CLIPPED, (x, y) -> {
            float value = in.row(y)[x];
            // The dearer test is spared for most: no line is brighter than the brightest neighbour.
            float brightest = brightestNeighbour(in, x, y);
            if (value <= Levels.SILENCE || value < below * brightest) {
                float darkest = DarkPixels.darkestLine(in, x, y);
                if (value <= Levels.SILENCE || value < below * darkest) {
                    out.ownRow(y, in)[x] = Math.max(darkest, Math.max(brightest / 100, Levels.SILENCE));
                }
            }
        });
        return window.with(out);
    }

    /** Along the row, within the length of a line. */
    private static float brightestNeighbour(Plane image, int x, int y) {
        float brightest = 0;
        for (int d = -DarkPixels.RADIUS; d <= DarkPixels.RADIUS; d++) {
            float value = image.mirrored(x + d, y);
            brightest = value > brightest ? value : brightest;
        }
        return brightest;
    }
}
