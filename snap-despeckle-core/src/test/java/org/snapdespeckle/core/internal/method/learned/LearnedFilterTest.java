package org.snapdespeckle.core.internal.method.learned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.SmallScenes;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.quality.SpeckleSimulator;

class LearnedFilterTest {
    private static final Settings LEARNED = Settings.of(Method.LEARNED);
    private static final int SIDE = 192;
    private static final Plane FLAT = plane(SIDE, SIDE, (x, y) -> 1);

    private static Plane noisy(Plane truth, int band) {
        return read(new SpeckleSimulator(4, 0.5, 7).apply(source(truth), band));
    }

    private static List<Plane> run(Settings settings, Plane... planes) {
        List<IntensitySource> bands = Stream.of(planes).map(SmallScenes::source).toList();
        return FilterPlan.learn(settings, bands, OptionalDouble.empty()).apply(bands).stream()
                .map(SmallScenes::read)
                .toList();
    }

    private static double error(Plane estimate, Plane truth) {
        return spread(estimate.dividedBy(truth), 0, 0, SIDE, SIDE);
    }

    private static Plane parcels() {
        Random random = new Random(3);
        Plane levels = plane(24, 24, (x, y) -> Math.exp(0.5 * random.nextGaussian()));
        return plane(SIDE, SIDE, (x, y) -> x < 70 ? 1 : levels.row((y + x / 9) / 11)[x / 13]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast", "balanced", "best"})
    void pureSpeckleComesOutFlatAndAtItsLevel(String preset) {
        Plane speckle = speckled(FLAT, 1, 0.35);
        Plane out = filtered(speckle, LEARNED.with("preset", preset));
        assertThat(spread(out, 0, 0, SIDE, SIDE)).isLessThan(0.45);
        assertThat(decibels(mean(out, 0, 0, SIDE, SIDE) / mean(speckle, 0, 0, SIDE, SIDE)))
                .isCloseTo(0, within(0.1));
    }

    @Test
    void strengthOrdersTheSmoothness() {
        Plane noisy = noisy(parcels(), 0);
        assertThat(Stream.of(4, 2, 1, 0.5, 0.25)
                        .map(strength -> spread(filtered(noisy, LEARNED.with("strength", strength)), 0, 0, SIDE, SIDE)))
                .isSorted();
    }

    @Test
    void twoPolarisationsHelpEachOtherUnlessTheyAreToBeSeparate() {
        Plane truth = parcels();
        Plane first = noisy(truth, 0);
        Plane alone = filtered(first, LEARNED);
        assertThat(error(run(LEARNED, first, noisy(truth, 1)).get(0), truth)).isLessThan(0.95 * error(alone, truth));
        assertThat(run(LEARNED.with("polarisations", "separate"), first, noisy(truth, 1))
                        .get(0)
                        .toArray())
                .isEqualTo(alone.toArray());
    }

    @Test
    void aLineInOneBandStaysOutOfTheOther() {
        Plane lined = plane(SIDE, SIDE, (x, y) -> y == 90 || y == 91 ? 5 : 1);
        List<Plane> out = run(LEARNED, noisy(lined, 0), noisy(FLAT, 1));
        assertThat(decibels(mean(out.get(0), 0, 90, SIDE, 2))).isGreaterThan(5.5);
        assertThat(decibels(mean(out.get(1), 0, 90, SIDE, 2))).isCloseTo(0, within(0.8));
    }

    @Test
    void whereOneBandHasNoDataTheOtherIsFilteredAlone() {
        Plane first = noisy(parcels(), 0);
        Plane whole = noisy(parcels(), 1);
        List<Plane> out = run(LEARNED, first, plane(SIDE, SIDE, (x, y) -> y < 60 ? Double.NaN : whole.row(y)[x]));
        assertThat(out.get(0).window(0, 0, SIDE, 36).toArray())
                .isEqualTo(filtered(first, LEARNED).window(0, 0, SIDE, 36).toArray());
        assertThat(out.get(1).row(59)[7]).isNaN();
        assertThat(spread(out.get(1), 0, 60, 60, 20)).isLessThan(0.5);
    }

    @Test
    void hundredsOfLooksComeToNoHarmAndWithAWarning() {
        Plane truth = parcels();
        Plane smooth = speckled(truth, 400, 0);
        assertThat(error(filtered(smooth, LEARNED), truth)).isLessThan(error(smooth, truth));
        assertThat(warnings(smooth)).anyMatch(warning -> warning.contains("trained on 1 to 40 looks"));
    }

    @Test
    void aFilteredImageStaysNearlyAsItIsAndWithAWarning() {
        Plane blurred = Blur.gaussian(2).apply(speckled(FLAT, 1, 0));
        assertThat(error(filtered(blurred, LEARNED), blurred)).isLessThan(0.3 * error(blurred, FLAT));
        assertThat(warnings(blurred)).anyMatch(warning -> warning.contains("filtered already"));
    }

    @Test
    void nothingIsDrawnOnAPatchOfFill() {
        Plane speckle = speckled(FLAT, 1, 0.35);
        Plane out = filtered(plane(SIDE, SIDE, (x, y) -> x < 90 ? 3 : speckle.row(y)[x]), LEARNED);
        assertThat(largestDifference(out.window(0, 0, 60, SIDE), (x, y) -> 3)).isLessThan(0.01);
    }

    @Test
    void aTimeSeriesCanUseIt() {
        Plane truth = parcels();
        Plane[] dates = IntStream.range(0, 5).mapToObj(t -> noisy(truth, t)).toArray(Plane[]::new);
        assertThat(error(
                        run(Settings.of(Method.TIME_SERIES).with("filter", "learned"), dates)
                                .get(0),
                        truth))
                .isLessThan(0.8 * error(filtered(dates[0], LEARNED), truth));
    }

    private static List<String> warnings(Plane image) {
        return FilterPlan.learn(LEARNED, List.of(source(image)), OptionalDouble.empty())
                .statistics()
                .get(0)
                .warnings();
    }
}
