package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.snapdespeckle.nbm.SimulatedPair.TAG;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.geotiff.BandMetadata;
import org.snapdespeckle.geotiff.TiffFixture;
import org.snapdespeckle.geotiff.TiffReader;
import org.snapdespeckle.io.ByteSource;

/** Despeckle-Interferogram in the place of Goldstein's filter, between SNAP's own operators. */
@EnabledIf(value = Snap.PRESENT, disabledReason = Snap.ABSENT)
class InterferogramsIT {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 192;
    private static final String FILTER = Method.INTERFEROMETRIC.operator();
    private static final String FORM = "Interferogram subtractFlatEarthPhase=false squarePixel=false";
    private static final String GOLDSTEIN = "GoldsteinPhaseFiltering";
    private static final String MULTILOOK = "Multilook nRgLooks=2 nAzLooks=2 grSquarePixel=false outputIntensity=false";
    private static final String I = "i_ifg" + TAG;
    private static final String Q = "q_ifg" + TAG;
    private static final String PHASE = "Phase_ifg" + TAG;
    private static final String COHERENCE = "coh" + TAG;
    private static final SimulatedPair PAIR = new SimulatedPair(WIDTH, HEIGHT, Long.getLong("despeckle.seed", 1));

    /** So many columns of the flattened interferogram are zero. */
    private static final int BORDER = 20;

    private static Snap snap;
    private static Script script;

    @BeforeAll
    static void runAll() throws IOException, InterruptedException {
        snap = new Snap("interferograms");
        Path stack = PAIR.writeStack(snap.file("in/stack.dim"));
        Path flattened = flattened();
        writeFlatEarth();
        String terrain = "Terrain-Correction demName=External+DEM externalDEMFile=dem.tif externalDEMApplyEGM=false"
                + " pixelSpacingInMeter=20 sourceBands=" + PHASE + "," + COHERENCE;
        snap.gpt(new Graph(snap)
                .add("formed", stack, FORM)
                .add("filtered", stack, FORM, FILTER)
                .add("multilooked", stack, FORM, FILTER, MULTILOOK)
                .add("mapped", stack, FORM, FILTER, terrain)
                .add(
                        "differential",
                        stack,
                        "Interferogram includeCoherence=false",
                        "TopoPhaseRemoval demName=External+DEM externalDEMFile=dem.tif",
                        FILTER)
                .add("ofLooks", stack, FORM, MULTILOOK, FILTER)
                .add("twice", stack, FORM, GOLDSTEIN, FILTER + " looks=1")
                .addUnwritten("tiff", stack, FORM, "Write file=formed.tif formatName=GeoTIFF")
                .add("goldstein", stack, FORM, GOLDSTEIN)
                .write("graph.xml"));
        // In one graph with SNAP's Interferogram or with Goldstein's filter, SnaphuExport writes only its first band.
        snap.gpt(new Graph(snap)
                .addUnwritten("ours", snap.file("formed.dim"), FILTER, export("ours"))
                .addUnwritten("goldsteins", snap.file("goldstein.dim"), export("goldsteins"))
                .addUnwritten("renamed", flattened, FILTER, MULTILOOK, export("renamed"))
                .write("export.xml"));
        Path launcher = Build.ROOT.resolve(Snap.WINDOWS ? "despeckle.cmd" : "despeckle");
        snap.run(List.of(launcher, "filter", "formed.tif", "cli.tif", "--method=interferometric"));

        script = new Script(snap);
        script.add("flattened", flattened, FILTER + " minCoherence=0.3");
        script.add("again", snap.file("cli.tif"), FILTER + " looks=1");
        script.add("stack", stack, FILTER);
        script.add("other", flattened, "Despeckle-Learned");
        script.add(ScriptOperator.UNREAD + "lazy", flattened, "Test-Unreadable", "~" + FILTER);
        script.run();
    }

    /** An elevation model, and a geoid without heights in the test's user folder, so that SNAP downloads neither. */
    private static void writeFlatEarth() throws IOException {
        new TiffFixture(64, 64)
                .tag(33550, TIFF.TYPE_DOUBLE, new double[] {0.005, 0.005, 0})
                .tag(33922, TIFF.TYPE_DOUBLE, new double[] {0, 0, 0, SimulatedPair.WEST - 0.1, 0.16, 0})
                .tag(34735, TIFF.TYPE_SHORT, new int[] {1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326})
                .write(snap.file("dem.tif"), (band, part, x, y) -> 1);
        Path folder = Files.createDirectories(snap.file("user/auxdata/dem/egm96"));
        try (ZipOutputStream geoid = new ZipOutputStream(Files.newOutputStream(folder.resolve("ww15mgh_b.zip")))) {
            geoid.putNextEntry(new ZipEntry("ww15mgh_b.grd"));
            geoid.write("\n".repeat(140_000).getBytes(StandardCharsets.US_ASCII));
        }
    }

