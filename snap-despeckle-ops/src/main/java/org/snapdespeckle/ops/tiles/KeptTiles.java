package org.snapdespeckle.ops.tiles;

import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import javax.media.jai.JAI;
import javax.media.jai.OpImage;
import javax.media.jai.PlanarImage;
import javax.media.jai.TileCache;

/**
 * One cache, beside SNAP's, for the tiles that the operators read and make.
 *
 * <p>A source tile lies in the halo of three rows of blocks, and terrain correction comes back to a filtered tile a row
 * later. By then the other operators' tiles have pushed both out of SNAP's cache, which knows nothing of their cost,
 * and all that lies upstream would be computed again.
 */
public final class KeptTiles {
    private static final long MOST_BYTES = 1L << 30;

    /** How many tiles a chain puts into SNAP's cache, roughly, for each that is kept here. */
    private static final int TRAFFIC = 4;

    /** How full the cache stays when it makes room. JAI's default would drop a quarter of it. */
    private static final float FILL = 0.95f;

    private KeptTiles() {}

    /** Made on first use, when gpt has sized SNAP's cache. */
    private static final class Holder {
        static final TileCache CACHE = create();

        private Holder() {}

        private static TileCache create() {
            TileCache snaps = JAI.getDefaultInstance().getTileCache();
            long bytes = capacity(Runtime.getRuntime().maxMemory(), snaps.getMemoryCapacity());
            if (bytes == 0) {
                return snaps;
            }
            TileCache own = JAI.createTileCache(bytes);
            own.setMemoryThreshold(FILL);
            return own;
        }
    }

    /** The bytes to take from a heap that also holds SNAP's cache; none if that is large enough to do better. */
    static long capacity(long heap, long snaps) {
        long bytes = Math.min(MOST_BYTES, Math.min(heap / 4, (heap - snaps) / 3));
        return snaps >= TRAFFIC * bytes ? 0 : bytes;
    }

    /** Has an operator's image cache its tiles here, unless caching is switched off. Write still evicts them. */
    static RenderedImage keeping(RenderedImage image) {
        if (image instanceof OpImage computed && computed.getTileCache() != null) {
            computed.setTileCache(Holder.CACHE);
        }
        return image;
    }

    /** A tile of a source. It is shared, not copied, and must not be changed. */
    public static Raster tile(RenderedImage image, int column, int row) {
        // JAI tells other images apart only by their hash codes.
        if (!(image instanceof PlanarImage)) {
            return image.getTile(column, row);
        }
        Raster tile = Holder.CACHE.getTile(image, column, row);
        if (tile == null) {
            tile = image.getTile(column, row);
            Holder.CACHE.add(image, column, row, tile);
        }
        return tile;
    }
}
