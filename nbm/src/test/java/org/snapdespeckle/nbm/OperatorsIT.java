package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.snapdespeckle.nbm.Scenes.HEIGHT;
import static org.snapdespeckle.nbm.Scenes.WIDTH;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.quality.Assessment;
import org.snapdespeckle.core.quality.Measure;
import org.snapdespeckle.core.quality.SpeckleSimulator;

/** All the operators in the real SNAP, called each way that users call them. */
@EnabledIf(value = Snap.PRESENT, disabledReason = Snap.ABSENT)
class OperatorsIT {
    /** As SNAP 13 and 14 name them, with the polarisations interleaved. */
    private static final List<String> STACK = List.of(
            "Sigma0_VV_mst_01Jan2020",
            "Sigma0_VH_ref_01Jan2020",
            "Sigma0_VV_slv1_13Jan2020",
            "Sigma0_VH_sec1_13Jan2020");

    private static final String SERIES = Method.TIME_SERIES.operator();
    private static final float[] NOISY = Scenes.speckled(1);
    private static Snap snap;
    private static Script script;
    private static String log;

    static Stream<Method> singleDateMethods() {
        return Arrays.stream(Method.values())
                .filter(method -> !List.of(Method.TIME_SERIES, Method.POLARIMETRIC, Method.INTERFEROMETRIC)
                        .contains(method));
    }

    static Stream<String> operators() {
        return Stream.concat(
                Arrays.stream(Method.values()).map(Method::operator), Stream.of("Speckle-Assess", "Speckle-Simulate"));
    }

    @BeforeAll
    static void runAll() throws IOException, InterruptedException {
        snap = new Snap("operators");
        Path noisy = sigma0("noisy", NOISY);
        Path clean = sigma0("clean", Scenes.clean());
        Fixture dates = new Fixture(snap.file("in/stack.dim"), WIDTH, HEIGHT);
        for (int k = 0; k < STACK.size(); k++) {
            dates.band(STACK.get(k), "float32", "intensity", Scenes.speckled(k), "");
        }
        Path stack = dates.write();
        Path matrix = new Fixture(snap.file("in/matrix.dim"), WIDTH, HEIGHT)
                .band("C11", "float32", "intensity", NOISY, "")
                .band("C12_real", "float32", "real", NOISY, "")
                .band("C12_imag", "float32", "imaginary", NOISY, "")
                .band("C22", "float32", "intensity", NOISY, "")
                .write();

        Path interferogram = new Fixture(snap.file("in/interferogram.dim"), WIDTH, HEIGHT)
                .band("i_ifg", "float32", "real", NOISY, "")
                .band("q_ifg", "float32", "imaginary", NOISY, "")
                .write();
        Map<String, Path> special =
                Map.of(Method.POLARIMETRIC.operator(), matrix, Method.INTERFEROMETRIC.operator(), interferogram);

        Graph graph = new Graph(snap).add("simulated", clean, "Speckle-Simulate looks=2.5 correlation=0.4 seed=7");
        singleDateMethods().forEach(method -> graph.add(method.id(), noisy, method.operator()));
        snap.gpt(graph.write("graph.xml"));
        template("Despeckle", noisy);
        template("Despeckle-Learned", noisy);
        template("Despeckle-and-Assess", noisy);
        template("Despeckle-Time-Series", stack);
        log = snap.gpt("Despeckle", "-Plooks=auto", "-t", "direct.dim", noisy);
        snap.gpt("Speckle-Assess", "-Pregions=0,0,64,64;400,8,32,32", "-t", "assessed.dim", noisy, "direct.dim", clean);

        script = new Script(snap);
        script.add("scriptDefaults", noisy, "Despeckle");
        script.add("scriptStrings", noisy, "Despeckle-Diffusion looks=3.5 steps=4 timeStep=1");
        script.add("scriptNumbers", noisy, "Despeckle-Diffusion looks=3.5 steps=#4 timeStep=#1");
        script.add("outOfRange", noisy, "Despeckle looks=0");
        script.add("notANumber", noisy, "Despeckle looks=4,4");
        script.add("oneDate", stack, SERIES + " sourceBands=" + String.join(",", STACK.subList(0, 3)));
        script.add("assessAlone", noisy, "Speckle-Assess");
        operators()
                .forEach(operator -> script.add(
                        ScriptOperator.UNREAD + operator,
                        Map.of("sourceProduct", special.getOrDefault(operator, stack), "filtered", stack),
                        "Test-Unreadable",
                        "~" + operator));
        script.add("tripwire", noisy, "Test-Unreadable", "Despeckle");
        script.add("pulled", noisy, "~Despeckle");
        script.run();
    }

