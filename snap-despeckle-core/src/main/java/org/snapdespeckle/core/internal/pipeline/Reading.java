package org.snapdespeckle.core.internal.pipeline;

import java.util.List;
import java.util.stream.IntStream;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.analysis.CellMap;
import org.snapdespeckle.core.internal.analysis.NoiseFloor;
import org.snapdespeckle.core.internal.mask.Fill;
import org.snapdespeckle.core.internal.mask.MaskedPixels;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * One channel around a block: read, masked and multilooked.
 *
 * @param seen the cells that the filter is to see
 * @param surroundings these, and further ones where noise or looks have to be mapped
 */
record Reading(MaskedPixels pixels, Region seen, Window surroundings) {
    /**
     * Reads channels that share their grid.
     *
     * @param cells those whose estimate is wanted, with the method's halo
     * @param margin the further cells that the filter is to see if noise is added back
     */
    static List<Reading> of(List<BandAnalysis> bands, Source source, Region cells, int margin) {
        if (bands.stream().allMatch(band -> band.reach() == 0)) {
            List<Reading> plain = read(bands, source, cells, cells);
            // The sample of a scene can miss a lake.
            if (IntStream.range(0, bands.size()).noneMatch(k -> bands.get(k).findsNoiseIn(plain.get(k).surroundings))) {
                return plain;
            }
        }
        Region seen = cells.grown(margin);
        int reach = bands.stream().mapToInt(BandAnalysis::reach).reduce(NoiseFloor.REACH, Math::max);
        return read(bands, source, seen, CellMap.around(seen.grown(reach)));
    }

    private static List<Reading> read(List<BandAnalysis> bands, Source source, Region seen, Region surroundings) {
        MultilookGrid grid = bands.get(0).grid();
        Region region = grid.pixelsOf(surroundings.grown(Fill.MARGIN)).intersection(source.bounds());
        List<Plane> raw = source.pixels().apply(region);
        return IntStream.range(0, bands.size())
                .mapToObj(k -> MaskedPixels.of(
                        source.bounds(), region, raw.get(k), bands.get(k).levels(), grid.scale()))
                .map(pixels -> new Reading(pixels, seen, pixels.multilook(grid, surroundings)))
                .toList();
    }

    /** Whether the surroundings were read for a map. */
    boolean isWide() {
        return !seen.equals(surroundings.region());
    }
}
