package org.snapdespeckle.core.internal.method.variational;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.snapdespeckle.core.internal.SmallScenes.assessOnFields;
import static org.snapdespeckle.core.internal.SmallScenes.fields;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;
import org.snapdespeckle.core.quality.Assessment;

class VariationalTest {
    private static final Settings DEFAULTS = Settings.of(Method.VARIATIONAL);
    private static final Speckle SPECKLE = new Speckle(2, 0, 0);
    private static final G0Prior LOCAL = new G0Prior.Local(SPECKLE);

    @ParameterizedTest
    @CsvSource({"37,29,0.05,0.13,1", "37,29,0.05,0.13,40", "24,3,0.3,0.1,19", "20,20,0,0.13,40", "20,20,0.2,0,9"})
    void agreesWithThePlainIteration(int width, int height, float theta1, float theta2, int iterations) {
        Plane noisy = speckled(fields(width, height), 2, 0);
        VariationalFilter filter = new VariationalFilter(LOCAL, 2, 0.05f, theta1, theta2, iterations);
        double[] plain = new PlainAdmm(filter, noisy).logAmplitude();
        assertThat(largestDifference(filter.apply(noisy, noisy).log(0), (x, y) -> 2 * plain[y * width + x]))
                .isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 40, 200})
    void theHaloHidesTheWindowsEdge(int iterations) {
        Plane noisy = speckled(plane(200, 64, (x, y) -> 1), 2, 0.5);
        VariationalFilter filter = new VariationalFilter(LOCAL, 2, 0.035f, 0.05f, 0.13f, iterations);
        Plane whole = filter.apply(noisy, noisy).log(0);
        Plane part = noisy.window(100 - filter.halo(), 0, 100 + filter.halo(), 64);
        Plane seam = filter.apply(part, part).log(0).window(filter.halo(), 0, 1, 64);
        assertThat(largestDifference(seam, (x, y) -> whole.row(y)[100])).isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.04, 0.3, 0.77, 1.2, 1.49})
    void roughnessInvertsTheTrigammaFunction(double roughness) {
        assertThat((double) G0Prior.Roughness.of((float) Trigamma.value(roughness)))
                .isCloseTo(roughness, withinPercentage(0.05));
    }

    @Test
    void theLocalPriorFollowsTheCumulantsOfItsSquare() {
        Plane noisy = speckled(fields(24, 20), 2, 0);
        G0Prior.Field field = LOCAL.at(noisy);
        for (int x = 0; x < 24; x++) {
            int left = x - 2;
            double[] logs = IntStream.range(0, 25)
                    .mapToDouble(k -> Math.log(noisy.mirrored(left + k % 5, 8 + k / 5)))
                    .toArray();
            double k1 = Arrays.stream(logs).sum() / 25;
            double k2 = Arrays.stream(logs).map(v -> (v - k1) * (v - k1)).sum() / 24;
            assertThat(Math.log(field.level().row(10)[x])).isCloseTo(k1 - SPECKLE.logMean(), within(1e-5));
            assertThat(Trigamma.value(field.roughness().row(10)[x]))
                    .isCloseTo(Math.max(k2 - Trigamma.value(2), Trigamma.value(G0Prior.Roughness.MOST)), within(1e-3));
        }
    }

    @Test
    void theScenePriorRecoversAG0Distribution() {
        // Reflectivity is 5 / Gamma(0.8, 1 / 0.8), transposed to be independent of the speckle. The gap must not count.
        Plane gamma = speckled(plane(300, 300, (x, y) -> 1), 0.8, 0);
        Plane scene = speckled(plane(300, 300, (x, y) -> y < 20 ? 1e6 : 5 / gamma.row(x)[y]), 2, 0);
        Plane certainty = plane(300, 300, (x, y) -> y < 20 ? 0 : 1);
        G0Prior.SceneWide prior = G0Prior.SceneWide.of(List.of(new BandSample.Excerpt(scene, certainty)), SPECKLE);
        assertThat((double) prior.roughness()).isCloseTo(0.8, withinPercentage(2));
        assertThat((double) prior.level()).isCloseTo(5 * 0.8 / Math.exp(Digamma.value(0.8)), withinPercentage(2));
        assertThat(G0Prior.SceneWide.of(List.of(), SPECKLE))
                .isEqualTo(new G0Prior.SceneWide(G0Prior.Roughness.MOST, 1));
    }

    @Test
    void eachControlActsAsDescribed() {
        Assessment plain = assessOnFields(DEFAULTS);
        double looks = plain.value("blockEnlFiltered");
        assertThat(looks).isGreaterThan(8 * plain.value("blockEnlNoisy"));
        assertThat(looks(DEFAULTS.with("theta", 100))).isLessThan(looks / 3);
        assertThat(looks(DEFAULTS.with("theta", 0.001).with("theta1", 100).with("theta2", 100)))
                .isGreaterThan(looks);
        assertThat(looks(DEFAULTS.with("theta1", 0).with("theta2", 0))).isLessThan(looks / 3);
        assertThat(looks(DEFAULTS.with("iterations", 1))).isLessThan(looks / 2);
        assertThat(looks(DEFAULTS.with("prior", "scene"))).isNotEqualTo(looks).isGreaterThan(looks / 3);
    }

    private static double looks(Settings settings) {
        return assessOnFields(settings).value("blockEnlFiltered");
    }
}
