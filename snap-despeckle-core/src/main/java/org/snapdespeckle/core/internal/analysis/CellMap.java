package org.snapdespeckle.core.internal.analysis;

import java.util.function.DoubleUnaryOperator;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * A quantity that changes slowly, with one value for each square of {@link #SIDE} pixels. The squares are anchored at
 * the band's origin, so that neighbouring blocks find the same values where they meet.
 *
 * @param covered the pixels, from the corner of a square
 */
public record CellMap(Region covered, Plane cells) {
    static final int SIDE = 32;

    private static final MultilookGrid GRID = new MultilookGrid(SIDE, SIDE);

    /** The least region of whole squares around a region. */
    public static Region around(Region region) {
        return GRID.pixelsOf(GRID.cellsOf(region));
    }

    public CellMap map(DoubleUnaryOperator function) {
        return new CellMap(covered, cells.map(function));
    }

    /** The values between the squares' centres, for each pixel of a region. */
    public Plane over(Region wanted) {
        return GRID.interpolate(
                cells, new Region(wanted.x() - covered.x(), wanted.y() - covered.y(), wanted.width(), wanted.height()));
    }
}
