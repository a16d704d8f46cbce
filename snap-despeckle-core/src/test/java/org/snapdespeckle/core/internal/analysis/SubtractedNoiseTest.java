package org.snapdespeckle.core.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.snapdespeckle.core.internal.SmallScenes.decibels;
import static org.snapdespeckle.core.internal.SmallScenes.filtered;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.read;
import static org.snapdespeckle.core.internal.SmallScenes.source;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;
import static org.snapdespeckle.core.internal.SmallScenes.spread;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.quality.SpeckleSimulator;

/** Cross-polarised water at -27 dB beside land, from which Sentinel-1's noise has been subtracted. */
class SubtractedNoiseTest {
    private static final double NOISE = 0.0035;
    private static final double WATER = 0.002;
    private static final Settings FILTER = Settings.of(Method.NONLOCAL).with("preset", "fast");

    private static Plane coast(int width, int height, double floor, int date) {
        Plane power = plane(width, height, (x, y) -> (x < 96 ? 0.03 : WATER) + NOISE);
        Plane speckled = read(new SpeckleSimulator(4, 0.5, 1).apply(source(power), date));
        return plane(width, height, (x, y) -> Math.max(speckled.row(y)[x] - NOISE, floor));
    }

    private static void assertCleanWater(Plane out, Plane in, int left, int width) {
        int height = in.height();
        assertThat(largestDifference(out.window(left, 0, width, height).log(0), (x, y) -> Math.log(WATER)))
                .isLessThan(1.6);
        assertThat(spread(out, left, 0, width, height)).isLessThan(1.2);
        assertThat(decibels(mean(out, left, 0, width, height) / mean(in, left, 0, width, height)))
                .isCloseTo(0, within(0.2));
    }

    /** SNAP's floor, another program's, zeros, and negative values kept. */
    @ParameterizedTest
    @ValueSource(doubles = {1.3e-5, 1e-11, 0, -1})
    void waterComesOutSmoothPositiveAndAtItsLevel(double floor) {
        Plane in = coast(256, 192, floor, 0);
        assertCleanWater(filtered(in, FILTER), in, 110, 146);
        SpeckleStatistics found = SpeckleStatistics.measure(source(in), OptionalDouble.empty());
        assertThat(found.findings().noise()).isCloseTo(NOISE, withinPercentage(35));
        assertThat(found.looks()).isCloseTo(4, withinPercentage(20));
    }

    @ParameterizedTest
    @EnumSource(names = {"LEARNED", "TIME_SERIES"})
    void pairsAndSeriesAreCorrectedToo(Method method) {
        Plane in = coast(256, 160, 1.3e-5, 0);
        List<IntensitySource> bands = List.of(source(in), source(coast(256, 160, 1.3e-5, 1)));
        FilterPlan plan = FilterPlan.learn(Settings.of(method), bands, OptionalDouble.empty());
        assertCleanWater(read(plan.apply(bands).get(0)), in, 110, 146);
    }

    @Test
    void theCorrectionCanBeSwitchedOff() {
        assertThat(spread(filtered(coast(256, 128, 1.3e-5, 0), FILTER.with("noiseFloor", false)), 110, 0, 146, 128))
                .isGreaterThan(2);
    }

    @Test
    void aBorderOfZerosStaysBesideZerosThatAreHoles() {
        Plane water = coast(256, 128, 0, 0);
        Plane out = filtered(plane(256, 128, (x, y) -> x >= 250 || y < 20 ? 0 : water.row(y)[x]), FILTER);
        assertThat(out.window(250, 0, 6, 128).toArray()).containsOnly(0);
        assertThat(out.window(0, 0, 256, 20).toArray()).containsOnly(0);
        assertThat(spread(out, 110, 22, 138, 106)).isLessThan(1.2);
    }

    @Test
    void aLakeThatTheSampleMissesIsFoundAndBlocksLeaveNoStepInIt() {
        Plane lake = coast(320, 96, 1.3e-5, 0);
        Plane land = speckled(plane(256, 96, (x, y) -> 0.03), 4, 0.5);
        Plane scene = plane(4096, 96, (x, y) -> x >= 912 && x < 1136 ? lake.row(y)[x - 816] : land.row(y)[x % 256]);
        List<IntensitySource> bands = List.of(source(scene));
        FilterPlan plan = FilterPlan.learn(Settings.of(Method.DIFFUSION), bands, OptionalDouble.empty());
        assertThat(plan.statistics().get(0).findings()).isEqualTo(SpeckleStatistics.Findings.NONE);
        Plane out = Plane.of(160, 96, plan.apply(bands).get(0).read(new Region(944, 0, 160, 96)));
        assertCleanWater(out, scene.window(944, 0, 160, 96), 0, 160);
        Plane steps = plane(159, 96, (x, y) -> Math.abs(decibels(out.row(y)[x + 1] / out.row(y)[x])));
        assertThat(mean(steps, 1023 - 944, 0, 1, 96)).isLessThan(2 * mean(steps, 0, 0, 159, 96));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 4})
    void aSceneOfWaterAloneStillShowsItsLooks(double looks) {
        Plane power = speckled(plane(256, 256, (x, y) -> WATER + NOISE), looks, 0.3);
        Plane water = plane(256, 256, (x, y) -> Math.max(power.row(y)[x] - NOISE, 0));
        assertThat(SpeckleStatistics.measure(source(water), OptionalDouble.empty())
                        .looks())
                .isBetween(0.8 * looks, 1.5 * looks);
    }

    /** What is left of an exponential law above any level is exponential again. */
    @Test
    void theVariationOfClippedSpeckleHasItsClosedForms() {
        assertThat(ClippedLooks.variation(1, 0.3)).isCloseTo(2 / 0.7 - 1, within(1e-9));
        assertThat(ClippedLooks.variation(4, 1e-18)).isCloseTo(0.25, within(1e-4));
    }
}