    private static Path sigma0(String name, float[] intensity) throws IOException {
        return new Fixture(snap.file("in/" + name + ".dim"), WIDTH, HEIGHT)
                .band("Sigma0_VV", "float32", "intensity", intensity, "")
                .write();
    }

    private static void template(String name, Path input) throws IOException, InterruptedException {
        snap.gpt(Build.ROOT.resolve("graphs/" + name + ".xml"), "-Pinput=" + input, "-Poutput=" + name + ".dim");
    }

    private static Dimap output(String name) {
        return new Dimap(snap.file(name + ".dim"));
    }

    private static IntensitySource band(float[] intensity) {
        return IntensitySource.of(WIDTH, HEIGHT, intensity);
    }

    @ParameterizedTest
    @MethodSource("singleDateMethods")
    void eachFilterGivesTheCoresPixels(Method method) throws IOException {
        assertThat(output(method.id()).pixels("Sigma0_VV"))
                .isEqualTo(Scenes.filtered(Settings.of(method), NOISY).get(0))
                .isNotEqualTo(NOISY);
    }

    @Test
    void commandGraphTemplateAndScriptShareDefaultsAndPixels() throws IOException {
        float[] inGraph = output(Method.NONLOCAL.id()).pixels("Sigma0_VV");
        assertThat(output("direct").pixels("Sigma0_VV")).isEqualTo(inGraph);
        assertThat(output("Despeckle").pixels("Sigma0_VV")).isEqualTo(inGraph);
        assertThat(script.output("scriptDefaults").pixels("Sigma0_VV")).isEqualTo(inGraph);
    }

    @Test
    void theLearnedTemplateHasTheDefaultsPixels() throws IOException {
        assertThat(output("Despeckle-Learned").pixels("Sigma0_VV"))
                .isEqualTo(output(Method.LEARNED.id()).pixels("Sigma0_VV"));
    }

    @Test
    void theLooksAndTheirOriginAreLoggedAndRecorded() {
        assertThat(log).containsPattern("Sigma0_VV: intensity, [\\d.]+ looks \\(estimated\\)");
        assertThat(Double.parseDouble(output("direct").metadata("Despeckle/Sigma0_VV/looks")))
                .isCloseTo(Scenes.LOOKS, within(0.4));
    }

    @Test
    void numbersWorkAsStringsAndAsAnyNumberThroughCreateProduct() throws IOException {
        Settings settings = Settings.of(Method.DIFFUSION)
                .with("looks", 3.5)
                .with("steps", 4)
                .with("timeStep", 1);
        for (String name : List.of("scriptStrings", "scriptNumbers")) {
            assertThat(script.output(name).pixels("Sigma0_VV"))
                    .isEqualTo(Scenes.filtered(settings, NOISY).get(0));
            assertThat(script.output(name).metadata("Despeckle/Sigma0_VV/looks_origin"))
                    .isEqualTo("given");
        }
    }

    @Test
    void badValuesAreRefusedBeforeAnyWork() throws IOException {
        assertThat(script.error("outOfRange")).startsWith("initialize:").contains("Looks", "0.25");
        assertThat(script.error("notANumber")).startsWith("initialize:").contains("'4,4'");
        assertThat(script.error("assessAlone")).startsWith("initialize:").contains("needs two products");
    }

