package org.snapdespeckle.nbm;

import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import javax.media.jai.OpImage;
import javax.media.jai.TileCache;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorSpi;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;

/** Runs inside the real gpt. It filters its source, and counts the kept tiles before and after it disposes of that. */
@OperatorMetadata(alias = "Test-Disposal", autoWriteDisabled = true)
public final class DisposalOperator extends Operator {
    @Override
    public void initialize() {
        try {
            Product source = getSourceProduct();
            Product result = GPF.createProduct("Despeckle-Baseline", new HashMap<>(), source);
            List<RenderedImage> images = new ArrayList<>();
            for (Band band : result.getBands()) {
                band.getSourceImage().getData();
                images.add(band.getSourceImage().getImage(0));
                images.add(source.getBand(band.getName()).getSourceImage().getImage(0));
            }
            TileCache cache = ((OpImage) images.get(0)).getTileCache();
            int before = count(cache, images);
            result.dispose();
            Files.writeString(Path.of("kept.txt"), "before: " + before + ", after: " + count(cache, images));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        setTargetProduct(new Product("none", "none", 1, 1));
    }

    private static int count(TileCache cache, List<RenderedImage> images) {
        int count = 0;
        for (RenderedImage image : images) {
            for (int k = 0; k < image.getNumXTiles() * image.getNumYTiles(); k++) {
                count += cache.getTile(image, k % image.getNumXTiles(), k / image.getNumXTiles()) == null ? 0 : 1;
            }
        }
        return count;
    }

    public static final class Spi extends OperatorSpi {
        public Spi() {
            super(DisposalOperator.class);
        }
    }
}
