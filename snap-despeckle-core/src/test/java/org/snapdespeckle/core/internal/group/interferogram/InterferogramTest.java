package org.snapdespeckle.core.internal.group.interferogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.group.interferogram.DrawnInterferogram.SETTINGS;
import static org.snapdespeckle.core.internal.group.interferogram.DrawnInterferogram.filtered;
import static org.snapdespeckle.core.internal.group.interferogram.DrawnInterferogram.plan;
import static org.snapdespeckle.core.internal.group.interferogram.DrawnInterferogram.rms;
import static org.snapdespeckle.core.internal.group.interferogram.DrawnInterferogram.sources;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.SmallScenes;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

class InterferogramTest {
    private static final int SIDE = 160;

    private static Random random(int seed) {
        return new Random(1000 * Long.getLong("despeckle.seed", 0) + seed);
    }

    /** Fringes that bend, in any direction. */
    private static DrawnInterferogram bowl(int width, int looks, double coherence, Random random) {
        double slopeX = random.nextDouble(-0.3, 0.3);
        double slopeY = random.nextDouble(-0.3, 0.3);
        double depth = random.nextDouble(-8, 8);
        return DrawnInterferogram.of(
                width,
                SIDE,
                looks,
                (x, y) -> coherence,
                (x, y) -> slopeX * x + slopeY * y + depth * Math.exp(-Math.pow(Math.hypot(x - 70, y - 90) / 45, 2)),
                random);
    }

    private static double meanOf(Plane image) {
        return mean(image, 0, 0, image.width(), image.height());
    }

    @ParameterizedTest
    @CsvSource({"1, 0.45", "1, 0.9", "2, 0.7", "4, 0.5", "10, 0.8", "30, 0.4"})
    void looksAndCoherenceAreFoundAndThePhaseBeatsEveryBoxcar(int looks, double coherence) {
        DrawnInterferogram scene = bowl(320, looks, coherence, random(looks));
        assertThat(plan(SETTINGS, scene.parts()).statistics().get(0).looks()).isCloseTo(looks, withinPercentage(30));
        List<Plane> out = filtered(SETTINGS, scene.parts());
        assertThat(meanOf(out.get(2))).isCloseTo(coherence, within(0.06));
        for (int radius = 1; radius <= 5; radius++) {
            assertThat(rms(scene.phaseError(out)))
                    .isLessThan(rms(scene.phaseError(scene.parts(Blur.box(radius)::apply))));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1.6, 2.6})
    void denseFringesSurviveWithTheirCoherence(double radiansAPixel) {
        DrawnInterferogram scene = DrawnInterferogram.of(
                SIDE, SIDE, 1, (x, y) -> 0.7, (x, y) -> radiansAPixel * (0.8 * x - 0.6 * y), random(1));
        List<Plane> out = filtered(SETTINGS, scene.parts());
        assertThat(rms(scene.phaseError(out))).isLessThan(0.25);
        assertThat(meanOf(out.get(2))).isCloseTo(0.7, within(0.07));
    }

