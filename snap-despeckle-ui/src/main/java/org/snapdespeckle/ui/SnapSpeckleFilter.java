package org.snapdespeckle.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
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
        return SnapCrop.canRun(operator) ? Stream.of(new Rival("SNAP " + label, this)) : Stream.empty();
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
        return new Prepared(
                List.of(), sources -> SnapCrop.results(sources, region -> read(sources, region, parameters)));
    }

    private List<float[]> read(List<IntensitySource> bands, Region region, Map<String, Object> parameters) {
        Region area = region.grown(HALO).intersection(bands.get(0).bounds());
        List<float[]> inputs = bands.stream().map(band -> band.read(area)).toList();
        boolean amplitude = takesAmplitude.getAsBoolean();
        List<float[]> results = cropOf(inputs, amplitude, area).run(operator, parameters);
        List<float[]> crops = new ArrayList<>();
        for (int band = 0; band < bands.size(); band++) {
            float[] input = inputs.get(band);
            float[] result = results.get(band);
            for (int k = 0; k < result.length; k++) {
                float value = amplitude ? result[k] * result[k] : result[k];
                result[k] = Float.isFinite(input[k]) ? value : input[k];
            }
            crops.add(SnapCrop.inside(area, result, region));
        }
        return crops;
    }

    private SnapCrop cropOf(List<float[]> inputs, boolean amplitude, Region area) {
        SnapCrop crop = new SnapCrop(area);
        for (int band = 0; band < inputs.size(); band++) {
            float[] samples = inputs.get(band).clone();
            for (int k = 0; amplitude && k < samples.length; k++) {
                samples[k] = (float) Math.sqrt(Math.max(0, samples[k]));
            }
            String name = names.isEmpty() ? "band" + band : names.get(band);
            String linear = name.endsWith("real") ? "real" : name.endsWith("imag") ? "imaginary" : "intensity";
            crop.add(name, amplitude ? "amplitude" : linear, samples);
        }
        return crop;
    }
}
