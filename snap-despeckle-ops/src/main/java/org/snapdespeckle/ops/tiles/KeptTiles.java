package org.snapdespeckle.ops.tiles;

import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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

    private final boolean keeps;
    private final Set<RenderedImage> owners = ConcurrentHashMap.newKeySet();

    private KeptTiles(boolean keeps) {
        this.keeps = keeps;
    }

    /** One operator's share of the cache, which it must {@link #release}. */
    public static KeptTiles share() {
        return new KeptTiles(true);
    }

    /** Keeps nothing, for a reader that is never told when its work ends. */
    public static KeptTiles none() {
        return new KeptTiles(false);
    }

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
    RenderedImage keeping(RenderedImage image) {
        if (keeps && image instanceof OpImage computed && computed.getTileCache() != null) {
            computed.setTileCache(Holder.CACHE);
            owners.add(image);
        }
        return image;
    }

    /** A tile of a source band. It is shared, not copied, and must not be changed. */
    public Raster tile(String band, RenderedImage image, int column, int row) {
        // JAI tells other images apart only by their hash codes.
        if (!keeps || !(image instanceof PlanarImage)) {
            return SourceTiles.tile(band, image, column, row);
        }
        Raster tile = Holder.CACHE.getTile(image, column, row);
        if (tile == null) {
            tile = SourceTiles.tile(band, image, column, row);
            owners.add(image);
            Holder.CACHE.add(image, column, row, tile);
        }
        return tile;
    }

    /** Frees the tiles. JAI would keep them after their images are gone, until others need the room. */
    public void release() {
        for (RenderedImage image : List.copyOf(owners)) {
            owners.remove(image);
            Holder.CACHE.removeTiles(image);
        }
    }
}
