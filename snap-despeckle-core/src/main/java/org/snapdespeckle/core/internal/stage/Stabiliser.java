package org.snapdespeckle.core.internal.stage;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.CellField;
import org.snapdespeckle.core.internal.analysis.LooksRange;
import org.snapdespeckle.core.internal.analysis.NoiseFloor;
import org.snapdespeckle.core.internal.mask.Fill;
import org.snapdespeckle.core.internal.mask.Levels;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;
import org.snapdespeckle.core.internal.raster.Windows;

/**
 * Turns windows of a band into ideal speckle of one number of looks: it adds subtracted noise back, and evens out
 * looks that change. Both are measured around each window, since a sample of the scene can miss a lake.
 *
 * @param median the band's median intensity
 * @param looks of the band with its noise
 * @param lifts whether subtracted noise is looked for
 * @param noise as the scene's sample shows it, or 0; it holds where a window does not tell
 * @param range present when the looks change across the scene
 * @param saturation the value at which the band is clipped, or infinity
 */
public record Stabiliser(
        float median,
        double looks,
        boolean lifts,
        float noise,
        @Nullable LooksRange range,
        float saturation) implements Serializable {
    /** How far around a window noise is measured, in pixels. */
    private static final int NOISE_REACH = 48;

    /** Looks are measured without this share of the noise, since too much of it would overstate them. */
    private static final float CAUTION = 0.35f;

    /** They are measured on ground that is so many times brighter than the noise. */
    private static final float BRIGHT = 2.5f;

    /** Reads a region with a halo. When that needs correcting, it comes with a {@link Stabilised#margin} too. */
    public Stabilised read(IntensitySource band, Region region, int halo) {
        if (range == null && noise == 0) {
            Plane raw = Windows.read(band, region.grown(halo));
            if (!lifts || !hasHoles(raw)) {
                return Stabilised.unchanged(raw);
            }
        }
        return readCorrected(band, region, halo);
    }

    /** The same, always with the margin. */
    public Stabilised readCorrected(IntensitySource band, Region region, int halo) {
        Region window = region.grown(halo + Stabilised.MARGIN);
        Region surveyed = CellField.around(window.grown(range == null ? NOISE_REACH : LooksRange.REACH));
        IntensitySource ground = band.withPixels(
                inside -> withoutFill(Windows.read(band, inside)).toArray());
        return stabilise(Windows.read(band, surveyed), Windows.read(ground, surveyed), surveyed, window, halo);
    }

    /** Corrects a window by what it alone shows. */
    public Plane apply(Plane window) {
        Region bounds = Windows.bounds(window);
        return range != null || noise > 0 || (lifts && hasHoles(window))
                ? stabilise(window, withoutFill(window), bounds, bounds, 0).values()
                : window;
    }

    private Plane withoutFill(Plane raw) {
        return Fill.blanked(raw, Levels.SILENCE * median, 1);
    }

    private boolean hasHoles(Plane raw) {
        Plane ground = withoutFill(raw);
        return NoiseFloor.in(ground, Mask.of(ground, new Levels(median, saturation)), looks)
                        .weight()
                > 0;
    }

    private Stabilised stabilise(Plane raw, Plane ground, Region surveyed, Region window, int halo) {
        Mask mask = Mask.of(ground, new Levels(median, saturation));
        Plane added = lifts
                ? CellField.toPixels(NoiseFloor.lift(ground, mask, looks, noise), surveyed, surveyed)
                : raw.blank();
        Plane lifted = ground.plus(1, added);
        LooksEqualiser contrast = range == null
                ? null
                : LooksEqualiser.of(
                        range.map(measurable(raw, lifted, added)), surveyed, window, range.typical(), median);
        return Stabilised.of(
                Windows.part(raw, surveyed, window),
                Windows.part(lifted, surveyed, window),
                Windows.part(added, surveyed, window),
                contrast,
                looks,
                range == null ? 0 : range.correlationArea() / range.fewest(),
                halo);
    }

    /** The lifted window, invalid where clipping at either end, or an error in the noise, would falsify the looks. */
    private Plane measurable(Plane raw, Plane lifted, Plane added) {
        Plane out = lifted.copy();
        Plane level = Blur.box(3).apply(raw);
        for (int y = 0; y < raw.height(); y++) {
            for (int x = 0; x < raw.width(); x++) {
                if (raw.row(y)[x] >= saturation || level.row(y)[x] < BRIGHT * added.row(y)[x]) {
                    out.row(y)[x] = Float.NaN;
                }
            }
        }
        return out;
    }

    /** The same for a window by itself. */
    public Plane measurable(Plane raw) {
        Plane lifted = new Stabiliser(median, looks, lifts, noise, null, saturation).apply(raw);
        Plane added = raw.blank();
        for (int y = 0; y < raw.height(); y++) {
            Rows.subtract(lifted.row(y), raw.row(y), added.row(y));
            Rows.addScaled(-CAUTION, added.row(y), lifted.row(y));
        }
        return measurable(raw, lifted, added);
    }
}