    private static String export(String folder) {
        return "SnaphuExport targetFolder=" + folder + " statCostMode=DEFO initMethod=MCF numberOfTileRows=1"
                + " numberOfTileCols=1 numberOfProcessors=1 rowOverlap=0 colOverlap=0";
    }

    /** With the names that TopoPhaseRemoval leaves, and with a border of zeros. */
    private static Path flattened() throws IOException {
        float[] i = PAIR.interferogram(0);
        float[] q = PAIR.interferogram(1);
        for (int k = 0; k < i.length; k++) {
            i[k] = k % WIDTH < BORDER ? 0 : i[k];
            q[k] = k % WIDTH < BORDER ? 0 : q[k];
        }
        i[BORDER + 5] = 0;
        float[] coherence = new float[i.length];
        Arrays.fill(coherence, 0.5f);
        return PAIR.described(snap.file("in/flattened.dim"), "i_ifg# q_ifg# Phase_ifg_srd# coh_IW1#".replace("#", TAG))
                .band(I, "float32", "real", i, "")
                .band(Q, "float32", "imaginary", q, "")
                .virtual("Phase_ifg_srd" + TAG, "phase", "atan2(" + Q + "," + I + ")")
                .band("coh_IW1" + TAG, "float32", "coherence", coherence, Fixture.ZERO_IS_MISSING)
                .band("elevation", "float32", "meters", q, "")
                .write();
    }

    private static Dimap output(String name) {
        return new Dimap(snap.file(name + ".dim"));
    }

