package org.snapdespeckle.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.text.JTextComponent;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.graphbuilder.gpf.ui.UIValidation;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.bands.Interferogram;
import org.snapdespeckle.core.quality.Assessment;
import org.snapdespeckle.ui.model.InterferogramParts;
import org.snapdespeckle.ui.model.MatrixSpan;
import org.snapdespeckle.ui.model.OperatorModel;
import org.snapdespeckle.ui.model.Rival;
import org.snapdespeckle.ui.model.SourceBands;
import org.snapdespeckle.ui.model.SourceBands.Channel;
import org.snapdespeckle.ui.model.SourceBands.Selection;

/** Calls the panels as SNAP's dialog and Graph Builder do. It needs SNAP's classes; {@link RealSnapIT} starts it. */
final class RealSnapChecks {
    static final String PASSED = "All checks passed";

    private final Map<String, Object> parameters;
    private final DespeckleOperatorUI ui = new DespeckleOperatorUI();
    private final JComponent panel;

    private RealSnapChecks(String operator, Map<String, Object> values) {
        parameters = new HashMap<>(values);
        panel = ui.CreateOpTab(operator, parameters, null);
    }

    public static void main(String[] args) {
        Screen.act(() -> {
            OperatorModel.all().forEach(RealSnapChecks::defaultsAreThoseOfGpt);
            editsSurviveAnotherSourceAndReachTheMapTyped();
            complexAndMapProjectedInputGetANotice();
            aClosedSourceIsNotPreviewedAsZeros();
        });
        snapsOwnFiltersSmoothACropAndKeepItsGaps();
        aSeriesIsComparedWithSnapsMultiTemporalFilter();
        aMatrixHasAThumbnailAndIsComparedWithSnapsPolarimetricFilters();
        anInterferogramIsComparedWithTheWholeScenesGoldsteinFilter();
        System.out.println(PASSED);
        System.exit(0);
    }

    private static void defaultsAreThoseOfGpt(OperatorModel model) {
        // SNAP fills an empty map from the operator's declarations, and leaves any other alone.
        Map<String, Object> defaults = new RealSnapChecks(model.operator(), Map.of()).parameters;
        defaults.values().removeIf(Objects::isNull);
        RealSnapChecks partial = new RealSnapChecks(model.operator(), Map.of("unit", "auto"));
        partial.ui.updateParameters();
        assertThat(partial.parameters).as(model.operator()).isEqualTo(defaults);
    }

    private static void editsSurviveAnotherSourceAndReachTheMapTyped() {
        RealSnapChecks dialog =
                new RealSnapChecks("Despeckle-Diffusion", Map.of("sourceBands", new String[] {"VV"}, "looks", 2.0));
        dialog.field("steps").setText("0");
        assertThat(dialog.ui.validateParameters().getState()).isEqualTo(UIValidation.State.ERROR);
        dialog.field("steps").setText("7");
        dialog.field("looks").setText("");
        dialog.ui.setSourceProducts(new Product[] {product(Map.of("HH", "intensity"))});
        assertThat(dialog.ui.validateParameters().getState()).isEqualTo(UIValidation.State.OK);
        dialog.ui.updateParameters();
        assertThat(dialog.parameters)
                .containsEntry("steps", 7)
                .containsEntry("sourceBands", new String[] {"VV"})
                .doesNotContainKey("looks");
    }

    private static void complexAndMapProjectedInputGetANotice() {
        RealSnapChecks dialog = new RealSnapChecks("Despeckle", Map.of());
        dialog.ui.setSourceProducts(new Product[] {product(Map.of("i_VV", "real", "q_VV", "imaginary"))});
        assertThat(dialog.field("cautions").getText()).contains("phase is lost");

        Product projected = product(Map.of("Sigma0_VV", "intensity"));
        dialog.ui.setSourceProducts(new Product[] {projected});
        assertThat(dialog.field("cautions").getText()).isEmpty();

        MetadataElement metadata = new MetadataElement("Abstracted_Metadata");
        metadata.setAttributeString("map_projection", "WGS84(DD)");
        projected.getMetadataRoot().addElement(metadata);
        dialog.ui.setSourceProducts(new Product[] {projected});
        assertThat(dialog.field("cautions").getText()).contains("map-projected", "before terrain correction");
    }

