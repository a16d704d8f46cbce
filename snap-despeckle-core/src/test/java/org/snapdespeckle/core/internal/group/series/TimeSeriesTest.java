package org.snapdespeckle.core.internal.group.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.snapdespeckle.core.internal.SmallScenes.decibels;
import static org.snapdespeckle.core.internal.SmallScenes.fields;
import static org.snapdespeckle.core.internal.SmallScenes.filtered;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.read;
import static org.snapdespeckle.core.internal.SmallScenes.source;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.quality.SpeckleSimulator;

class TimeSeriesTest {
    private static final int SIDE = 144;
    private static final Settings SERIES = Settings.of(Method.TIME_SERIES);

    private static List<IntensitySource> dates(int count, double looks, Function<Integer, Plane> clean) {
        SpeckleSimulator simulator = new SpeckleSimulator(looks, 0.35, 7);
        return IntStream.range(0, count)
                .mapToObj(t -> source(read(simulator.apply(source(clean.apply(t)), t))))
                .toList();
    }

    private static List<IntensitySource> together(List<IntensitySource> dates) {
        return FilterPlan.learn(SERIES, dates, OptionalDouble.empty()).apply(dates);
    }

    private static double error(Plane estimate, Plane clean, int left, int top, int width, int height) {
        Plane squares = plane(SIDE, SIDE, (x, y) -> Math.pow(decibels(estimate.row(y)[x] / clean.row(y)[x]), 2));
        return Math.sqrt(mean(squares, left, top, width, height));
    }

    @Test
    void eightDatesShowDetailThatOneCannot() {
        Random random = new Random(6);
        Plane parcels = plane(SIDE, SIDE, (x, y) -> Math.exp(0.6 * random.nextGaussian()));
        Plane clean = plane(SIDE, SIDE, (x, y) -> parcels.row(y / 7)[x / 9]);
        List<IntensitySource> dates = dates(8, 1, t -> clean);
        double alone = error(filtered(read(dates.get(0)), Settings.of(Method.NONLOCAL)), clean, 0, 0, SIDE, SIDE);
        assertThat(error(read(together(dates).get(0)), clean, 0, 0, SIDE, SIDE)).isLessThan(0.7 * alone);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 8})
    void aShipAndAFloodStayOnTheirDate(int count) {
        Plane calm = plane(SIDE, SIDE, (x, y) -> 1);
        Plane event = plane(
                SIDE,
                SIDE,
                (x, y) -> x / 4 == 8 && y / 3 == 10 ? 1000 : x >= 80 && x < 120 && y >= 80 && y < 120 ? 0.05 : 1);
        List<IntensitySource> out = together(dates(count, 4, t -> t == 1 ? event : calm));
        Plane onItsDate = read(out.get(1));
        assertThat(decibels(mean(onItsDate, 32, 30, 4, 3))).isCloseTo(30, within(2.0));
        assertThat(error(onItsDate, event, 84, 84, 32, 32)).isLessThan(0.6);
        Plane other = read(out.get(0));
        assertThat(error(other, calm, 28, 26, 12, 11)).isLessThan(1);
        assertThat(error(other, calm, 74, 74, 52, 52)).isLessThan(0.6);
    }

    /** A settlement grows, or is pulled down. */
    @ParameterizedTest
    @CsvSource({"12, 6, 1, 4", "12, 6, 4, 1", "20, 15, 1, 5", "6, 3, 1, 10"})
    void smallBuildingsShowOnlyWhileTheyStand(int count, int change, double early, double late) {
        Plane built = plane(SIDE, SIDE, (x, y) -> x % 20 / 2 == 5 && y % 20 / 2 == 5 ? 1 : 0);
        Settings learned = SERIES.with("filter", "learned").with("preset", "fast");
        List<IntensitySource> dates =
                dates(count, 4, t -> built.map(house -> house == 0 ? 1 : t < change ? early : late));
        List<IntensitySource> out =
                FilterPlan.learn(learned, dates, OptionalDouble.empty()).apply(dates);
        for (int t : new int[] {0, change - 1, change, count - 1}) {
            double level = mean(read(out.get(t)).times(built), 0, 0, SIDE, SIDE) / mean(built, 0, 0, SIDE, SIDE);
            assertThat(decibels(level / (t < change ? early : late))).isCloseTo(0, within(1.2));
        }
    }

    @Test
    void speckleAloneMakesNoLastingChange() {
        Settings learned = SERIES.with("filter", "learned").with("preset", "fast");
        List<IntensitySource> dates = dates(10, 4, t -> plane(SIDE, SIDE, (x, y) -> 1));
        List<IntensitySource> out =
                FilterPlan.learn(learned, dates, OptionalDouble.empty()).apply(dates);
        Plane changed = read(out.get(0)).combine(read(out.get(9)), (a, b) -> Math.abs(decibels(a / b)) > 2 ? 1 : 0);
        assertThat(mean(changed, 0, 0, SIDE, SIDE)).isLessThan(1e-3);
    }

    @Test
    void partlyOverlappingDatesOfOtherBrightnessLeaveNoStepAndNoSpeckle() {
        List<IntensitySource> out =
                together(dates(6, 4, t -> plane(SIDE, SIDE, (x, y) -> t == 0 ? 1 : x < 70 ? Encoding.NO_DATA : 3)));
        Plane full = read(out.get(0));
        for (int x = 62; x < 78; x++) {
            assertThat(decibels(mean(full, x, 0, 1, SIDE))).isCloseTo(0, within(0.25));
        }
        assertThat(error(full, plane(SIDE, SIDE, (x, y) -> 1), 0, 0, 60, SIDE)).isLessThan(0.5);
        Plane partial = read(out.get(3));
        assertThat(partial.window(0, 0, 70, SIDE).toArray()).containsOnly(Encoding.NO_DATA);
        assertThat(decibels(mean(partial, 70, 0, 3, SIDE) / 3)).isCloseTo(0, within(0.3));
    }

    @Test
    void unsuitableStacksAreExplained() {
        assertThatThrownBy(() -> together(List.of(source(fields(20, 20)))))
                .isInstanceOf(DespeckleException.class)
                .hasMessageContaining("two or more dates");
        assertThatThrownBy(() -> together(List.of(source(fields(20, 20)), source(fields(20, 21)))))
                .isInstanceOf(DespeckleException.class)
                .hasMessageContaining("20 x 21")
                .hasMessageContaining("Co-register");
    }
}
