package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.Method;

/** A VV and VH pair of 3 x 2 blocks in the real gpt: what gets computed, how often, and with what result. */
@EnabledIf(value = Snap.PRESENT, disabledReason = Snap.ABSENT)
class TilesIT {
    private static final int WIDTH = 1100;
    private static final int HEIGHT = 560;
    private static final int TILES = 2 * 3 * 2;
    private static final List<String> BANDS = List.of("Sigma0_VV", "Sigma0_VH");
    private static final String FILTER = Method.LEARNED.operator();

    private static Snap snap;
    private static String log;

    @BeforeAll
    static void runAll() throws IOException, InterruptedException {
        snap = new Snap("tiles");
        Fixture fixture = new Fixture(snap.file("in/pair.dim"), WIDTH, HEIGHT);
        Random random = new Random(1);
        for (String band : BANDS) {
            float[] speckle = Scenes.map(new float[WIDTH * HEIGHT], zero -> 0.1 * random.nextExponential());
            fixture.band(band, "float32", "intensity", speckle, "");
        }
        Path pair = fixture.write();

        // The boxcar's window reaches into the filter's neighbouring tiles, as terrain correction does.
        log = snap.gpt(
                new Graph(snap)
                        .add("chain", pair, FILTER + " preset=fast", "Speckle-Filter filter=Boxcar")
                        .write("chain.xml"),
                "-c",
                "1M",
                "-q",
                "1",
                "-J-Dsnap.dataio.reader.tileWidth=512",
                "-J-Dsnap.dataio.reader.tileHeight=512",
                Snap.LOG_TILES);
        snap.gpt(FILTER, "-Ppreset=fast", "-q", "4", "-t", "threads.dim", pair);
        snap.gpt(FILTER, "-Ppreset=fast", "-q", "1", "-t", "alone.dim", pair);
    }

    /** The logged computations of an operator's tiles, first or repeated. */
    private static Stream<String> computations(String operator) {
        return log.lines().filter(line -> line.contains("computed: OperatorImage[" + operator + ","));
    }

    @Test
    void noSourceTileIsComputedTwiceThoughSnapsCacheHoldsNone() {
        assertThat(computations("Read")).hasSize(TILES);
    }

    @Test
    void norIsAFilteredTile() {
        assertThat(computations("TileOperator")).hasSize(TILES);
    }

    @Test
    void threadsThatWorkAheadGiveTheSamePixels() throws IOException {
        for (String band : BANDS) {
            assertThat(new Dimap(snap.file("threads.dim")).pixels(band))
                    .isEqualTo(new Dimap(snap.file("alone.dim")).pixels(band));
        }
    }

    @Test
    void disposingOfAResultFreesItsTilesAndThoseOfItsSource() throws IOException, InterruptedException {
        snap.gpt(
                "Test-Disposal",
                "-c",
                "1M",
                "-J-Dsnap.dataio.reader.tileWidth=512",
                "-J-Dsnap.dataio.reader.tileHeight=512",
                snap.file("in/pair.dim"));

        assertThat(snap.file("kept.txt")).hasContent("before: " + 2 * TILES + ", after: 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sigma0_VV", "elevation", "land"})
    void aMissingFileIsNamedBeItFilteredCopiedOrAMask(String band) throws IOException, InterruptedException {
        float[] samples = Scenes.speckled(1);
        Path broken = new Fixture(snap.file(band + "/broken.dim"), Scenes.WIDTH, Scenes.HEIGHT)
                .band("Sigma0_VV", "float32", "intensity", samples, "<VALID_MASK_TERM>land &gt; 0</VALID_MASK_TERM>")
                .band("elevation", "float32", "meters", samples, "")
                .band("land", "float32", "", samples, "")
                .write();
        Files.delete(snap.file(band + "/broken.data/" + band + ".img"));

        String output = snap.failingGpt(
                new Graph(snap).add("out" + band, broken, "Despeckle-Baseline").write(band + ".xml"));

        assertThat(output.lines().filter(line -> line.startsWith("Error:")))
                .singleElement()
                .asString()
                .contains(band)
                .doesNotContain("NullPointer", "Cannot invoke");
    }
}