    private static void aClosedSourceIsNotPreviewedAsZeros() {
        Product product = product(Map.of("Sigma0_VV", "intensity"));
        SourceBands input = new ProductBands(product, Optional.empty(), null);
        IntensitySource band = input.select(List.of(), "auto").channels().get(0).source();
        product.dispose();
        assertThatThrownBy(() -> band.read(band.bounds())).hasMessageContaining("press Validate");
        assertThatThrownBy(() -> input.select(List.of(), "auto")).hasMessageContaining("press Validate");
    }

    private static void snapsOwnFiltersSmoothACropAndKeepItsGaps() {
        float[] pixels = Scenes.speckled(120, 100, 1).read(new Region(0, 0, 120, 100));
        pixels[20 * 120 + 10] = Float.NaN;
        IntensitySource band = IntensitySource.of(120, 100, pixels);
        Region crop = new Region(10, 20, 96, 64);
        for (boolean amplitude : List.of(true, false)) {
            assertThat(SnapSpeckleFilter.forBand(() -> amplitude)).hasSize(2).allSatisfy(rival -> {
                float[] after = rival.processing()
                        .prepare(Map.of(Rival.MEASURED_LOOKS, "4.4"), 0, List.of(band), OptionalDouble.empty())
                        .apply()
                        .apply(List.of(band))
                        .get(0)
                        .read(crop);
                Assessment measures =
                        Assessment.of(IntensitySource.of(96, 64, band.read(crop)), IntensitySource.of(96, 64, after));
                assertThat(after[0]).isNaN();
                assertThat(measures.value("blockEnlFiltered")).isGreaterThan(3 * Scenes.LOOKS);
                assertThat(measures.value("meanBiasDb")).isCloseTo(0, within(0.5));
            });
        }
    }

    private static void aSeriesIsComparedWithSnapsMultiTemporalFilter() {
        Selection series =
                select(Method.TIME_SERIES, "Sigma0_VV_01Jan2020", "Sigma0_VV_13Jan2020", "Sigma0_VV_25Jan2020");
        Channel date = series.channels().get(1);
        Rival rival = Rival.allFor(series, date).get(0);
        List<IntensitySource> dates = rival.processing().members(Map.of(), series, date).stream()
                .map(Channel::source)
                .toList();

        assertThat(rival.label()).isEqualTo("SNAP Multi-Temporal");
        assertThat(dates).hasSize(3);
        assertSmooths(rival, dates, 1);
    }

    private static void aMatrixHasAThumbnailAndIsComparedWithSnapsPolarimetricFilters() {
        for (String names : List.of(
                "C11 C12_real C12_imag C22", "T11 T12_real T12_imag T13_real T13_imag T22 T23_real T23_imag T33")) {
            Selection selection = select(Method.POLARIMETRIC, names.split(" "));
            Channel channel = selection.channels().get(0);
            List<IntensitySource> elements = ((MatrixSpan) channel.source()).elements();
            IntensitySource thumbnail =
                    selection.services().thumbnail(channel, 1).orElseThrow();
            float[] span = channel.source().read(channel.source().bounds());

            assertThat((double) thumbnail.read(thumbnail.bounds())[0])
                    .isCloseTo(
                            IntStream.range(0, span.length)
                                    .mapToDouble(k -> span[k])
                                    .average()
                                    .orElseThrow(),
                            withinPercentage(5));
            assertThat(Rival.allFor(selection, channel))
                    .hasSize(2)
                    .allSatisfy(rival -> assertSmooths(rival, elements, elements.size() - 1));
        }
    }