    @ParameterizedTest
    @MethodSource("operators")
    void initializeReadsNoPixels(String operator) throws IOException {
        assertThat(script.error(ScriptOperator.UNREAD + operator)).isEmpty();
        assertThat(snap.file(ScriptOperator.UNREAD + operator + ".bands")).isNotEmptyFile();
        assertThat(script.error("tripwire")).isEqualTo("initialize: A pixel was read");
    }

    @Test
    void aTileCanBePulledWithoutDoExecute() throws IOException {
        assertThat(script.output("pulled").pixels("Sigma0_VV"))
                .isEqualTo(output("direct").pixels("Sigma0_VV"));
        assertThat(script.output("pulled").metadata("Despeckle/Sigma0_VV/looks"))
                .isEqualTo(output("direct").metadata("Despeckle/Sigma0_VV/looks"));
    }

    @Test
    void aTimeSeriesNeverPoolsPolarisations() throws IOException {
        Dimap out = output(SERIES);
        assertThat(out.bands()).isEqualTo(STACK);
        for (int first = 0; first < 2; first++) {
            List<float[]> dates = Scenes.filtered(
                    Settings.of(Method.TIME_SERIES).with("filter", "learned"),
                    Scenes.speckled(first),
                    Scenes.speckled(first + 2));
            assertThat(out.pixels(STACK.get(first))).isEqualTo(dates.get(0));
            assertThat(out.pixels(STACK.get(first + 2))).isEqualTo(dates.get(1));
        }
    }

    @Test
    void aPolarisationWithOneDateIsExplained() throws IOException {
        assertThat(script.error("oneDate")).startsWith("initialize:").contains("two dates", STACK.get(1));
    }

    @Test
    void simulateGivesTheCoresSpeckle() throws IOException {
        IntensitySource expected = new SpeckleSimulator(2.5, 0.4, 7).apply(band(Scenes.clean()), 0);
        assertThat(output("simulated").pixels("Sigma0_VV")).isEqualTo(expected.read(expected.bounds()));
    }

    @Test
    void assessWritesTheCoresMeasures() throws IOException {
        Assessment expected = Assessment.of(
                band(NOISY),
                band(output("direct").pixels("Sigma0_VV")),
                Optional.of(new Assessment.Truth(band(Scenes.clean()), OptionalDouble.empty())),
                List.of(new Region(400, 8, 32, 32)),
                done -> {});
        Dimap out = output("assessed");
        assertThat(expected.measures()).extracting(Measure::key).contains("psnr", "ratioMean");
        assertTable(out, "Speckle_Assessment/Sigma0_VV/", expected.measures());
        assertTable(
                out,
                "Speckle_Assessment/Sigma0_VV/region_2/",
                expected.regions().get(0).measures());
    }

    private static void assertTable(Dimap out, String path, List<Measure> measures) {
        for (Measure measure : measures) {
            assertThat(Double.parseDouble(out.metadata(path + measure.key())))
                    .as(measure.key())
                    .isCloseTo(measure.value(), within(1e-9));
        }
    }

    @Test
    void theAssessingTemplateWritesTheFilteredBandAndItsRatio() throws IOException {
        Dimap out = output("Despeckle-and-Assess");
        float[] filtered = output("direct").pixels("Sigma0_VV");
        float[] ratio = new float[NOISY.length];
        for (int k = 0; k < ratio.length; k++) {
            ratio[k] = NOISY[k] / filtered[k];
        }
        assertThat(out.pixels("Sigma0_VV")).isEqualTo(filtered);
        assertThat(out.pixels("Ratio_Sigma0_VV")).containsExactly(ratio, within(1e-5f));
        assertThat(Double.parseDouble(out.metadata("Speckle_Assessment/Sigma0_VV/ratioMean")))
                .isCloseTo(1, within(0.05));
        assertThat(out.metadata("Despeckle/Sigma0_VV/looks_origin")).isEqualTo("estimated");
    }
}
