package org.snapdespeckle.core.internal.stage;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Windows;

/** A window as a filter is to see it, and the way back from the filter's estimate to the band's own values. */
public final class Stabilised {
    /** What the way back needs of the estimate around the wanted pixels. */
    public static final int MARGIN = 16;

    /** Levels are compared in cells, over a neighbourhood of cells that ends with the margin. */
    private static final MultilookGrid CELLS = new MultilookGrid(4, 4);

    private static final Blur WIDE = Blur.gaussian(1.3);
    private static final double WIDE_PIXELS = 4 * Math.PI * 1.3 * 1.3 * 16;

    /** Ground at the level of the noise comes out at half this share of the noise. */
    private static final float SOFT_FLOOR = 0.05f;

    private final Plane values;
    private final int margin;
    private final UnaryOperator<Plane> undo;

    private Stabilised(Plane values, int margin, UnaryOperator<Plane> undo) {
        this.values = values;
        this.margin = margin;
        this.undo = undo;
    }

    public static Stabilised unchanged(Plane raw) {
        return new Stabilised(raw, 0, estimate -> estimate);
    }

    /**
     * A corrected window.
     *
     * @param lifted the band's own values plus the noise; invalid in gaps
     * @param variance of the mean of speckle, times the pixels in that mean
     */
    public static Stabilised of(
            Plane raw,
            Plane lifted,
            Plane noise,
            @Nullable LooksEqualiser contrast,
            double looks,
            double variance,
            int halo) {
        Plane values = contrast == null ? lifted : contrast.apply(lifted);
        return new Stabilised(values, MARGIN, filtered -> {
            Plane input = Windows.inset(lifted, halo);
            Plane added = Windows.inset(noise, halo);
            Plane estimate =
                    contrast == null ? filtered.copy() : contrast.inset(halo).undo(filtered);
            if (contrast != null) {
                conservePower(input, estimate, (float) (9 * variance / WIDE_PIXELS));
            }
            calmDarkGround(added, estimate);
            conserveDarkLevel(input, added, estimate, (float) looks);
            Plane out = Windows.inset(raw, halo);
            Plane seen = Windows.inset(values, halo);
            for (int y = 0; y < out.height(); y++) {
                subtract(estimate.row(y), added.row(y), filtered.row(y), seen.row(y), out.row(y));
            }
            return Windows.inset(out, MARGIN);
        });
    }

    /** The wanted region with its halo and the margin. Gaps are invalid or unchanged. */
    public Plane values() {
        return values;
    }

    public int margin() {
        return margin;
    }

    /** From an estimate of the wanted region and the margin, returns the wanted region in the band's own terms. */
    public Plane undo(Plane estimate) {
        return undo.apply(estimate);
    }

    /** A filter conserves the power of what it sees. In towns that is not the band's, once contrast has changed. */
    private static void conservePower(Plane input, Plane estimate, float chance) {
        Plane gain = WIDE.apply(cells(input)).dividedBy(WIDE.apply(cells(estimate)));
        for (int y = 0; y < gain.height(); y++) {
            float[] row = gain.row(y);
            for (int x = 0; x < row.length; x++) {
                float departure = Float.isFinite(row[x]) ? row[x] - 1 : 0;
                float square = departure * departure / chance;
                row[x] = Math.max(0.5f, 1 + departure - departure / (1 + square * square));
            }
        }
        CELLS.scale(estimate, gain);
    }

    /** Subtracting the noise also magnifies the finest errors, so they give way where noise is most of the estimate. */
    private static void calmDarkGround(Plane noise, Plane estimate) {
        Plane smooth = Blur.box(2).apply(estimate);
        for (int y = 0; y < estimate.height(); y++) {
            calm(noise.row(y), smooth.row(y), estimate.row(y));
        }
    }

    private static void calm(float[] noise, float[] smooth, float[] estimate) {
        for (int x = 0; x < estimate.length; x++) {
            float share = noise[x] / smooth[x];
            if (share > 0) {
                estimate[x] += (share > 0.8f ? 1 : 2 * share * share * share) * (smooth[x] - estimate[x]);
            }
        }
    }

    /**
     * Clipped speckle is not quite gamma, and subtracting the noise magnifies the small bias that this gives a filter.
     * So where noise is much of the estimate, the estimate is scaled to the input's level.
     */
    private static void conserveDarkLevel(Plane input, Plane noise, Plane estimate, float looks) {
        Plane found = cells(estimate);
        Plane level = Blur.box(1).apply(found);
        Plane added = cells(noise);
        Plane weights = found.blank();
        for (int y = 0; y < weights.height(); y++) {
            for (int x = 0; x < weights.width(); x++) {
                float share = Math.min(1, added.row(y)[x] / level.row(y)[x]);
                weights.row(y)[x] = share > 1e-3f ? share * share * share : 0;
            }
        }
        Plane gain = WIDE.apply(cells(input).times(weights)).dividedBy(WIDE.apply(found.times(weights)));
        for (int y = 0; y < gain.height(); y++) {
            float[] row = gain.row(y);
            for (int x = 0; x < row.length; x++) {
                // The fewer the looks, the less noise it takes to change the speckle's dark tail.
                float share = added.row(y)[x] / level.row(y)[x];
                float strength =
                        share > 0 ? Math.min(1, 12 * share * Math.max(share * share, 1 / (looks * looks * looks))) : 0;
                float departure = weights.row(y)[x] > 0 && Float.isFinite(row[x]) ? row[x] - 1 : 0;
                row[x] = Math.max(0.5f, 1 + strength * departure);
            }
        }
        CELLS.scale(estimate, gain);
    }

    /** The mean of each cell; zero in gaps. */
    private static Plane cells(Plane pixels) {
        Plane cells = CELLS.average(pixels);
        for (int y = 0; y < cells.height(); y++) {
            float[] row = cells.row(y);
            for (int x = 0; x < row.length; x++) {
                row[x] = Float.isFinite(row[x]) ? row[x] : 0;
            }
        }
        return cells;
    }

    /** Takes the noise off, softly, so that the result stays positive. What the filter kept stays the band's own. */
    private static void subtract(float[] estimate, float[] noise, float[] filtered, float[] seen, float[] out) {
        for (int x = 0; x < out.length; x++) {
            if (Float.isFinite(estimate[x]) && (filtered[x] != seen[x] || out[x] < noise[x])) {
                double rest = estimate[x] - noise[x];
                double floor = SOFT_FLOOR * noise[x];
                out[x] = (float) ((rest + Math.sqrt(rest * rest + floor * floor)) / 2);
            }
        }
    }
}
