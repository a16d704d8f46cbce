package org.snapdespeckle.core.internal.stage;

import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Adds subtracted noise back, so that the speckle is multiplicative again, and takes it off the estimate softly, so
 * that dark ground is smooth, positive and keeps its mean.
 *
 * @param noise in each pixel of the window
 */
public record NoiseOffset(Plane noise, double looks) implements Stage {
    /** What the way back needs of the estimate around the wanted pixels. */
    public static final int MARGIN = 16;

    /** Levels are compared in cells, over a neighbourhood of cells that ends with the margin. */
    private static final MultilookGrid CELLS = new MultilookGrid(4, 4);

    private static final Blur WIDE = Blur.gaussian(1.3);

    /** Ground at the level of the noise comes out at half this share of the noise. */
    private static final float SOFT_FLOOR = 0.05f;

    @Override
    public Window forward(Window window) {
        return window.with(window.values().plus(1, noise));
    }

    @Override
    public Plane inverse(Window window, Plane estimate) {
        Plane smooth = Blur.box(2).apply(estimate);
        for (int y = 0; y < estimate.height(); y++) {
            calm(noise.row(y), smooth.row(y), estimate.row(y));
        }
        Plane input = forward(window).values();
        window.mask().forEachKept((x, y) -> input.row(y)[x] = estimate.row(y)[x]);
        conserveDarkLevel(input, estimate);
        for (int y = 0; y < estimate.height(); y++) {
            subtract(noise.row(y), estimate.row(y));
        }
        return estimate;
    }

    /** Subtracting the noise also magnifies the finest errors, so they give way where noise is most of the estimate. */
    private static void calm(float[] noise, float[] smooth, float[] estimate) {
        for (int x = 0; x < estimate.length; x++) {
            float share = noise[x] / smooth[x];
            estimate[x] += Math.min(1, 2 * share * share * share) * (smooth[x] - estimate[x]);
        }
    }

    /**
     * Clipped speckle is not quite gamma, and subtracting the noise magnifies the small bias that this gives a filter.
     * So where noise is much of the estimate, the estimate is scaled to the input's level.
     */
    private void conserveDarkLevel(Plane input, Plane estimate) {
        Plane found = CELLS.average(estimate);
        Plane shares = CELLS.average(noise).dividedBy(Blur.box(1).apply(found));
        Plane weights = shares.map(share -> share > 1e-3 ? Math.min(1, share * share * share) : 0);
        Plane gain = WIDE.apply(CELLS.average(input).times(weights)).dividedBy(WIDE.apply(found.times(weights)));
        // The fewer the looks, the less noise it takes to change the speckle's dark tail.
        double tail = 1 / (looks * looks * looks);
        CELLS.scale(estimate, gain.combine(shares, (ratio, share) -> {
            double strength = Math.min(1, 12 * share * Math.max(share * share, tail));
            return share > 1e-3 && Double.isFinite(ratio) ? Math.max(0.5, 1 + strength * (ratio - 1)) : 1;
        }));
    }

    private static void subtract(float[] noise, float[] estimate) {
        for (int x = 0; x < estimate.length; x++) {
            double rest = estimate[x] - noise[x];
            double floor = SOFT_FLOOR * noise[x];
            estimate[x] = (float) ((rest + Math.sqrt(rest * rest + floor * floor)) / 2);
        }
    }
}