    private static void anInterferogramIsComparedWithTheWholeScenesGoldsteinFilter() {
        Product product = new Product("scene", "test", 320, 128);
        List<IntensitySource> stored = new ArrayList<>(Scenes.fringes(320, 128));
        float[] coherence = new float[320 * 128];
        Arrays.fill(coherence, 0.5f);
        stored.add(IntensitySource.of(320, 128, coherence));
        for (Interferogram.Part part : Interferogram.Part.values()) {
            IntensitySource samples = stored.get(product.getNumBands());
            Band band = new Band(
                    List.of("i_ifg_VV", "q_ifg_VV", "coh_VV").get(product.getNumBands()),
                    ProductData.TYPE_FLOAT32,
                    320,
                    128);
            band.setUnit(part.label());
            band.setData(ProductData.createInstance(samples.read(samples.bounds())));
            product.addBand(band);
            band.getStx();
        }
        Selection selection =
                new ProductBands(product, Optional.of(Method.INTERFEROMETRIC), null).select(List.of(), "auto");
        Channel channel = selection.channels().get(0);
        List<IntensitySource> bands = ((InterferogramParts) channel.source()).bands();
        List<Rival> rivals = Rival.allFor(selection, channel);
        assertThat(rivals).map(Rival::label).containsExactly("SNAP Goldstein");
        assertThat(selection.services().thumbnail(channel, 8)).isPresent();

        List<IntensitySource> results = rivals.get(0)
                .processing()
                .prepare(Map.of(), 0, bands, OptionalDouble.empty())
                .apply()
                .apply(bands);
        Region crop = new Region(150, 20, 50, 40);
        float[] i = results.get(0).read(crop);
        float[] q = results.get(1).read(crop);
        assertThat(results.get(2).read(crop)).containsOnly(0.5f);
        assertThat(IntStream.range(0, i.length))
                .allMatch(k -> Math.cos(Math.atan2(q[k], i[k]) - 0.3 * (150 + k % 50)) > 0.7);
        Region scene = channel.source().bounds();
        assertThat(i).isEqualTo(SnapCrop.inside(scene, results.get(0).read(scene), crop));
    }

    /** A product that has been viewed, of flat ground with four looks, and nothing off a matrix's diagonal. */
    private static Selection select(Method method, String... names) {
        Product product = new Product("scene", "test", 96, 96);
        Random random = new Random(1);
        for (String name : names) {
            boolean power = !name.matches(".*_(real|imag)");
            float[] samples = new float[96 * 96];
            for (int k = 0; power && k < samples.length; k++) {
                samples[k] =
                        (float) random.doubles(4).map(u -> -Math.log(1 - u)).sum();
            }
            Band band = new Band(name, ProductData.TYPE_FLOAT32, 96, 96);
            band.setUnit(power ? "intensity" : null);
            band.setData(ProductData.createInstance(samples));
            product.addBand(band);
            band.getStx();
        }
        return new ProductBands(product, Optional.of(method), null).select(List.of(), "auto");
    }

    private static void assertSmooths(Rival rival, List<IntensitySource> bands, int band) {
        List<IntensitySource> results = rival.processing()
                .prepare(Map.of(Rival.MEASURED_LOOKS, "4"), 0, bands, OptionalDouble.empty())
                .apply()
                .apply(bands);
        Assessment measures = Assessment.of(bands.get(band), results.get(band));
        assertThat(measures.value("blockEnlFiltered")).as(rival.label()).isGreaterThan(8);
        assertThat(measures.value("meanBiasDb")).as(rival.label()).isCloseTo(0, within(0.5));
    }

    private static Product product(Map<String, String> unitsByBand) {
        Product product = new Product("scene", "test", 64, 64);
        unitsByBand.forEach((name, unit) -> {
            Band band = new Band(name, ProductData.TYPE_FLOAT32, 64, 64);
            band.setUnit(unit);
            product.addBand(band);
        });
        return product;
    }

    private JTextComponent field(String name) {
        return Screen.find(panel, name, JTextComponent.class);
    }
}
