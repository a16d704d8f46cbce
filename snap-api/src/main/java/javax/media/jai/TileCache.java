package javax.media.jai;

import java.awt.image.Raster;
import java.awt.image.RenderedImage;

public interface TileCache {
    void add(RenderedImage owner, int tileX, int tileY, Raster data);

    Raster getTile(RenderedImage owner, int tileX, int tileY);

    long getMemoryCapacity();

    void setMemoryThreshold(float memoryThreshold);

    void removeTiles(RenderedImage owner);
}
