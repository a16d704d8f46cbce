package org.snapdespeckle.ops.tiles;

import java.util.BitSet;
import java.util.OptionalInt;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;

/**
 * Keeps threads busy on bands whose blocks are computed together.
 *
 * <p>SNAP's writers give one tile of each band to a thread of its own, so all but one would wait for the same block.
 * Instead, such a thread computes the next block that nobody has begun, which then waits in the plan's cache.
 */
public final class SharedBlocks {
    private static final int SIDE = FilterPlan.BLOCK_SIZE;

    private final Region bounds;
    private final int columns;
    private final int count;
    private final BitSet begun = new BitSet();
    private final BitSet running = new BitSet();

    public SharedBlocks(Region bounds) {
        this.bounds = bounds;
        this.columns = (bounds.width() + SIDE - 1) / SIDE;
        this.count = columns * ((bounds.height() + SIDE - 1) / SIDE);
    }

    /** One of the filtered bands, to be read a block at a time. */
    public IntensitySource share(IntensitySource band) {
        return band.withPixels(region -> read(band, region));
    }

    private float[] read(IntensitySource band, Region region) {
        int block = region.y() / SIDE * columns + region.x() / SIDE;
        if (begin(block)) {
            return compute(block, band, region);
        }
        beginAfter(block).ifPresent(next -> compute(next, band, lastPixel(next)));
        return band.read(region);
    }

    private float[] compute(int block, IntensitySource band, Region region) {
        try {
            return band.read(region);
        } finally {
            end(block);
        }
    }

    /** No other block fades into this pixel, so reading it computes just the one. */
    private Region lastPixel(int block) {
        Region area = new Region(block % columns * SIDE, block / columns * SIDE, SIDE, SIDE).intersection(bounds);
        return new Region(area.endX() - 1, area.endY() - 1, 1, 1);
    }

    private synchronized boolean begin(int block) {
        if (begun.get(block)) {
            return false;
        }
        begun.set(block);
        running.set(block);
        return true;
    }

    /** The block to compute instead of waiting for this one, if there is any waiting to do. */
    private synchronized OptionalInt beginAfter(int block) {
        int next = begun.nextClearBit(block);
        return running.get(block) && next < count && begin(next) ? OptionalInt.of(next) : OptionalInt.empty();
    }

    private synchronized void end(int block) {
        running.clear(block);
    }
}