    @Test
    void stepsOfPhaseAndOfCoherenceStaySharp() {
        DrawnInterferogram scene =
                DrawnInterferogram.of(SIDE, SIDE, 1, (x, y) -> y < 100 ? 0.85 : 0, (x, y) -> x < 77 ? 0 : 2, random(2));
        List<Plane> out = filtered(SETTINGS, scene.parts());
        Plane error = scene.phaseError(out);
        assertThat(mean(error, 75, 0, 1, 90)).isCloseTo(0, within(0.3));
        assertThat(mean(error, 78, 0, 1, 90)).isCloseTo(0, within(0.3));
        assertThat(mean(out.get(2), 0, 97, SIDE, 1) - mean(out.get(2), 0, 102, SIDE, 1))
                .isGreaterThan(0.6);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void noFringeIsInventedOnAFaintFlatPhase(int seed) {
        DrawnInterferogram scene = DrawnInterferogram.of(SIDE, SIDE, 1, (x, y) -> 0.3, (x, y) -> 1, random(seed));
        Plane wrong =
                scene.phaseError(filtered(SETTINGS, scene.parts())).map(error -> Math.abs(error) > Math.PI / 2 ? 1 : 0);
        assertThat(meanOf(wrong)).isLessThan(0.005);
    }

    @Test
    void waterHasNoCoherenceAndCanBeMasked() {
        DrawnInterferogram scene =
                DrawnInterferogram.of(SIDE, SIDE, 1, (x, y) -> x < 80 ? 0 : 0.7, (x, y) -> 0.1 * y, random(5));
        List<Plane> out = filtered(SETTINGS.with("minCoherence", 0.3), scene.parts());
        assertThat(mean(out.get(2), 0, 0, 70, SIDE)).isBetween(0.0, 0.09);
        Plane masked = out.get(0).combine(out.get(1), (i, q) -> i == Encoding.NO_DATA && q == i ? 1 : 0);
        assertThat(masked.toArray())
                .isEqualTo(out.get(2).map(value -> value < 0.3f ? 1 : 0).toArray());
        assertThat(mean(masked, 0, 0, 70, SIDE)).isGreaterThan(0.98);
        assertThat(mean(masked, 90, 0, 70, SIDE)).isLessThan(0.01);
    }

    @Test
    void twoImagesGiveWhatTheirInterferogramGivesAtAnyScaleAndItsMagnitudeIsKept() {
        DrawnInterferogram scene = bowl(SIDE, 1, 0.6, random(6));
        List<Plane> ofImages = filtered(SETTINGS, scene.images());
        List<Plane> scaled = filtered(SETTINGS, scene.parts(part -> part.map(value -> 1e12 * value)));
        assertThat(rms(scene.phaseError(ofImages).plus(-1, scene.phaseError(scaled))))
                .isLessThan(0.01);
        assertThat(rms(ofImages.get(2).plus(-1, scaled.get(2)))).isLessThan(0.005);
        Plane kept = ofImages.get(0)
                .combine(ofImages.get(1), Math::hypot)
                .dividedBy(scene.z().real().combine(scene.z().imaginary(), Math::hypot));
        assertThat(largestDifference(kept, (x, y) -> 1)).isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(floats = {0, Encoding.NO_DATA, Float.NaN, -9999})
    void aGapIsNeitherFilledNorSpread(float gap) {
        DrawnInterferogram scene = bowl(SIDE, 1, 0.8, random(7));
        List<Plane> out =
                filtered(SETTINGS, scene.parts(part -> plane(SIDE, SIDE, (x, y) -> x < 50 ? gap : part.row(y)[x])));
        for (Plane band : out) {
            assertThat(band.window(0, 0, 50, SIDE).toArray())
                    .usingElementComparator(Float::compare)
                    .containsOnly(Float.isNaN(gap) ? gap : Encoding.NO_DATA);
        }
        assertThat(mean(out.get(2), 50, 0, 3, SIDE)).isCloseTo(0.8, within(0.08));
        assertThat(rms(scene.phaseError(out).window(50, 0, 3, SIDE))).isLessThan(0.35);
    }

    @Test
    void tilesChangeNoBitAndBlocksLeaveNoSeam() {
        DrawnInterferogram scene = bowl(600, 1, 0.6, random(8));
        List<Plane> whole = filtered(SETTINGS, scene.parts());
        List<IntensitySource> out = plan(SETTINGS, scene.parts()).apply(sources(scene.parts()));
        Region tile = new Region(490, 31, 77, 50);
        for (int k = 2; k >= 0; k--) {
            assertThat(out.get(k).read(tile))
                    .isEqualTo(whole.get(k).part(whole.get(k).bounds(), tile).toArray());
        }
        Plane error = scene.phaseError(whole);
        assertThat(rms(error.window(506, 0, 20, SIDE))).isLessThan(1.4 * rms(error));
        assertThat(mean(whole.get(2), 506, 0, 20, SIDE)).isCloseTo(meanOf(whole.get(2)), within(0.04));
    }

    @Test
    void repeatedPixelsAreNotTakenForCoherence() {
        DrawnInterferogram scene =
                DrawnInterferogram.of(SIDE, SIDE, 1, (x, y) -> x < 80 ? 0 : 0.7, (x, y) -> 0.1 * y, random(9));
        Plane coherence = filtered(
                        SETTINGS, scene.parts(part -> plane(2 * SIDE, 2 * SIDE, (x, y) -> part.row(y / 2)[x / 2])))
                .get(2);
        assertThat(mean(coherence, 0, 0, 140, 2 * SIDE)).isLessThan(0.1);
        assertThat(mean(coherence, 180, 0, 140, 2 * SIDE)).isCloseTo(0.7, within(0.07));
    }

    /** Each pixel has its own brightness, by so many nepers, or shares it with its neighbours. */
    private static List<Plane> textured(DrawnInterferogram scene, double blur, Random random) {
        Plane level = Blur.gaussian(blur).apply(plane(scene.z().width(), SIDE, (x, y) -> random.nextGaussian()));
        double scale = 0.75 / rms(level);
        return scene.parts(level.map(value -> Math.exp(scale * value))::times);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 20})
    void textureDoesNotPassForFewLooksWithoutAWarning(int looks) {
        Random random = random(looks);
        List<Plane> bands = textured(bowl(320, looks, 0.6, random), 0.3, random);
        assertThat(plan(SETTINGS, bands).statistics().get(0).warnings()).hasSize(looks == 1 ? 0 : 1);
        FilterPlan informed = FilterPlan.learn(SETTINGS, sources(bands), OptionalDouble.of(looks * Math.cbrt(looks)));
        assertThat(informed.statistics().get(0).warnings()).isEmpty();
        assertThat(meanOf(SmallScenes.read(informed.apply(sources(bands)).get(2))))
                .isCloseTo(0.6, within(0.08));
    }

    @Test
    void textureAndAFewRepeatedPixelsCostNoDenseFringes() {
        Random random = random(13);
        DrawnInterferogram scene = DrawnInterferogram.of(SIDE, SIDE, 40, (x, y) -> 0.7, (x, y) -> 2.0 * y, random);
        List<Plane> bands = textured(scene, 1.5, random).stream()
                .map(part -> plane(SIDE, SIDE, (x, y) -> part.row(y)[x - x / 40]))
                .toList();
        assertThat(rms(scene.phaseError(filtered(SETTINGS.with("looks", 40), bands))))
                .isLessThan(0.6 * rms(scene.phaseError(bands)));
    }

    @Test
    void aPhaseWithoutMagnitudeIsFilteredWithAWarning() {
        DrawnInterferogram scene = bowl(SIDE, 1, 0.7, random(10));
        Plane magnitude = scene.z().real().combine(scene.z().imaginary(), Math::hypot);
        List<Plane> phasor = scene.parts(part -> part.dividedBy(magnitude));
        List<Plane> out = filtered(SETTINGS, phasor);
        assertThat(rms(scene.phaseError(out))).isLessThan(0.25);
        assertThat(meanOf(out.get(2))).isCloseTo(0.7, within(0.08));
        assertThat(plan(SETTINGS, phasor).statistics().get(0).warnings()).anyMatch(text -> text.contains("looks"));
    }

    /** As {@code PinnedPixelsTest} has it for the other methods. */
    @Test
    @EnabledOnOs(architectures = {"amd64", "x86_64"})
    void theOutputHasItsChecksum() {
        List<Plane> out = filtered(SETTINGS, bowl(SIDE, 1, 0.6, new Random(1)).parts());
        assertThat(Arrays.hashCode(Plane.stacked(out).toArray())).isEqualTo(-1803095977);
    }

    @Test
    void anImageWithItselfHasFullCoherence() {
        List<Plane> image = bowl(SIDE, 1, 0.5, random(11)).images().subList(0, 2);
        List<Plane> out = filtered(SETTINGS, List.of(image.get(0), image.get(1), image.get(0), image.get(1)));
        assertThat(largestDifference(out.get(2), (x, y) -> 1)).isLessThan(0.05);
    }

    @Test
    void aLoneImageIsRefusedWithTheStepToTake() {
        List<Plane> image = bowl(SIDE, 1, 0.5, random(12)).images().subList(0, 2);
        assertThatThrownBy(() -> plan(SETTINGS, image))
                .isInstanceOf(DespeckleException.class)
                .hasMessageContaining("form their interferogram");
        assertThatThrownBy(() -> plan(SETTINGS, image.subList(0, 1))).hasMessageContaining("has 2 bands");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "7, 140", "133, 6"})
    void tinyScenesOfExtremeValuesGiveACoherenceOrNone(int width, int height) {
        Random random = random(width);
        float[] values = {0, 1e-44f, 1e-20f, -1e30f, Float.MAX_VALUE, Float.NaN, Encoding.NO_DATA};
        List<Plane> bands = Stream.generate(() -> plane(
                        width,
                        height,
                        (x, y) -> x + y > 0 && random.nextInt(30) == 0
                                ? values[random.nextInt(values.length)]
                                : random.nextGaussian()))
                .limit(2)
                .toList();
        List<Plane> out = filtered(SETTINGS.with("looks", 1), bands);
        Plane magnitude = bands.get(0).combine(bands.get(1), Math::hypot);
        for (int k = 0; k < width * height; k++) {
            float given = magnitude.toArray()[k];
            float coherence = out.get(2).toArray()[k];
            assertThat(coherence > 0
                            && coherence <= 1
                            && Float.isFinite(out.get(0).toArray()[k]))
                    .isEqualTo(given > 0 && Float.isFinite(given));
        }
    }
}