    private static double mean(float[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(k -> values[k])
                .filter(value -> value != 0)
                .average()
                .orElseThrow();
    }

    @Test
    void theBandsAndTheMetadataAreThoseOfSnapsInterferogram() {
        Dimap formed = output("formed");
        Dimap filtered = output("filtered");

        assertThat(filtered.bands())
                .isEqualTo(formed.bands())
                .containsExactly(I, Q, "Intensity_ifg" + TAG, PHASE, COHERENCE);
        for (String band : filtered.bands()) {
            for (String field : List.of("PHYSICAL_UNIT", "VIRTUAL_BAND", "DATA_TYPE")) {
                assertThat(filtered.field(band, field)).as(band).isEqualTo(formed.field(band, field));
            }
            assertThat(filtered.field(band, "NO_DATA_VALUE_USED")).isEqualTo("true");
            assertThat(filtered.field(band, "NO_DATA_VALUE")).isEqualTo("0.0");
        }
        assertThat(filtered.metadata("Abstracted_Metadata/SAMPLE_TYPE")).isEqualTo("COMPLEX");
        assertThat(filtered.metadata("Abstracted_Metadata/coregistered_stack")).isEqualTo("1");
        assertThat(filtered.metadata("Despeckle/operator")).isEqualTo(FILTER);
        assertThat(filtered.metadata("Despeckle/" + I + "/looks")).isEqualTo("1.0");
        assertThat(filtered.metadata("Despeckle/notice")).isEmpty();
    }

    @Test
    void theCoherenceIsAddedAfterTopoPhaseRemoval() throws IOException {
        assertThat(output("differential").bands()).isEqualTo(output("filtered").bands());
        assertThat(mean(output("differential").pixels(COHERENCE)))
                .isCloseTo(mean(output("filtered").pixels(COHERENCE)), within(0.03));
    }

    @Test
    void gptGivesThePixelsOfTheCommandLine() throws IOException {
        Path file = snap.file("cli.tif");
        try (TiffReader wanted = TiffReader.open(ByteSource.open(file), file.getParent())) {
            List<String> names =
                    wanted.metadata().bands().stream().map(BandMetadata::name).toList();
            assertThat(names).containsExactly(I, Q, COHERENCE);
            for (int k = 0; k < names.size(); k++) {
                assertThat(output("filtered").pixels(names.get(k))).isEqualTo(wanted.read(k, 0, wanted.bounds()));
            }
        }
    }

    @Test
    void multilookAndTerrainCorrectionFollow() throws IOException {
        double coherence = mean(output("filtered").pixels(COHERENCE));

        assertThat(output("multilooked").bands()).contains(I, Q, PHASE, COHERENCE);
        assertThat(mean(output("multilooked").pixels(COHERENCE))).isCloseTo(coherence, within(1e-3));
        assertThat(output("mapped").bands()).containsExactly(PHASE, COHERENCE);
        assertThat(mean(output("mapped").pixels(COHERENCE))).isCloseTo(coherence, within(0.02));
    }

    @Test
    void theLooksOfAMultilookedInterferogramAreFound() {
        assertThat(Double.parseDouble(output("ofLooks").metadata("Despeckle/" + I + "/looks")))
                .isBetween(3.0, 5.5);
    }

    @Test
    void snaphuExportGetsOurPhaseAndCoherence() throws IOException {
        Path settings = Snaphu.configuration(snap.file("ours"));
        float[] i = output("filtered").pixels(I);
        float[] q = output("filtered").pixels(Q);
        float[] phase = Snaphu.samples(settings.resolveSibling(PHASE + ".snaphu.img"));

        assertThat(Snaphu.samples(Snaphu.file(settings, "CORRFILE")))
                .isEqualTo(output("filtered").pixels(COHERENCE));
        assertThat(IntStream.range(0, i.length).filter(k -> Math.abs(phase[k] - Math.atan2(q[k], i[k])) > 1e-5))
                .isEmpty();
        assertThat(settings).content().containsPattern("NCORRLOOKS\\s+23.8");
        assertThat(Snaphu.file(Snaphu.configuration(snap.file("renamed")), "CORRFILE"))
                .exists()
                .hasFileName(COHERENCE + ".snaphu.img");
    }

    @Test
    void snaphuMakesFewerErrorsThanAfterGoldsteinsFilter() throws IOException, InterruptedException {
        assumeTrue(Snaphu.find().isPresent(), "Skipped: there is no snaphu; set SNAPHU to the program");
        double ours = wrongShare(Snaphu.unwrap(Snaphu.configuration(snap.file("ours"))));
        double goldsteins = wrongShare(Snaphu.unwrap(Snaphu.configuration(snap.file("goldsteins"))));
        System.out.printf(
                Locale.ROOT,
                "Wrongly unwrapped: %.2f%% after ours, %.2f%% after Goldstein's%n",
                100 * ours,
                100 * goldsteins);

        assertThat(goldsteins).as("the scene is hard enough for errors").isGreaterThan(0.005);
        assertThat(ours).isLessThan(goldsteins);
    }

    /** The share of pixels that are more than half a cycle from the truth, once the median offset is taken off. */
    private static double wrongShare(float[] unwrapped) {
        double[] errors = IntStream.range(0, WIDTH * HEIGHT)
                .mapToDouble(k -> unwrapped[k] - PAIR.phase(k))
                .sorted()
                .toArray();
        double offset = errors[errors.length / 2];
        return (double) Arrays.stream(errors)
                        .filter(error -> Math.abs(error - offset) > Math.PI)
                        .count()
                / errors.length;
    }

    @Test
    void zerosStayZerosTheMaskSparesTheCoherenceAndOtherBandsPass() throws IOException {
        Dimap result = script.output("flattened");
        float[] i = result.pixels(I);
        float[] q = result.pixels(Q);
        float[] coherence = result.pixels(COHERENCE);

        assertThat(result.bands()).containsExactly(I, Q, "Intensity_ifg" + TAG, PHASE, COHERENCE, "elevation");
        assertThat(result.pixels("elevation")).isEqualTo(output("in/flattened").pixels("elevation"));
        assertThat(IntStream.range(0, i.length).filter(k -> (coherence[k] == 0) != (k % WIDTH < BORDER)))
                .isEmpty();
        assertThat(IntStream.range(0, i.length)
                        .filter(k -> (i[k] == 0) != (coherence[k] < 0.3f) || (q[k] == 0) != (i[k] == 0)))
                .isEmpty();
        assertThat(result.header().text("//MDElem[@name='later_13Apr2021']/MDATTR[contains(@name, '_bands')]"))
                .isEqualTo(String.join(" ", result.bands().subList(0, 5)));
    }

    @Test
    void aSecondFilterOfThePhaseIsWarnedOf() throws IOException {
        assertThat(output("twice").metadata("Despeckle/notice")).contains(GOLDSTEIN, "too high");
        assertThat(script.output("again").metadata("Despeckle/notice")).contains(FILTER, "too high");
    }

    @Test
    void refusalsComeBeforeAnyPixelIsRead() throws IOException {
        assertThat(script.error("stack")).startsWith("initialize:").contains("Interferogram Formation");
        assertThat(script.error("other")).startsWith("initialize:").contains(FILTER);
        assertThat(snap.file(ScriptOperator.UNREAD + "lazy.bands")).content().contains(COHERENCE);
    }
}
