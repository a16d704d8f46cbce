package org.snapdespeckle.ops.tiles;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Rectangle;
import java.awt.image.RenderedImage;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.Tile;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.Region;

/**
 * Computes the tiles of a public operator, whose bands borrow its images.
 *
 * <p>{@code gpt OPERATOR} computes every tile that the operator owns before it starts to write, and computes again
 * what the cache could not hold. Borrowed images escape that first pass, which halves the time of a large scene. They
 * also keep their tiles on the filters' blocks, whatever the source's layout and GPF's hints.
 */
public final class TileOperator extends Operator {
    /**
     * Holding it keeps the public operator alive for as long as one of its images is in use. Otherwise its finalizer
     * would dispose of an image that a script has copied into another product.
     */
    private final Product borrower;

    private final KeptTiles kept;
    private final Consumer<ProgressMonitor> preparation;
    private final Map<String, Consumer<Tile>> painters = new HashMap<>();
    private volatile boolean prepared;

    /** The preparation is the scene-wide work. It succeeds once before the first tile, however that is pulled. */
    public TileOperator(Product borrower, KeptTiles kept, Consumer<ProgressMonitor> preparation) {
        this.kept = kept;
        this.borrower = borrower;
        this.preparation = preparation;
    }

    /** An empty product whose tiles are the filters' blocks. */
    public static Product tiledProduct(String name, Product like) {
        int width = like.getSceneRasterWidth();
        int height = like.getSceneRasterHeight();
        Product product = new Product(name, like.getProductType(), width, height);
        product.setPreferredTileSize(Math.min(width, FilterPlan.BLOCK_SIZE), Math.min(height, FilterPlan.BLOCK_SIZE));
        return product;
    }

    /** Says how the tiles of one of the borrower's bands are filled. All are added before any image is asked for. */
    public void add(Band band, Consumer<Tile> painter) {
        painters.put(band.getName(), painter);
    }

    /** The same for a float32 band whose samples come row by row. */
    public void addSamples(Band band, Function<Region, float[]> samples) {
        add(band, tile -> paint(tile, samples));
    }

    public RenderedImage image(Band band) {
        return kept.keeping(
                getTargetProduct().getBand(band.getName()).getSourceImage().getImage(0));
    }

    @Override
    public void initialize() {
        Product product = tiledProduct("tiles", borrower);
        for (Band band : borrower.getBands()) {
            if (painters.containsKey(band.getName())) {
                product.addBand(
                        new Band(band.getName(), band.getDataType(), band.getRasterWidth(), band.getRasterHeight()));
            }
        }
        setTargetProduct(product);
    }

    @Override
    public synchronized void doExecute(ProgressMonitor pm) {
        if (!prepared) {
            OperatorErrors.reporting(() -> preparation.accept(pm));
            prepared = true;
        }
    }

    @Override
    public void computeTile(Band band, Tile tile, ProgressMonitor pm) {
        if (!prepared) {
            doExecute(ProgressMonitor.NULL);
        }
        OperatorErrors.reporting(
                () -> Objects.requireNonNull(painters.get(band.getName())).accept(tile));
    }

    private static void paint(Tile tile, Function<Region, float[]> samples) {
        Rectangle area = tile.getRectangle();
        float[] values = samples.apply(new Region(area.x, area.y, area.width, area.height));
        float[] buffer = tile.getDataBufferFloat();
        for (int y = 0; y < area.height; y++) {
            int start = tile.getScanlineOffset() + y * tile.getScanlineStride();
            System.arraycopy(values, y * area.width, buffer, start, area.width);
        }
    }
}
