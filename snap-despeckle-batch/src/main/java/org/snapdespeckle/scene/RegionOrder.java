package org.snapdespeckle.scene;

import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.Region;

/**
 * The order in which a scene's square regions are computed: row by row, within upright stripes.
 *
 * <p>Blocks blend with the row above, which must wait in the filter's cache or be computed again. A stripe is as wide
 * as that cache allows, which is the whole scene unless there are many dates.
 *
 * @param columns the regions across a stripe
 */
record RegionOrder(Region bounds, int side, int columns) {
    /** A waiting block, with room for its overlap and for the blocks in progress. */
    private static final long BLOCK_BYTES = 3L * FilterPlan.BLOCK_SIZE * FilterPlan.BLOCK_SIZE * Float.BYTES / 2;

    /** For this many bands that are computed together. */
    static RegionOrder of(Region bounds, int side, int bands) {
        long cache = Math.min(Runtime.getRuntime().maxMemory() / 4, 1L << 30);
        long width = cache / BLOCK_BYTES / bands * FilterPlan.BLOCK_SIZE;
        return new RegionOrder(bounds, side, (int) Math.max(1, width / side));
    }

    long count() {
        return across() * down();
    }

    Region get(long index) {
        long first = index / (columns * down()) * columns;
        long within = index % (columns * down());
        long width = Math.min(columns, across() - first);
        int x = bounds.x() + (int) (first + within % width) * side;
        return new Region(x, bounds.y() + (int) (within / width) * side, side, side).intersection(bounds);
    }

    private long across() {
        return (bounds.width() + side - 1L) / side;
    }

    private long down() {
        return (bounds.height() + side - 1L) / side;
    }
}
