package org.snapdespeckle.ops.input;

import java.awt.Rectangle;
import java.awt.image.RenderedImage;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.Tile;
import org.esa.snap.core.gpf.internal.TileImpl;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.ops.tiles.KeptTiles;

/** A band's scaled values, straight from the tile's buffer: SNAP's own getters look up a mask for every pixel. */
public record BandValues(Band band, int level, KeptTiles kept) implements IntensitySource {

    @Override
    public int width() {
        return level == 0 ? band.getRasterWidth() : image().getWidth();
    }

    @Override
    public int height() {
        return level == 0 ? band.getRasterHeight() : image().getHeight();
    }

    @Override
    public float[] read(Region region) {
        RenderedImage image = image();
        int width = image.getTileWidth();
        int height = image.getTileHeight();
        int left = image.getTileGridXOffset();
        int top = image.getTileGridYOffset();
        float[] values = new float[region.area()];
        for (int row = Math.floorDiv(region.y() - top, height); top + row * height < region.endY(); row++) {
            for (int k = Math.floorDiv(region.x() - left, width); left + k * width < region.endX(); k++) {
                paste(new TileImpl(band, kept.tile(band.getName(), image, k, row)), region, values);
            }
        }
        return values;
    }

    private void paste(Tile tile, Region region, float[] values) {
        Rectangle area = tile.getRectangle();
        Region part = new Region(area.x, area.y, area.width, area.height).intersection(region);
        float[] floats = tile.getDataBufferFloat();
        ProductData samples = tile.getDataBuffer();
        boolean scaled = band.isScalingApplied();
        for (int y = part.y(); y < part.endY(); y++) {
            int from = tile.getScanlineOffset() + (y - area.y) * tile.getScanlineStride() + part.x() - area.x;
            int to = (y - region.y()) * region.width() + part.x() - region.x();
            if (floats != null && !scaled) {
                System.arraycopy(floats, from, values, to, part.width());
                continue;
            }
            for (int x = 0; x < part.width(); x++) {
                double sample = samples.getElemDoubleAt(from + x);
                values[to + x] = (float) (scaled ? band.scale(sample) : sample);
            }
        }
    }

    private RenderedImage image() {
        return band.getSourceImage().getImage(level);
    }
}
