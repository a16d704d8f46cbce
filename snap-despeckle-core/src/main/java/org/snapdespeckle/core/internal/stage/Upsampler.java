package org.snapdespeckle.core.internal.stage;

import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.MaskedPixels;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Brings an estimate from a multilook grid back to the band's pixels. Its logarithm is interpolated, which keeps edges
 * in place, and the power that this takes from bright ground is given back.
 */
public final class Upsampler {
    /** The cells that are needed around those of the wanted pixels. */
    private static final int MARGIN = 4;

    private Upsampler() {}

    /** The cells whose estimate is needed for a block of a band. */
    public static Region cellsFor(MultilookGrid grid, Region band, Region block) {
        return grid.equals(MultilookGrid.NATIVE)
                ? block
                : grid.cellsOf(block).grown(MARGIN).intersection(grid.cellsOf(band));
    }

    /** The estimate of a block's pixels, with their gaps, and as targets the bright pixels of cells that are. */
    public static Window apply(MultilookGrid grid, Window estimate, MaskedPixels pixels, Region block) {
        Window cells = estimate.part(cellsFor(grid, pixels.band(), block));
        if (grid.equals(MultilookGrid.NATIVE)) {
            return cells;
        }
        Region coarse = cells.region();
        Region covered = grid.pixelsOf(coarse);
        Plane fine = grid.interpolate(cells.values().log(0), coarse, covered).exp(0);
        Blur near = Blur.box(1);
        Plane gain = near.apply(cells.values()).dividedBy(near.apply(grid.average(fine, covered, coarse)));
        fine = fine.part(covered, block).times(grid.interpolate(gain, coarse, block));

        Plane ground = pixels.ground().part(pixels.region(), block);
        Mask mask = new Mask(block.width(), block.height());
        for (int y = 0; y < block.height(); y++) {
            int row = grid.row(block.y() + y) - coarse.y();
            for (int x = 0; x < block.width(); x++) {
                float own = ground.row(y)[x];
                if (Float.isNaN(own)) {
                    mask.mark(x, y, Mask.Kind.GAP);
                } else if (cells.mask().at(grid.column(block.x() + x) - coarse.x(), row) == Mask.Kind.TARGET
                        && own > fine.row(y)[x]) {
                    mask.markTarget(x, y);
                }
            }
        }
        return new Window(block, fine, mask);
    }
}
