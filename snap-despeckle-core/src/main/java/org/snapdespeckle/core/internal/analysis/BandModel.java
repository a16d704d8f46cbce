package org.snapdespeckle.core.internal.analysis;

import java.io.Serializable;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Windows;
import org.snapdespeckle.core.internal.speckle.Speckle;
import org.snapdespeckle.core.internal.stage.Stabilised;
import org.snapdespeckle.core.internal.stage.Stabiliser;
import org.snapdespeckle.core.internal.stage.Upsampler;

/**
 * All that is known of a band's speckle.
 *
 * @param statistics as users are told them, for the band's own pixels
 * @param speckle as a filter meets it, on the grid and stabilised
 * @param median of what a filter meets
 */
public record BandModel(
        SpeckleStatistics statistics, MultilookGrid grid, Stabiliser stabiliser, Speckle speckle, float median)
        implements Serializable {
    /** The band on the grid. */
    public IntensitySource cells(IntensitySource band) {
        return grid.coarsen(band, stabiliser.median());
    }

    /** A region of cells, which may reach beyond the band, as a filter is to see it. */
    public Plane read(IntensitySource band, Region cells) {
        Stabilised seen = stabiliser.read(cells(band), cells, 0);
        return seen.margin() == 0 ? seen.values() : Windows.inset(seen.values(), seen.margin());
    }

    /** The cells whose estimate {@link #pixels} needs for a block of the band. */
    public Region cellsFor(IntensitySource band, Region block) {
        return grid.equals(MultilookGrid.NATIVE)
                ? block
                : grid.cellsOf(block).grown(Upsampler.MARGIN).intersection(grid.cellsOf(band.bounds()));
    }

    /** A block of the filtered band, from the estimate of its {@link #cellsFor cells}, which is used up. */
    public Plane pixels(IntensitySource band, Region block, Plane estimate) {
        return grid.equals(MultilookGrid.NATIVE)
                ? estimate
                : Upsampler.of(grid, estimate, cellsFor(band, block), band, block, stabiliser.median());
    }

    /** The pixels over which blocks are cross-faded, for a method that asks for so many cells. */
    public int overlap(int cells) {
        return cells * Math.max(grid.stepX(), grid.stepY());
    }
}
