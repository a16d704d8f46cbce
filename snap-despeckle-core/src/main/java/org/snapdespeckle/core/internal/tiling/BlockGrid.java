package org.snapdespeckle.core.internal.tiling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * A band whose pixels are cut from a fixed grid of computed blocks, so that they do not depend on how they are read.
 *
 * <p>With an overlap, each block extends that far to the right and down, and fades out while its neighbour fades in.
 * The rows by which it extends down, its skirt, are wanted a whole row of blocks later than its body, so they are
 * cached by themselves.
 */
public final class BlockGrid implements IntensitySource {
    /** The side of a block, without overlap and halo. */
    public static final int SIZE = 512;

    private final Region bounds;
    private final int overlap;
    private final BlockCache cache;
    private final Function<Region, Plane> computation;

    private record Key(BlockGrid grid, Region block, boolean skirt) {}

    /** A block's body or skirt, which covers {@code extent}. */
    private record Piece(Region block, Region extent, BlockCache.Entry entry) {
        boolean isBody() {
            return extent.y() == block.y();
        }
    }

    public BlockGrid(Region bounds, int overlap, BlockCache cache, Function<Region, Plane> computation) {
        this.bounds = bounds;
        this.overlap = overlap;
        this.cache = cache;
        this.computation = computation;
    }

    /** Bands whose blocks are computed together. Each block waits in a cache until every band has taken it. */
    public static List<IntensitySource> together(
            Region bounds, int overlap, int count, Function<Region, List<Plane>> computation) {
        BlockCache cache = BlockCache.sizedForHeap();
        return IntStream.range(0, count)
                .<IntensitySource>mapToObj(k -> new BlockGrid(bounds, overlap, cache, block -> {
                    BlockCache.Entry all = cache.entry(
                            block, count * block.area(), count, () -> Plane.stacked(computation.apply(block)));
                    Plane pixels = all.get().window(0, k * block.height(), block.width(), block.height());
                    all.used(1);
                    return pixels;
                }))
                .toList();
    }

    @Override
    public int width() {
        return bounds.width();
    }

    @Override
    public int height() {
        return bounds.height();
    }

    @Override
    public float[] read(Region region) {
        if (!bounds.contains(region)) {
            throw new IllegalArgumentException("Region " + region + " leaves the band " + bounds);
        }
        List<Piece> pieces = piecesUnder(region);
        // Threads that read strips of one row of blocks share the work here, instead of queueing for the first block.
        pieces.stream().filter(Piece::isBody).map(Piece::entry).forEach(BlockCache.Entry::computeIfUnclaimed);
        float[] out = new float[region.area()];
        for (Piece piece : pieces) {
            Region part = piece.extent.intersection(region);
            paste(piece, part, region, out);
            piece.entry.used(part.area());
        }
        return out;
    }

    /** In the order of their blocks, row by row, which fixes the order of the cross-fade's sums. */
    private List<Piece> piecesUnder(Region region) {
        List<Piece> pieces = new ArrayList<>();
        for (int top = Math.max(0, region.y() - overlap) / SIZE * SIZE; top < region.endY(); top += SIZE) {
            for (int left = Math.max(0, region.x() - overlap) / SIZE * SIZE; left < region.endX(); left += SIZE) {
                Region block = new Region(left, top, SIZE + overlap, SIZE + overlap).intersection(bounds);
                if (region.y() < top + SIZE) {
                    pieces.add(body(block));
                }
                if (overlap > 0 && region.endY() > top + SIZE) {
                    pieces.add(skirt(block, () -> skirtRows(body(block).entry.get())));
                }
            }
        }
        return pieces;
    }

    private Piece body(Region block) {
        Region extent = new Region(block.x(), block.y(), block.width(), Math.min(SIZE, block.height()));
        return new Piece(block, extent, cache.entry(new Key(this, block, false), block.area(), extent.area(), () -> {
            Plane pixels = computation.apply(block);
            if (block.height() > SIZE) {
                Plane rows = skirtRows(pixels);
                skirt(block, () -> rows).entry.offer(rows);
            }
            return pixels;
        }));
    }

    private Piece skirt(Region block, Supplier<Plane> rows) {
        Region extent = new Region(block.x(), block.y() + SIZE, block.width(), block.height() - SIZE);
        return new Piece(block, extent, cache.entry(new Key(this, block, true), extent.area(), extent.area(), rows));
    }

    private static Plane skirtRows(Plane block) {
        return block.window(0, SIZE, block.width(), block.height() - SIZE);
    }

    private void paste(Piece piece, Region part, Region region, float[] out) {
        Plane pixels = piece.entry.get();
        Region block = piece.block;
        float[] columnWeights = new float[part.width()];
        for (int x = 0; x < columnWeights.length; x++) {
            columnWeights[x] = fade(part.x() + x - block.x(), block.x());
        }
        for (int y = part.y(); y < part.endY(); y++) {
            float[] row = pixels.row(y - piece.extent.y());
            int from = part.x() - block.x();
            int to = (y - region.y()) * region.width() + part.x() - region.x();
            if (overlap == 0) {
                System.arraycopy(row, from, out, to, part.width());
            } else {
                addWeighted(row, from, fade(y - block.y(), block.y()), columnWeights, out, to);
            }
        }
    }

    private static void addWeighted(float[] row, int from, float weight, float[] weights, float[] out, int to) {
        for (int x = 0; x < weights.length; x++) {
            out[to + x] += weight * weights[x] * row[from + x];
        }
    }

    /** A block's weight at a distance from its start. It is never zero, so invalid pixels keep their kind. */
    private float fade(int distance, int blockStart) {
        if (distance < overlap && blockStart > 0) {
            return (distance + 0.5f) / overlap;
        }
        return distance < SIZE ? 1 : 1 - (distance - SIZE + 0.5f) / overlap;
    }
}
