package org.snapdespeckle.core.internal.mask;

import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.MirrorFill;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Pixels as they were read, and which of them are ground.
 *
 * @param band the bounds of the whole band
 * @param region where the pixels lie within it
 * @param raw the band's own intensities
 * @param ground the same in units of the median, with NaN in place of no-data and fill
 */
public record MaskedPixels(Region band, Region region, Levels levels, Plane raw, Plane ground) {
    /** Brighter pixels, 90 dB over the median, are cut here, so that their sums stay finite. */
    private static final float CEILING = 1e9f;

    /** The scale is the side of a resolution cell in pixels. */
    public static MaskedPixels of(Region band, Region region, Plane raw, Levels levels, double scale) {
        Plane blanked = Fill.blanked(raw, Levels.SILENCE * levels.median(), scale);
        Plane ground = raw.blank();
        for (int y = 0; y < raw.height(); y++) {
            normalise(blanked.row(y), 1 / levels.median(), ground.row(y));
        }
        return new MaskedPixels(band, region, levels, raw, ground);
    }

    private static void normalise(float[] raw, float scale, float[] out) {
        for (int x = 0; x < raw.length; x++) {
            float value = raw[x] * scale;
            if (!(Math.abs(value) < CEILING)) {
                value = Float.isFinite(raw[x]) ? Math.copySign(CEILING, value) : Float.NaN;
            }
            out[x] = value;
        }
    }

    /** Whether a region within this one holds any ground that is not black. */
    public boolean hasSignal(Region part) {
        for (int y = part.y(); y < part.endY(); y++) {
            float[] row = ground.row(y - region.y());
            for (int x = part.x(); x < part.endX(); x++) {
                if (row[x - region.x()] > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The ground averaged into cells, whose pixels within the band must be here, and mirrored beyond the band. */
    public Window multilook(MultilookGrid grid, Region cells) {
        Region inside = cells.intersection(grid.cellsOf(band));
        Plane values;
        if (grid.equals(MultilookGrid.NATIVE)) {
            values = inside.equals(region) ? ground : ground.part(region, inside);
        } else {
            values = grid.average(ground, region, inside);
        }
        return Window.of(cells, MirrorFill.extended(values, inside, cells), levels);
    }
}
