package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapdespeckle.nbm.Scenes.HEIGHT;
import static org.snapdespeckle.nbm.Scenes.WIDTH;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;

/** Despeckle-Polarimetric between SNAP's own polarimetric operators. */
@EnabledIf(value = Snap.PRESENT, disabledReason = Snap.ABSENT)
class MatricesIT {

    private static final String FILTER = Method.POLARIMETRIC.operator();
    private static final String QUAD_ALPHA = "Polarimetric-Decomposition"
            + " decomposition=H-A-Alpha+Quad+Pol+Decomposition outputHAAlpha=true windowSize=1";
    private static final String DUAL_ALPHA =
            "Polarimetric-Decomposition decomposition=H-Alpha+Dual+Pol+Decomposition windowSize=1";
    private static Snap snap;

    @BeforeAll
    static void runAll() throws IOException, InterruptedException {
        snap = new Snap("matrices");
        Path quad = complex("quad", "0", "HH", "HV", "VH", "VV").write();
        Path dual = complex("dual", "0", "VH", "VV").write();
        Path stack = complex(
                        "stack", "1", "VV_mst_01Jan2020", "VH_mst_01Jan2020", "VV_slv1_13Jan2020", "VH_slv2_13Jan2020")
                .metadata(
                        "Slave_Metadata",
                        "Master_bands=i_VV_mst_01Jan2020 q_VV_mst_01Jan2020 i_VH_mst_01Jan2020 q_VH_mst_01Jan2020",
                        "<MDElem name='later_13Jan2020'><MDATTR name='Slave_bands' type='ascii' mode='rw'>"
                                + "i_VV_slv1_13Jan2020 q_VV_slv1_13Jan2020 i_VH_slv2_13Jan2020 q_VH_slv2_13Jan2020"
                                + "</MDATTR></MDElem>")
                .write();
        Graph graph = new Graph(snap)
                .add("entropy", quad, FILTER, QUAD_ALPHA)
                .add("dates", stack, FILTER, DUAL_ALPHA)
                .add("C4", quad, "Polarimetric-Matrices matrix=C4", FILTER + " matrix=T3", QUAD_ALPHA);
        for (String matrix : List.of("C2", "C3", "T3")) {
            Path source = matrix.equals("C2") ? dual : quad;
            graph.add("formed" + matrix, source, FILTER + " matrix=" + matrix)
                    .add("snaps" + matrix, source, "Polarimetric-Matrices matrix=" + matrix)
                    .add("stored" + matrix, source, "Polarimetric-Matrices matrix=" + matrix, FILTER);
        }
        snap.gpt(graph.write("graph.xml"));
    }

    /** Each channel shares a part of its speckle with the others, and that with a phase. */
    private static Fixture complex(String name, String stack, String... channels) throws IOException {
        Fixture fixture = new Fixture(snap.file("in/" + name + ".dim"), WIDTH, HEIGHT)
                .metadata(
                        "Abstracted_Metadata",
                        "SAMPLE_TYPE=COMPLEX",
                        "MISSION=RS2",
                        "ACQUISITION_MODE=Fine",
                        "<MDATTR name='radar_frequency' type='float64' mode='rw'>5405</MDATTR>",
                        "<MDATTR name='polsar_data' type='uint8' mode='rw'>0</MDATTR>",
                        "<MDATTR name='coregistered_stack' type='uint8' mode='rw'>" + stack + "</MDATTR>");
        for (int k = 0; k < channels.length; k++) {
            for (int part = 0; part < 2; part++) {
                float[] samples = Scenes.complexPart(10 + 2 * k + part);
                float[] shared = Scenes.complexPart((k + part) % 2);
                for (int i = 0; i < samples.length; i++) {
                    samples[i] += k % 2 > part ? -shared[i] : shared[i];
                }
                String band = (part == 0 ? "i_" : "q_") + channels[k];
                fixture.band(band, "int16", part == 0 ? "real" : "imaginary", samples, "");
            }
        }
        return fixture;
    }

