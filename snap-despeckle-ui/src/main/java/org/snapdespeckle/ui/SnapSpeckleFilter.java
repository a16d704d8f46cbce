package org.snapdespeckle.ui;

import com.bc.ceres.core.ProgressMonitor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.ui.model.MatrixSpan;
import org.snapdespeckle.ui.model.Processing;
import org.snapdespeckle.ui.model.Rival;
import org.snapdespeckle.ui.model.SourceBands.Channel;
import org.snapdespeckle.ui.model.SourceBands.Selection;

/**
 * One of SNAP's own speckle filters, run on each crop as a single tile. None is offered without its toolbox.
 *
 * @param grouping which bands the operator filters together
 * @param takesAmplitude whether it gets amplitude, as it would from the user's band; otherwise intensity
 * @param names of a matrix's elements; none for other bands
 */
record SnapSpeckleFilter(
        String operator, String filter, Grouping grouping, BooleanSupplier takesAmplitude, List<String> names)
        implements Processing {
    /** More than half of the largest default window. */
    private static final int HALO = 8;

    private static final int MOST_LOOKS = 4;

    /** SNAP takes a product for a radar's if it has a frequency, of whatever value. */
    private static final double MEGAHERTZ = 5405;

    static List<Rival> forBand(BooleanSupplier takesAmplitude) {
        return Stream.of("Lee Sigma", "Refined Lee")
                .flatMap(name -> new SnapSpeckleFilter(
                                "Speckle-Filter", name, Grouping.SEPARATE, takesAmplitude, List.of())
                        .offeredAs(name))
                .toList();
    }

    static List<Rival> forSeries(BooleanSupplier takesAmplitude) {
        return new SnapSpeckleFilter(
                        "Multi-Temporal-Speckle-Filter", "Lee Sigma", Grouping.DATES, takesAmplitude, List.of())
                .offeredAs("Multi-Temporal")
                .toList();
    }

    static List<Rival> forMatrix(MatrixSpan matrix) {
        return Stream.of("Refined Lee", "Improved Lee Sigma")
                .flatMap(name -> new SnapSpeckleFilter(
                                "Polarimetric-Speckle-Filter",
                                name + " Filter",
                                Grouping.MATRIX,
                                () -> false,
                                matrix.names())
                        .offeredAs(name))
                .toList();
    }

    private Stream<Rival> offeredAs(String label) {
        return GPF.getDefaultInstance().getOperatorSpiRegistry().getOperatorSpi(operator) == null
                ? Stream.empty()
                : Stream.of(new Rival("SNAP " + label, this));
    }

    @Override
    public List<Channel> members(Map<String, String> values, Selection selection, Channel channel) {
        return grouping == Grouping.DATES
                ? selection.filteredWith(channel, Settings.of(Method.TIME_SERIES))
                : List.of(channel);
    }

    @Override
    public Prepared prepare(
            Map<String, String> values, int group, List<IntensitySource> bands, OptionalDouble nominalLooks) {
        long looks = Math.round(Double.parseDouble(values.getOrDefault(Rival.MEASURED_LOOKS, "1")));
        Map<String, Object> parameters =
                Map.of("filter", filter, "numLooksStr", String.valueOf(Math.max(1, Math.min(looks, MOST_LOOKS))));
        return new Prepared(List.of(), sources -> {
            // The bands of a crop are read one after the other, and come from one run.
            Map<Region, List<float[]>> last = new HashMap<>();
            return IntStream.range(0, sources.size())
                    .mapToObj(k -> sources.get(k).withPixels(region -> {
                        last.keySet().retainAll(List.of(region));
                        return last.computeIfAbsent(region, crop -> read(sources, crop, parameters))
                                .get(k)
                                .clone();
                    }))
                    .toList();
        });
    }

    private List<float[]> read(List<IntensitySource> bands, Region region, Map<String, Object> parameters) {
        Region area = region.grown(HALO).intersection(bands.get(0).bounds());
        Region inside = new Region(region.x() - area.x(), region.y() - area.y(), region.width(), region.height());
        List<float[]> inputs = bands.stream().map(band -> band.read(area)).toList();
        boolean amplitude = takesAmplitude.getAsBoolean();
        List<float[]> results = run(cropOf(inputs, amplitude, area), parameters);
        List<float[]> crops = new ArrayList<>();
        for (int band = 0; band < bands.size(); band++) {
            float[] input = inputs.get(band);
            float[] result = results.get(band);
            for (int k = 0; k < result.length; k++) {
                float value = amplitude ? result[k] * result[k] : result[k];
                result[k] = Float.isFinite(input[k]) ? value : input[k];
            }
            crops.add(IntensitySource.of(area.width(), area.height(), result).read(inside));
        }
        return crops;
    }

    private Product cropOf(List<float[]> inputs, boolean amplitude, Region area) {
        Product crop = new Product("crop", "crop", area.width(), area.height());
        crop.setPreferredTileSize(area.width(), area.height());
        MetadataElement metadata = new MetadataElement("Abstracted_Metadata");
        metadata.setAttributeDouble("radar_frequency", MEGAHERTZ);
        for (String text : List.of("MISSION", "ACQUISITION_MODE", "PRODUCT_TYPE", "SAMPLE_TYPE")) {
            metadata.setAttributeString(text, "-");
        }
        crop.getMetadataRoot().addElement(metadata);
        for (float[] input : inputs) {
            float[] samples = new float[input.length];
            for (int k = 0; k < samples.length; k++) {
                float value = Float.isFinite(input[k]) ? input[k] : 0;
                samples[k] = amplitude ? (float) Math.sqrt(Math.max(0, value)) : value;
            }
            String name = names.isEmpty() ? "band" + crop.getNumBands() : names.get(crop.getNumBands());
            Band band = new Band(name, ProductData.TYPE_FLOAT32, area.width(), area.height());
            band.setUnit(
                    amplitude
                            ? "amplitude"
                            : name.endsWith("real") ? "real" : name.endsWith("imag") ? "imaginary" : "intensity");
            band.setNoDataValueUsed(true);
            band.setData(ProductData.createInstance(samples));
            crop.addBand(band);
        }
        return crop;
    }

    /** The filtered samples of each band. The crop is disposed of. */
    private List<float[]> run(Product crop, Map<String, Object> parameters) {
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
