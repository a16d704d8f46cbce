package org.snapdespeckle.core.internal.method.patchordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.raster.Plane;

class PatchOrderingTest {
    private static final Settings DEFAULTS = Settings.of(Method.PATCH_ORDERING);

    /**
     * The table gives means of ten draws of speckle; single draws differ by a few tenths of a decibel. The coarse stage
     * alone is some 0.4 dB short on Peppers, half of it from the black first row and column of this copy.
     */
    @ParameterizedTest
    @CsvSource({
        "01_cameraman, false, 1, 24.39", "01_cameraman, false, 2, 26.48", "01_cameraman, false, 4, 28.17",
        "01_cameraman, false, 8, 29.90", "01_cameraman, false, 16, 31.63", "01_cameraman, true, 4, 27.37",
        "03_peppers, false, 1, 24.58", "03_peppers, false, 2, 26.93", "03_peppers, false, 4, 28.87",
        "03_peppers, false, 8, 30.67", "03_peppers, false, 16, 32.33", "03_peppers, true, 4, 27.93"
    })
    void reachesThePsnrOfThePapersTableTwo(String picture, boolean coarseOnly, int looks, double published)
            throws IOException {
        Path file = Path.of(System.getProperty("despeckle.data", ""), "clean", "set12_" + picture + ".png");
        assumeTrue(Files.exists(file), () -> "Skipped: " + file + " is absent");
        Raster amplitude = ImageIO.read(file.toFile()).getRaster();
        Plane truth = new Plane(amplitude.getWidth(), amplitude.getHeight());
        for (int y = 0; y < truth.height(); y++) {
            for (int x = 0; x < truth.width(); x++) {
                truth.row(y)[x] = (float) Math.pow(Math.max(1, amplitude.getSample(x, y, 0)), 2);
            }
        }

        float[] out = filter(
                DEFAULTS.with("looks", looks).with("coarseOnly", coarseOnly), Scenes.speckled(truth, looks, 0, looks));

        assertThat(20 * Math.log10(255 / amplitudeError(truth, out)))
                .isBetween(published - (coarseOnly ? 0.5 : 0.4), published + 1);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 0.35", "4, 0.55"})
    void eachStageComesCloserToTheTruth(int looks, double correlation) {
        Plane truth = Scenes.fields(128, 128);
        Plane noisy = Scenes.speckled(truth, looks, correlation, 1);
        Settings settings = DEFAULTS.with("looks", looks);

        double coarse = amplitudeError(truth, filter(settings.with("coarseOnly", true), noisy));

        assertThat(coarse).isLessThan(0.6 * amplitudeError(truth, noisy.toArray()));
        assertThat(amplitudeError(truth, filter(settings, noisy))).isLessThan(0.95 * coarse);
    }

    @Test
    void anyAllowedSettingsKeepThePowerOfAnySmallImage() {
        Random random = new Random(7);
        for (int trial = 0; trial < 8; trial++) {
            Map<String, String> values = new HashMap<>(Map.of("looks", "4"));
            for (Parameter parameter : Method.PATCH_ORDERING.parameters()) {
                if (parameter.kind() == Parameter.Kind.INTEGER) {
                    int min = (int) parameter.min();
                    int max = parameter.name().endsWith("Step")
                            ? Integer.parseInt(values.get(parameter.name().replace("Step", "PatchSize")))
                            : (int) parameter.max();
                    int value = trial == 0 ? min : trial == 1 ? max : random.nextInt(min, max + 1);
                    values.put(parameter.name(), String.valueOf(value));
                }
            }
            Plane flat = new Plane(1 + random.nextInt(24), 1 + random.nextInt(24)).exp(0);
            Plane noisy = Scenes.speckled(flat, 4, 0, trial);

            double[] out = Reference.doubles(filter(new Settings(Method.PATCH_ORDERING, values), noisy));

            double[] ones = Reference.doubles(flat.toArray());
            assertThat(Reference.dot(out, ones) / Reference.dot(Reference.doubles(noisy.toArray()), ones))
                    .as("%s", values)
                    .isCloseTo(1, within(0.1));
        }
    }

    @Test
    void trainingIsRepeatable() {
        Plane noisy = Scenes.speckled(Scenes.fields(64, 64), 4, 0, 2);

        assertThat(filter(DEFAULTS, noisy)).isEqualTo(filter(DEFAULTS, noisy));
    }

    @ParameterizedTest
    @CsvSource({"coarseStep, 9, coarsePatchSize (8)", "fineStep, 7, finePatchSize (6)"})
    void aStepThatLeavesPixelsOutIsRefused(String step, int value, String size) {
        assertThatThrownBy(() -> DEFAULTS.with(step, value))
                .isInstanceOf(DespeckleException.class)
                .hasMessageContainingAll(step + " (" + value + ")", size);
    }

    private static float[] filter(Settings settings, Plane noisy) {
        List<IntensitySource> bands = List.of(Scenes.band(noisy));
        return FilterPlan.learn(settings, bands, OptionalDouble.empty())
                .apply(bands)
                .get(0)
                .read(bands.get(0).bounds());
    }

    private static double amplitudeError(Plane truth, float[] estimate) {
        float[] pixels = truth.toArray();
        return Math.sqrt(IntStream.range(0, pixels.length)
                .mapToDouble(k -> Math.pow(Math.sqrt(pixels[k]) - Math.sqrt(estimate[k]), 2))
                .average()
                .orElseThrow());
    }
}