    private static Dimap output(String name) {
        return new Dimap(snap.file(name + ".dim"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"C2", "C3", "T3"})
    void theMatrixIsFormedNamedAndMarkedAsBySnap(String matrix) throws IOException {
        Dimap snaps = output("snaps" + matrix);
        Dimap formed = output("formed" + matrix);
        Dimap stored = output("stored" + matrix);
        assertThat(formed.bands()).isEqualTo(snaps.bands()).isEqualTo(stored.bands());
        assertThat(formed.metadata("Abstracted_Metadata/polsar_data")).isEqualTo("1");
        assertThat(formed.metadata("Abstracted_Metadata/SAMPLE_TYPE")).isEqualTo("COMPLEX");
        float[] power = stored.pixels(stored.bands().get(0));
        for (String band : snaps.bands()) {
            assertThat(formed.field(band, "PHYSICAL_UNIT")).isEqualTo(snaps.field(band, "PHYSICAL_UNIT"));
            float[] ours = formed.pixels(band);
            float[] theirs = stored.pixels(band);
            assertThat(IntStream.range(0, ours.length)
                            .mapToDouble(k -> Math.abs(ours[k] - theirs[k]) / power[k])
                            .average()
                            .orElseThrow())
                    .isLessThan(1e-3);
        }
    }

    @Test
    void thePixelsAreThoseOfTheCore() throws IOException {
        Dimap snaps = output("snapsC2");
        List<float[]> elements = new ArrayList<>();
        for (String band : snaps.bands()) {
            elements.add(snaps.pixels(band));
        }
        List<float[]> expected = Scenes.filtered(Settings.of(Method.POLARIMETRIC), elements.toArray(float[][]::new));
        for (int e = 0; e < expected.size(); e++) {
            assertThat(output("storedC2").pixels(snaps.bands().get(e))).isEqualTo(expected.get(e));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"entropy", "C4", "dates"})
    void decompositionsAreValidWithoutAWindowOfTheirOwn(String name) throws IOException {
        Dimap decomposition = output(name);
        List<String> entropies = decomposition.bands().stream()
                .filter(band -> band.startsWith("Entropy"))
                .toList();
        assertThat(entropies).hasSize(name.equals("dates") ? 2 : 1);
        for (String band : entropies) {
            float[] entropy = decomposition.pixels(band);
            assertThat(IntStream.range(0, entropy.length).filter(k -> !(entropy[k] >= 0 && entropy[k] <= 1)))
                    .isEmpty();
            // The unfiltered matrices have an entropy of 0.
            assertThat(IntStream.range(0, entropy.length)
                            .mapToDouble(k -> entropy[k])
                            .average()
                            .orElseThrow())
                    .isBetween(0.6, 0.9);
        }
    }

    @Test
    void everyDateOfMatricesThatCreateStackHasStackedIsFiltered() throws IOException, InterruptedException {
        Graph graph = new Graph(snap);
        List<Path> dates = new ArrayList<>();
        for (String day : List.of("01", "13", "25")) {
            Fixture date = new Fixture(snap.file("in/C2_" + day + ".dim"), WIDTH, HEIGHT)
                    .metadata(
                            "Abstracted_Metadata",
                            "PRODUCT=C2_" + day,
                            "MISSION=RS2",
                            "SAMPLE_TYPE=COMPLEX",
                            "PASS=ASCENDING",
                            "<MDATTR name='first_line_time' type='utc' mode='rw'>" + day
                                    + "-JAN-2020 10:00:00.000000</MDATTR>",
                            "<MDATTR name='range_spacing' type='float64' mode='rw'>10</MDATTR>",
                            "<MDATTR name='azimuth_spacing' type='float64' mode='rw'>10</MDATTR>",
                            "<MDATTR name='coregistered_stack' type='uint8' mode='rw'>0</MDATTR>",
                            "<MDATTR name='polsar_data' type='uint8' mode='rw'>1</MDATTR>")
                    .tiePoints(50.01f, 50, 10, 10.1f);
            Dimap snaps = output("snapsC2");
            // Unless it is given their names, CreateStack takes only bands of one unit, and those of none.
            for (String band : snaps.bands()) {
                date.band(band, "float32", "", snaps.pixels(band), "");
            }
            dates.add(date.write());
        }
        List<Object> create = new ArrayList<>(
                List.of("CreateStack", "-PinitialOffsetMethod=Product Geolocation", "-t", "stacked.dim"));
        create.addAll(dates);
        snap.gpt(create.toArray());
        snap.gpt(graph.add("filteredStack", snap.file("stacked.dim"), FILTER).write("stack.xml"));

        Dimap filtered = output("filteredStack");
        List<String> bands = output("stacked").bands();
        assertThat(filtered.bands()).hasSize(12).isEqualTo(bands);
        for (int k = 0; k < bands.size(); k++) {
            assertThat(filtered.pixels(bands.get(k)))
                    .as(bands.get(k))
                    .isEqualTo(
                            output("storedC2").pixels(output("storedC2").bands().get(k % 4)));
        }
    }
}
