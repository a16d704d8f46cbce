package org.snapdespeckle.core.internal.method.patchordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

class StagesTest {
    @ParameterizedTest
    @CsvSource({"8, 2, 8, 36, 30", "5, 3, 3, 41, 26", "4, 1, 1, 20, 12", "8, 2, 32, 12, 10"})
    void coarseStageMatchesThePlainVersion(int size, int step, int groupSize, int width, int height) {
        Plane noisy = Scenes.speckled(Scenes.fields(width, height), 4, 0.3, 1);
        Ordering ordering = new Ordering(new Patches(size, step), 8);
        Dictionary dictionary = Ksvd.train(List.of(), size * size - 1, PatchNoise.of(new Speckle(4, 0.3, 0.2), size));
        int[] path = ordering.path(CoarseStage.guide(noisy));
        double[][] coded = Reference.codeSlidingGroups(
                patches(noisy.log(0.13f), path, size), dictionary, Math.min(groupSize, path.length));

        Plane actual = new CoarseStage(new Logarithm(-0.13f, Float.POSITIVE_INFINITY), ordering, dictionary, groupSize)
                .apply(noisy);

        assertThat(Reference.doubles(actual.toArray()))
                .containsExactly(Reference.average(coded, path, size, width, height), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"6, 1, 40, 30", "6, 1, 21, 21", "5, 2, 31, 25", "2, 1, 18, 2", "12, 12, 36, 12", "7, 1, 7, 7"})
    void fineStageMatchesHaarThresholdingOfTheWholeMatrix(int size, int step, int width, int height) {
        Plane coarse = Scenes.speckled(Scenes.fields(width, height), 10, 0, 2).log(0);
        Ordering ordering = new Ordering(new Patches(size, step), 8);
        int[] path = ordering.path(coarse.exp(0));
        double[][] shrunk = Reference.shrink(patches(coarse, path, size), 0.5, 4);

        Plane actual = new FineStage(ordering, 0.5f).apply(coarse);

        assertThat(Reference.doubles(actual.toArray()))
                .containsExactly(Reference.average(shrunk, path, size, width, height), within(1e-4));
    }

    @Test
    void withoutAThresholdTheFineStageReturnsEvenAnImageThatPatchesDoNotFit() {
        Plane coarse = Scenes.speckled(Scenes.fields(23, 4), 1, 0, 3).log(0);

        Plane out = new FineStage(new Ordering(new Patches(7, 3), 8), 0).apply(coarse);

        assertThat(out.toArray()).containsExactly(coarse.toArray(), within(1e-5f));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.03", "1, 0.015", "2, 0.005", "16, 0.002"})
    void theLogarithmOfSpeckleHasAlmostNoBias(double looks, double tolerance) {
        Plane speckle = Scenes.speckled(new Plane(500, 500).exp(0), looks, 0, 4);

        Plane log = Logarithm.of(new Speckle(looks, 0, 0)).apply(speckle);

        assertThat(Arrays.stream(Reference.doubles(log.toArray())).average().orElseThrow())
                .isCloseTo(0, within(tolerance));
    }

    @Test
    void theLogarithmLimitsADeepNullButKeepsALineOfTwentyDecibels() {
        Plane image = new Plane(9, 9).exp(0);
        image.row(1)[4] = (float) Math.exp(-9);
        Arrays.fill(image.row(6), 0.01f);
        Logarithm logarithm = Logarithm.of(new Speckle(1, 0, 0));

        Plane log = logarithm.apply(image);

        assertThat(log.row(1)[4] - log.row(3)[4]).isCloseTo(-1 - logarithm.depth(), within(1e-5f));
        assertThat(log.row(6)[4] - log.row(3)[4]).isCloseTo((float) Math.log(0.01), within(1e-5f));
    }

    private static double[][] patches(Plane image, int[] path, int size) {
        return Arrays.stream(path)
                .mapToObj(origin -> Reference.patch(image, origin, size))
                .toArray(double[][]::new);
    }
}
