package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.esa.snap.core.gpf.OperatorSpi;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The templates in graphs/, as far as they can be checked without SNAP. */
class GraphTemplatesTest {
    private static final String FILTER = "Despeckle-Learned";

    static List<Path> templates() throws IOException {
        try (Stream<Path> files = Files.list(Build.ROOT.resolve("graphs"))) {
            return files.sorted().toList();
        }
    }

    /** The default of each parameter of each of our operators, from the annotations that GPF reads. */
    private static Map<String, Map<String, String>> defaults() {
        Map<String, Map<String, String>> operators = new HashMap<>();
        ServiceLoader.load(OperatorSpi.class).stream().forEach(spi -> {
            Class<?> operator = spi.type().getEnclosingClass();
            Map<String, String> values = new HashMap<>();
            for (Class<?> type = operator; type != null; type = type.getSuperclass()) {
                for (Field field : type.getDeclaredFields()) {
                    if (field.isAnnotationPresent(Parameter.class)) {
                        values.put(
                                field.getName(),
                                field.getAnnotation(Parameter.class).defaultValue());
                    }
                }
            }
            operators.put(operator.getAnnotation(OperatorMetadata.class).alias(), values);
        });
        return operators;
    }

    /** Graph Builder applies no defaults to a node that has any parameter. */
    @ParameterizedTest
    @MethodSource("templates")
    void ourNodesListEveryParameterAtItsDefault(Path template) {
        List<Xml> nodes = Xml.read(template).all("/graph/node[contains(operator, 'peckle')]");
        assertThat(nodes).isNotEmpty();
        for (Xml node : nodes) {
            Map<String, String> values = new HashMap<>();
            node.all("parameters/*").forEach(value -> values.put(value.node().getNodeName(), value.text(".")));
            Map<String, String> expected = new HashMap<>(defaults().get(node.text("operator")));
            if (node.text("operator").equals("Despeckle-Time-Series")) {
                // The template has the filter that we recommend; the operator keeps its released default.
                expected.put("filter", "learned");
            }
            assertThat(values).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("templates")
    void aGrdIsFilteredBeforeNoiseRemovalAndOtherProductsAfterCalibration(Path template) {
        Xml graph = Xml.read(template);
        List<String> chain = new ArrayList<>();
        for (String id = "Write";
                !id.isEmpty();
                id = graph.text("/graph/node[@id='" + id + "']/sources/*[last()]/@refid")) {
            chain.add(0, graph.text("/graph/node[@id='" + id + "']/operator"));
        }
        // The steps of a second input are numbered, and are those of the first.
        List<String> second = graph.texts("/graph/node[contains(@id, '(2)')]/operator");
        assertThat(chain)
                .isEqualTo(graph.texts("/graph/node[not(contains(@id, '(2)'))]/operator"))
                .startsWith("Read");
        assertThat(chain.subList(0, second.size())).isEqualTo(second);
        if (chain.contains("Interferogram")) {
            assertThat(chain)
                    .containsSubsequence(
                            "Interferogram", "TOPSAR-Deburst", "TopoPhaseRemoval", "Despeckle-Interferogram");
        }
        if (chain.contains("Remove-GRD-Border-Noise")) {
            assertThat(chain).containsSequence("Remove-GRD-Border-Noise", FILTER, "ThermalNoiseRemoval", "Calibration");
        } else if (chain.contains("Terrain-Correction")) {
            assertThat(chain).containsSubsequence("Calibration", FILTER, "Terrain-Correction");
        }
        if (chain.contains("Terrain-Flattening")) {
            assertThat(chain).containsSubsequence(FILTER, "Terrain-Flattening");
            assertThat(graph.text("//outputBetaBand")).isEqualTo("true");
        }
    }

    /** Graph Builder skips a value that starts with $, and fills these from its own panels. */
    @ParameterizedTest
    @MethodSource("templates")
    void theOnlyVariablesAreTheFiles(Path template) {
        Xml graph = Xml.read(template);
        List<String> files = graph.all("/graph/node[operator='Read']").size() == 1
                ? List.of("${input}", "${output}")
                : List.of("${input}", "${secondary}", "${output}");
        assertThat(graph.texts("//text()[contains(., '$')]")).isEqualTo(files);
        assertThat(graph.texts("/graph/node[operator='Read' or operator='Write']/parameters/file"))
                .isEqualTo(files);
    }

    @ParameterizedTest
    @MethodSource("templates")
    void everyNodeHasItsOwnPlaceInGraphBuilder(Path template) {
        Xml graph = Xml.read(template);
        List<Xml> places = graph.all("/graph/applicationData[@id='Presentation']/node");
        assertThat(places).extracting(place -> place.text("@id")).isEqualTo(graph.texts("/graph/node/@id"));
        assertThat(places)
                .extracting(place -> place.texts("displayPosition/@*"))
                .doesNotHaveDuplicates()
                .allMatch(position -> position.size() == 2);
        assertThat(graph.text("//Description")).isNotBlank();
    }
}
