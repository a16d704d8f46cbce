package org.snapdespeckle.ops.tiles;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.WritableRaster;
import java.util.Objects;
import javax.media.jai.OpImage;
import org.snapdespeckle.core.DespeckleException;

/**
 * Reads a source band's tiles, or says why it cannot. In a graph, JAI answers any failure with a null tile, on which
 * its own cache then stumbles.
 */
public final class SourceTiles {
    private SourceTiles() {}

    /** A copy of a rectangle of the image. */
    public static Raster read(String band, RenderedImage image, Rectangle area) {
        WritableRaster copy = Raster.createWritableRaster(
                image.getSampleModel().createCompatibleSampleModel(area.width, area.height), area.getLocation());
        int left = area.x - image.getTileGridXOffset();
        int top = area.y - image.getTileGridYOffset();
        int width = image.getTileWidth();
        int height = image.getTileHeight();
        for (int row = Math.floorDiv(top, height); row * height < top + area.height; row++) {
            for (int column = Math.floorDiv(left, width); column * width < left + area.width; column++) {
                Raster tile = tile(band, image, column, row);
                Rectangle part = tile.getBounds().intersection(area);
                copy.setDataElements(
                        part.x,
                        part.y,
                        part.width,
                        part.height,
                        tile.getDataElements(part.x, part.y, part.width, part.height, null));
            }
        }
        return copy;
    }

    static Raster tile(String band, RenderedImage image, int column, int row) {
        try {
            return Objects.requireNonNull(image.getTile(column, row));
        } catch (NullPointerException noTile) {
            return recomputed(band, image, column, row, noTile);
        }
    }

    /** Done directly, the same work throws the cause that JAI has swallowed. */
    private static Raster recomputed(String band, RenderedImage image, int column, int row, RuntimeException first) {
        RuntimeException failure = first;
        try {
            if (image instanceof OpImage computed) {
                return computed.computeTile(column, row);
            }
        } catch (RuntimeException e) {
            failure = e;
        }
        String cause = failure instanceof NullPointerException
                ? "a file that it needs may be missing or damaged, or an earlier operator has failed."
                : failure.getMessage();
        throw new DespeckleException("The band " + band + " cannot be read: " + cause, failure);
    }
}
