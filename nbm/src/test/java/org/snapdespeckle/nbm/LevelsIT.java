package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** The coarse levels of an unsaved result, and that nothing saved or computed depends on them. */
@EnabledIf(value = Snap.PRESENT, disabledReason = Snap.ABSENT)
class LevelsIT {
    private static final int WIDTH = 2301;
    private static final int HEIGHT = 1900;
    private static final int BORDER = 200;
    private static final int MASKED = 2000;
    private static final int SCALE = 1 << LevelsOperator.LEVEL;
    private static final int COLUMNS = (WIDTH + SCALE - 1) / SCALE;
    private static Snap snap;
    private static String log;

    /** Single-look ground of intensity 10,000, with no-data at the left, and a dB band masked at the right. */
    @BeforeAll
    static void run() throws IOException, InterruptedException {
        Random random = new Random(1);
        float[] amplitude = new float[WIDTH * HEIGHT];
        float[] decibels = new float[amplitude.length];
        for (int k = 0; k < amplitude.length; k++) {
            double intensity = 1e4 * random.nextExponential();
            amplitude[k] = k % WIDTH < BORDER ? 0 : Math.max(1, Math.round(Math.sqrt(intensity)));
            decibels[k] = (float) (10 * Math.log10(intensity));
        }
        snap = new Snap("levels");
        Path large = new Fixture(snap.file("large.dim"), WIDTH, HEIGHT)
                .band("Amplitude_VV", "uint16", "amplitude", amplitude, Fixture.ZERO_IS_MISSING)
                .virtual("Intensity_VV", "intensity", "Amplitude_VV * Amplitude_VV")
                .band(
                        "Sigma0_VH_db",
                        "float32",
                        "intensity_db",
                        decibels,
                        "<VALID_MASK_TERM>X &lt; " + MASKED + "</VALID_MASK_TERM>")
                .write();
        log = snap.gpt("Test-Levels", Snap.LOG_TILES);
        String convert = "Convert-Datatype targetDataType=int16 sourceBands=";
        snap.gpt(new Graph(snap)
                .add("graph", large, LevelsOperator.FILTER)
                .add("graphAmplitude_VV", large, LevelsOperator.FILTER, convert + "Amplitude_VV")
                .add("graphIntensity_VV", large, LevelsOperator.FILTER, convert + "Intensity_VV")
                .add("graphResampled", large, LevelsOperator.FILTER, LevelsOperator.RESAMPLE)
                .write("graph.xml"));
    }

    @Test
    void anOverviewHasTheUnitLevelAndMaskOfTheResult() throws IOException {
        float[] amplitude = level("Amplitude_VV", LevelsOperator.LEVEL);
        float[] decibels = level("Sigma0_VH_db", LevelsOperator.LEVEL);
        assertThat(amplitude).hasSize(COLUMNS * ((HEIGHT + SCALE - 1) / SCALE));
        assertThat(IntStream.range(0, amplitude.length))
                .allMatch(k -> (amplitude[k] == 0) == (k % COLUMNS < BORDER / SCALE))
                .allMatch(k -> Float.isNaN(decibels[k]) == (k % COLUMNS >= MASKED / SCALE));
        double[] power = IntStream.range(0, amplitude.length)
                .mapToDouble(k -> amplitude[k] * amplitude[k])
                .filter(value -> value > 0)
                .toArray();
        assertThat(Arrays.stream(power).average().orElseThrow()).isCloseTo(1e4, within(100.0));
        double variance = Arrays.stream(power)
                .map(value -> Math.pow(value - 1e4, 2))
                .average()
                .orElseThrow();
        assertThat(1e8 / variance).as("looks").isCloseTo(16, within(1.0));
        assertThat(IntStream.range(0, decibels.length)
                        .mapToDouble(k -> Math.pow(10, decibels[k] / 10))
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow())
                .isCloseTo(1e4, within(100.0));
    }

    @Test
    void halfSizeShowsFilteredPixels() throws IOException {
        float[] full = product("graph").pixels("Amplitude_VV");
        float[] half = level("Amplitude_VV", 1);
        int columns = (WIDTH + 1) / 2;
        assertThat(half).hasSize(columns * HEIGHT / 2);
        assertThat(IntStream.range(0, half.length)
                        .filter(k -> half[k] != full[k / columns * 2 * WIDTH + k % columns * 2]))
                .isEmpty();
    }

