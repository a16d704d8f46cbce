package org.snapdespeckle.core.internal.method.learned;

import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;

/** Holds the network's estimate to the input, over neighbourhoods of about 20 x 20 pixels. */
final class Safeguards {
    private static final MultilookGrid CELLS = new MultilookGrid(4, 4);
    private static final Blur FIELD = Blur.gaussian(1.3);
    private static final float LEVEL_SHARE = 0.33f;

    /** Below this share of speckle's variance, the input shows none. */
    private static final float SMOOTH = 0.04f;

    private Safeguards() {}

    /** Changes the estimate in place. The variation is the standard deviation that the network was told. */
    static void apply(Plane intensity, Plane estimate, float variation) {
        Plane level = mean(intensity);
        keepLevels(level, estimate);
        leaveSmoothGround(intensity, level, estimate, SMOOTH * variation * variation);
    }

    private static Plane mean(Plane pixels) {
        return FIELD.apply(CELLS.average(pixels));
    }

    /** The network draws a field's level towards that of its neighbours. This gives some of the difference back. */
    private static void keepLevels(Plane level, Plane estimate) {
        Plane gain = level.dividedBy(mean(estimate));
        for (int y = 0; y < gain.height(); y++) {
            float[] row = gain.row(y);
            for (int x = 0; x < row.length; x++) {
                row[x] = 1 + LEVEL_SHARE * (Math.min(row[x], 2) - 1);
            }
        }
        CELLS.scale(estimate, gain);
    }

    /** The network has never seen ground without speckle, such as fill or saturation, and would draw on it. */
    private static void leaveSmoothGround(Plane intensity, Plane level, Plane estimate, float leastVariance) {
        Plane share = mean(intensity.times(intensity)).dividedBy(level.times(level));
        boolean any = false;
        for (int y = 0; y < share.height(); y++) {
            float[] row = share.row(y);
            for (int x = 0; x < row.length; x++) {
                row[x] = Math.max(0, Math.min(1, 1 - (row[x] - 1) / leastVariance));
                any |= row[x] > 0;
            }
        }
        if (any) {
            Plane weights = CELLS.interpolate(share, new Region(0, 0, estimate.width(), estimate.height()));
            for (int y = 0; y < estimate.height(); y++) {
                for (int x = 0; x < estimate.width(); x++) {
                    estimate.row(y)[x] += weights.row(y)[x] * (intensity.row(y)[x] - estimate.row(y)[x]);
                }
            }
        }
    }
}
