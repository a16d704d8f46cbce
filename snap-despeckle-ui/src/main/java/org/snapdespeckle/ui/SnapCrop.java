package org.snapdespeckle.ui;

import com.bc.ceres.core.ProgressMonitor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;

/** A crop as a radar product of one tile, on which one of SNAP's own filters runs once. */
final class SnapCrop {
    /** SNAP takes a product for a radar's if it has a frequency, of whatever value. */
    private static final double MEGAHERTZ = 5405;

    private final Product crop;
    private final MetadataElement metadata = new MetadataElement("Abstracted_Metadata");

    SnapCrop(Region area) {
        crop = new Product("crop", "crop", area.width(), area.height());
        crop.setPreferredTileSize(area.width(), area.height());
        metadata.setAttributeDouble("radar_frequency", MEGAHERTZ);
        for (String text : List.of("MISSION", "ACQUISITION_MODE", "PRODUCT_TYPE", "SAMPLE_TYPE")) {
            metadata.setAttributeString(text, "-");
        }
        crop.getMetadataRoot().addElement(metadata);
    }

    /** False without the operator's toolbox. */
    static boolean canRun(String operator) {
        return GPF.getDefaultInstance().getOperatorSpiRegistry().getOperatorSpi(operator) != null;
    }

    /** Bands like the sources, whose regions are read one after the other and come from one run. */
    static List<IntensitySource> results(List<IntensitySource> sources, Function<Region, List<float[]>> run) {
        Map<Region, List<float[]>> last = new HashMap<>();
        return IntStream.range(0, sources.size())
                .mapToObj(k -> sources.get(k).withPixels(region -> {
                    last.keySet().retainAll(List.of(region));
                    return last.computeIfAbsent(region, run).get(k).clone();
                }))
                .toList();
    }

    /** The samples of a region, out of those of an area around it. */
    static float[] inside(Region area, float[] samples, Region region) {
        return IntensitySource.of(area.width(), area.height(), samples)
                .read(new Region(region.x() - area.x(), region.y() - area.y(), region.width(), region.height()));
    }

    MetadataElement metadata() {
        return metadata;
    }

    /** Invalid samples become 0, which is the band's no-data value. */
    void add(String name, String unit, float[] samples) {
        float[] stored = new float[samples.length];
        for (int k = 0; k < stored.length; k++) {
            stored[k] = Float.isFinite(samples[k]) ? samples[k] : 0;
        }
        Band band = new Band(name, ProductData.TYPE_FLOAT32, crop.getSceneRasterWidth(), crop.getSceneRasterHeight());
        band.setUnit(unit);
        band.setNoDataValueUsed(true);
        band.setData(ProductData.createInstance(stored));
        crop.addBand(band);
    }

    /** The filtered samples of each band. The crop is disposed of. */
    List<float[]> run(String operator, Map<String, Object> parameters) {
        int width = crop.getSceneRasterWidth();
        int height = crop.getSceneRasterHeight();
        try {
            Operator running = GPF.getDefaultInstance()
                    .createOperator(operator, new HashMap<>(parameters), Map.of("sourceProduct", crop), null);
            // GPF.createProduct would open a progress window.
            running.execute(ProgressMonitor.NULL);
            Product result = running.getTargetProduct();
            try {
                return Stream.of(crop.getBandNames())
                        .map(name -> result.getBand(name)
                                .getSourceImage()
                                .getData()
                                .getSamples(0, 0, width, height, 0, new float[width * height]))
                        .toList();
            } finally {
                result.dispose();
            }
        } finally {
            crop.dispose();
        }
    }
}