    @Test
    void aViewedResultIsSavedExactlyAndWithoutTheOverviewsStatistics() throws IOException {
        for (String band : List.of("Amplitude_VV", "Sigma0_VH_db")) {
            assertThat(Arrays.mismatch(
                            product("viewed").pixels(band), product("graph").pixels(band)))
                    .isEqualTo(-1);
        }
        assertThat(product("viewed").bands()).isEqualTo(product("graph").bands());
        assertThat(product("viewed").header().texts("//Band_Statistics/STX_MIN | //Band_Statistics/HISTOGRAM"))
                .isEmpty();
    }

    @Test
    void anOperatorThatScalesByStatisticsGivesWhatItGivesInAGraph() throws IOException {
        for (String band : List.of("Amplitude_VV", "Intensity_VV")) {
            assertThat(Arrays.mismatch(
                            product(band).pixels(band), product("graph" + band).pixels(band)))
                    .as(band)
                    .isEqualTo(-1);
        }
    }

    @Test
    void bandMathsAndAnOperatorThatPassesBandsOnGetTheStatisticsOfFilteredPixels() throws IOException {
        assertThat(Arrays.mismatch(
                        product("Own").pixels("Own"),
                        product("graphIntensity_VV").pixels("Intensity_VV")))
                .isEqualTo(-1);
        assertThat(Arrays.mismatch(
                        product("passed").pixels("Amplitude_VV"),
                        product("graphAmplitude_VV").pixels("Amplitude_VV")))
                .isEqualTo(-1);
    }

    /** Resample picks a level of the pyramid by the width alone, and then interpolates the rows from it. */
    @Test
    void resamplingToAQuarterOfTheWidthGivesWhatItGivesInAGraph() throws IOException {
        for (String band : List.of("Amplitude_VV", "Sigma0_VH_db")) {
            assertThat(Arrays.mismatch(
                            product("resampled").pixels(band),
                            product("graphResampled").pixels(band)))
                    .as(band)
                    .isEqualTo(-1);
        }
    }

    @Test
    void aViewOfTheWholeSceneFiltersNothing() {
        String filtering = "OperatorImage[TileOperator,Amplitude_VV";
        assertThat(log.indexOf(LevelsOperator.VIEWED)).isPositive().isLessThan(log.indexOf(filtering));
    }

    private static Dimap product(String name) {
        return new Dimap(snap.file(name + ".dim"));
    }

    private static float[] level(String band, int level) throws IOException {
        return samples(snap.file(band + level));
    }

    private static float[] samples(Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        float[] samples = new float[bytes.capacity() / 4];
        bytes.asFloatBuffer().get(samples);
        return samples;
    }

    @Test
    void theOverviewOfAnInterferogramHasItsPhaseAndARoughCoherenceWithoutFiltering()
            throws IOException, InterruptedException {
        // The phase is 1 radian on the left, and random on the right.
        Random random = new Random(2);
        float[] i = new float[WIDTH * HEIGHT];
        float[] q = new float[i.length];
        for (int k = 0; k < i.length; k++) {
            double phase = k % WIDTH < MASKED ? 1 : random.nextDouble(2 * Math.PI);
            double magnitude = k % WIDTH < BORDER ? 0 : random.nextExponential();
            i[k] = (float) (magnitude * Math.cos(phase));
            q[k] = (float) (magnitude * Math.sin(phase));
        }
        Snap own = new Snap("interferogram-levels");
        new Fixture(own.file("large.dim"), WIDTH, HEIGHT)
                .band("i_ifg", "float32", "real", i, "")
                .band("q_ifg", "float32", "imaginary", q, "")
                .write();

        assertThat(own.gpt("Test-Levels", "-Pfilter=Despeckle-Interferogram", Snap.LOG_TILES))
                .contains(LevelsOperator.VIEWED)
                .doesNotContain("[TileOperator,i_ifg", "[TileOperator,q_ifg", "[TileOperator,coh");

        float[] phase = samples(own.file("Phase_ifg" + LevelsOperator.LEVEL));
        float[] coherence = samples(own.file("coh" + LevelsOperator.LEVEL));
        assertThat(IntStream.range(0, phase.length).filter(k -> k % COLUMNS < MASKED / SCALE))
                .allMatch(k -> Math.abs(phase[k] - (k % COLUMNS < BORDER / SCALE ? 0 : 1)) < 1e-4)
                .allMatch(k -> Math.abs(coherence[k] - (k % COLUMNS < BORDER / SCALE ? 0 : 1)) < 1e-4);
        assertThat(IntStream.range(0, phase.length)
                        .filter(k -> k % COLUMNS >= MASKED / SCALE)
                        .mapToDouble(k -> coherence[k])
                        .average()
                        .orElseThrow())
                .isBetween(0.2, 0.4);
    }
}
