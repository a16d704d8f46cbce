package javax.media.jai;

import java.awt.image.Raster;

public abstract class OpImage extends PlanarImage {
    public native TileCache getTileCache();

    public native void setTileCache(TileCache cache);

    public native Raster computeTile(int tileX, int tileY);
}
