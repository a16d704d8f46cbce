package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Flaws of real products harm nothing around them, in the real gpt. */
@EnabledIf(value = Snap.PRESENT, disabledReason = Snap.ABSENT)
class BlemishesIT {
    private static final int SIDE = 384;
    private static final int ROW = 150;
    private static final int BORDER = 20;
    private static final String FILTER = "Despeckle-Learned preset=fast";
    private static final String VH = "Sigma0_VH";

    /** The standard deviation of i and q, in counts. At 20, one pixel in fifty has an i of 0. */
    private static final double SPREAD = 20;

    private static final double POWER = 2 * SPREAD * SPREAD;
    private static Snap snap;
    private static float[] voided;

    @BeforeAll
    static void runAll() throws IOException, InterruptedException {
        snap = new Snap("blemishes");
        Random random = new Random(1);
        float[] amplitude = samples(k -> Math.rint(Math.sqrt(
                ground(k) * random.doubles(4).map(u -> -Math.log(1 - u)).sum() / 4)));
        float[] i = samples(k -> k % SIDE < BORDER ? 0 : Math.rint(SPREAD * random.nextGaussian()));
        float[] q = samples(k -> k % SIDE < BORDER ? 0 : Math.rint(SPREAD * random.nextGaussian()));
        voided = samples(k -> i[k] == 0 ? 0 : i[k] * i[k] + q[k] * q[k]);
        Path complex = calibrated("complex", "SLC")
                .band("i_VH", "float32", "real", i, Fixture.ZERO_IS_MISSING)
                .band("q_VH", "float32", "imaginary", samples(k -> i[k] == 0 ? 0 : q[k]), Fixture.ZERO_IS_MISSING)
                .write();
        snap.gpt(new Graph(snap)
                .add("whole", grd("whole", amplitude), FILTER)
                .add("zeros", grd("zeros", samples(k -> k / SIDE == ROW ? 0 : amplitude[k])), FILTER)
                .add("slc", sigma0("slc", "SLC", voided), FILTER)
                .add("complex", complex, FILTER)
                .add("grd", sigma0("grd", "GRD", voided), FILTER)
                .add("unharmed", sigma0("unharmed", "SLC", samples(k -> k % SIDE < BORDER ? 0 : 1 + voided[k])), FILTER)
                .write("graph.xml"));
    }

    private static float[] samples(IntToDoubleFunction value) {
        float[] samples = new float[SIDE * SIDE];
        for (int k = 0; k < samples.length; k++) {
            samples[k] = (float) value.applyAsDouble(k);
        }
        return samples;
    }

    /** Square fields of three levels. */
    private static double ground(int pixel) {
        return 4000 << ((pixel % SIDE / 96 + pixel / SIDE / 96) % 3);
    }

    /** No value is declared to be no-data. */
    private static Path grd(String name, float[] amplitude) throws IOException {
        return new Fixture(snap.file("in/" + name + ".dim"), SIDE, SIDE)
                .metadata("Abstracted_Metadata", "MISSION=SENTINEL-1A", "PRODUCT_TYPE=GRD", "SAMPLE_TYPE=DETECTED")
                .band("Amplitude_VV", "uint16", "amplitude", amplitude, "")
                .write();
    }

    private static Fixture calibrated(String name, String type) {
        return new Fixture(snap.file("in/" + name + ".dim"), SIDE, SIDE)
                .metadata(
                        "Abstracted_Metadata",
                        "MISSION=SENTINEL-1A",
                        "PRODUCT_TYPE=" + type,
                        "<MDATTR name='abs_calibration_flag' type='uint8' mode='rw'>1</MDATTR>");
    }

    private static Path sigma0(String name, String type, float[] intensity) throws IOException {
        return calibrated(name, type)
                .band(VH, "float32", "intensity", intensity, Fixture.ZERO_IS_MISSING)
                .write();
    }

    private static Dimap output(String name) {
        return new Dimap(snap.file(name + ".dim"));
    }

    /** The root of the mean squared error in dB, more than 16 rows from the row of zeros. */
    private static double error(String name) throws IOException {
        float[] amplitude = output(name).pixels("Amplitude_VV");
        return Math.sqrt(IntStream.range(0, amplitude.length)
                .filter(k -> Math.abs(k / SIDE - ROW) > 16)
                .mapToDouble(k -> Math.pow(10 * Math.log10(amplitude[k] * amplitude[k] / ground(k)), 2))
                .average()
                .orElseThrow());
    }

    @Test
    void aGrdWithARowOfUndeclaredZerosIsAsCleanElsewhereAsWithoutIt() throws IOException {
        assertThat(error("whole")).isLessThan(0.5);
        assertThat(error("zeros")).isLessThan(1.03 * error("whole"));
        assertThat(output("zeros").metadata("Despeckle/Amplitude_VV/found")).doesNotContain("noise");
    }

    @ParameterizedTest
    @CsvSource({"slc, Sigma0_VH", "complex, Intensity_VH"})
    void thePinholesOfACalibratedSlcGetTheFilteredValueAndItsBorderStays(String name, String band) throws IOException {
        float[] result = output(name).pixels(band);
        int[] pinholes = IntStream.range(0, result.length)
                .filter(k -> voided[k] == 0 && k % SIDE > BORDER + 2)
                .toArray();

        assertThat(pinholes).hasSizeGreaterThan(2000);
        assertThat(Arrays.stream(pinholes).mapToDouble(k -> result[k] / POWER).summaryStatistics())
                .satisfies(levels -> assertThat(levels.getMin()).isGreaterThan(0.5))
                .satisfies(levels -> assertThat(levels.getAverage()).isCloseTo(1, within(0.05)));
        assertThat(IntStream.range(0, result.length).filter(k -> k % SIDE < BORDER && result[k] != 0))
                .isEmpty();
        assertThat(output(name).metadata("Despeckle/notice")).contains("They get the filtered value");
        assertThat(Double.parseDouble(output(name).metadata("Despeckle/" + band + "/looks")))
                .isCloseTo(1, within(0.1));
    }

    @Test
    void otherProductsKeepTheirNoDataAndGetNoNotice() throws IOException {
        float[] result = output("grd").pixels(VH);

        assertThat(IntStream.range(0, result.length).filter(k -> (result[k] == 0) != (voided[k] == 0)))
                .isEmpty();
        assertThat(output("grd").metadata("Despeckle/notice")).isEmpty();
        assertThat(output("unharmed").metadata("Despeckle/notice")).isEmpty();
    }
}
