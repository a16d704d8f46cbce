package org.snapdespeckle.ops.overview;

import com.bc.ceres.core.ProgressMonitor;
import com.bc.ceres.multilevel.support.DefaultMultiLevelImage;
import com.bc.ceres.multilevel.support.DefaultMultiLevelSource;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.ops.tiles.KeptTiles;
import org.snapdespeckle.ops.tiles.TileOperator;

/**
 * The levels that a view shows of a filtered band, of which only the first two need the filter. SNAP's own pyramid
 * would filter the whole scene as soon as any coarse level is asked for.
 */
final class Pyramid extends DefaultMultiLevelSource {
    /** The first level that is averaged from the source. Half size still shows what a filter does, so it is exact. */
    private static final int FIRST_OVERVIEW = 2;

    private final Product owner;
    private final IntFunction<Function<Region, float[]>> overviews;

    private Pyramid(Band band, RenderedImage exact, IntFunction<Function<Region, float[]>> overviews) {
        super(exact, band.createMultiLevelModel());
        this.owner = band.getProduct();
        this.overviews = overviews;
    }

    /** A band's image, from its exact pixels and, for each coarse level, the samples to show there. */
    static RenderedImage of(Band band, RenderedImage exact, IntFunction<Function<Region, float[]>> overviews) {
        return new DefaultMultiLevelImage(new Pyramid(band, exact, overviews));
    }

    @Override
    protected RenderedImage createImage(int level) {
        RenderedImage exact = getImage(0);
        int scale = 1 << level;
        int width = (exact.getWidth() + scale - 1) / scale;
        int height = (exact.getHeight() + scale - 1) / scale;
        Product product = new Product(owner.getName(), owner.getProductType(), width, height);
        Band band = new Band("level", ProductData.TYPE_FLOAT32, width, height);
        product.addBand(band);
        Function<Region, float[]> samples =
                level < FIRST_OVERVIEW ? region -> subsample(exact, scale, region) : overviews.apply(level);
        TileOperator tiles = new TileOperator(product, KeptTiles.none(), pm -> {});
        tiles.addSamples(band, samples);
        // Left to the first tile, this would open a progress window in the Desktop.
        tiles.execute(ProgressMonitor.NULL);
        return tiles.image(band);
    }

    private static float[] subsample(RenderedImage image, int step, Region region) {
        Raster pixels = image.getData(new Rectangle(
                region.x() * step,
                region.y() * step,
                (region.width() - 1) * step + 1,
                (region.height() - 1) * step + 1));
        float[] samples = new float[region.area()];
        for (int k = 0; k < samples.length; k++) {
            samples[k] = pixels.getSampleFloat(
                    (region.x() + k % region.width()) * step, (region.y() + k / region.width()) * step, 0);
        }
        return samples;
    }
}
