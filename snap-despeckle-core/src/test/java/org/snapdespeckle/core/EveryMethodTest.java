package org.snapdespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.snapdespeckle.core.internal.SmallScenes.decibels;
import static org.snapdespeckle.core.internal.SmallScenes.fields;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.read;
import static org.snapdespeckle.core.internal.SmallScenes.source;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snapdespeckle.core.internal.raster.Plane;

/** What holds for every method of intensities, whatever its picture quality. A time series is given the band twice. */
class EveryMethodTest {
    private static final Plane FLAT = speckled(plane(200, 200, (x, y) -> 0.05), 4, 0.4);

    static List<Method> ofIntensities() {
        return Arrays.stream(Method.values())
                .filter(method -> method != Method.POLARIMETRIC && method != Method.INTERFEROMETRIC)
                .toList();
    }

    private static List<IntensitySource> bands(Method method, Plane image) {
        return Collections.nCopies(method == Method.TIME_SERIES ? 2 : 1, source(image));
    }

    private static Plane run(Method method, Plane image) {
        List<IntensitySource> bands = bands(method, image);
        return read(FilterPlan.learn(Settings.of(method), bands, OptionalDouble.empty())
                .apply(bands)
                .get(0));
    }

    private static double meanChange(Plane a, Plane b) {
        Plane change = plane(a.width(), a.height(), (x, y) -> Math.abs(decibels(a.row(y)[x] / b.row(y)[x])));
        return mean(change, 0, 0, a.width(), a.height());
    }

    @ParameterizedTest
    @MethodSource("ofIntensities")
    void tilesThreadsAndSerialisationChangeNoBitAndBlocksLeaveNoSeam(Method method)
            throws IOException, ClassNotFoundException {
        List<IntensitySource> bands = bands(method, speckled(plane(600, 240, (x, y) -> 1), 4, 0));
        FilterPlan plan = FilterPlan.learn(Settings.of(method), bands, OptionalDouble.empty());
        Plane whole = read(plan.apply(bands).get(0));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(plan);
        }
        IntensitySource again = ((FilterPlan)
                        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .apply(bands)
                .get(0);
        assertThat(again.bounds().tiles(173, 61).parallelStream()
                        .map(t -> Arrays.mismatch(
                                again.read(t),
                                whole.window(t.x(), t.y(), t.width(), t.height())
                                        .toArray())))
                .containsOnly(-1);
        double[] steps = IntStream.range(460, 560)
                .mapToDouble(x -> meanChange(whole.window(x, 0, 1, 240), whole.window(x + 1, 0, 1, 240)))
                .toArray();
        assertThat(steps[FilterPlan.BLOCK_SIZE - 1 - 460])
                .isLessThan(2 * Arrays.stream(steps).average().orElseThrow() + 0.002);
    }

    @ParameterizedTest
    @MethodSource("ofIntensities")
    void scaleAndUnitDoNotMatter(Method method) {
        Plane noisy = speckled(fields(96, 96), 4, 0.4);
        Plane plain = run(method, noisy);
        for (double scale : new double[] {1e-6, 1e6}) {
            Plane out = run(method, plane(96, 96, (x, y) -> noisy.row(y)[x] * scale));
            assertThat(meanChange(plane(96, 96, (x, y) -> out.row(y)[x] / scale), plain))
                    .isLessThan(0.1);
        }
        for (Unit unit : List.of(Unit.AMPLITUDE, Unit.DB)) {
            float[] samples = plane(
                            96, 96, (x, y) -> unit == Unit.DB ? decibels(noisy.row(y)[x]) : Math.sqrt(noisy.row(y)[x]))
                    .toArray();
            new Encoding(unit, Double.NaN).decode(samples);
            assertThat(meanChange(run(method, Plane.of(96, 96, samples)), plain))
                    .isLessThan(0.1);
        }
    }

    @ParameterizedTest
    @MethodSource("ofIntensities")
    void flatGroundKeepsItsMeanAndShipsTheirPower(Method method) {
        Plane noisy = FLAT.copy();
        noisy.row(180)[100] = 5;
        Plane out = run(method, noisy);
        assertThat(decibels(mean(out, 0, 0, 200, 160) / mean(noisy, 0, 0, 200, 160)))
                .isCloseTo(0, within(0.1));
        assertThat(out.row(180)[100]).isCloseTo(5, withinPercentage(10));
    }

    @ParameterizedTest
    @MethodSource("ofIntensities")
    void bordersOfNanNoDataOrUndeclaredZerosAreNeitherFilledNorSpreadNorDarken(Method method) {
        for (float fill : new float[] {Float.NaN, Encoding.NO_DATA, 0}) {
            Plane out = run(method, plane(100, 200, (x, y) -> x < 30 ? fill : FLAT.row(y)[x]));
            assertThat(Arrays.equals(
                            out.window(0, 0, 30, 200).toArray(),
                            plane(30, 200, (x, y) -> fill).toArray()))
                    .isTrue();
            assertThat(mean(out.window(30, 0, 70, 200).log(0), 0, 0, 70, 200)).isCloseTo(Math.log(0.05), within(0.15));
            assertThat(decibels(mean(out, 30, 0, 3, 200) / mean(FLAT, 30, 0, 3, 200)))
                    .isCloseTo(0, within(0.5));
        }
    }

    @ParameterizedTest
    @MethodSource("ofIntensities")
    void noiseFloorPixelsStayValidAndLeaveNoBlotch(Method method) {
        Plane out = run(
                method,
                plane(200, 200, (x, y) -> x % 10 == 5 && y % 10 == 5 ? (x % 20 == 5 ? 1e-12 : 0) : FLAT.row(y)[x]));
        Plane beside = plane(20, 20, (x, y) -> out.row(10 * y + 5)[10 * x + 6]);
        assertThat(decibels(mean(beside, 0, 0, 20, 20) / 0.05)).isCloseTo(0, within(0.6));
        assertThat(largestDifference(out, (x, y) -> Math.abs(out.row(y)[x]))).isZero();
    }

    @ParameterizedTest
    @MethodSource("ofIntensities")
    void tinyConstantAndEmptyBandsWork(Method method) {
        assertThat(run(method, plane(1, 1, (x, y) -> 3)).row(0)[0]).isCloseTo(3, withinPercentage(3));
        assertThat(largestDifference(run(method, plane(3, 70, (x, y) -> 2)), (x, y) -> 2))
                .isLessThan(0.06);
        assertThat(run(method, plane(40, 40, (x, y) -> Double.NaN)).row(7)[7]).isNaN();
    }

    @ParameterizedTest
    @MethodSource("ofIntensities")
    void anyMixtureOfExtremeValuesGivesFinitePixels(Method method) {
        Random random = new Random(4);
        float[] odd = {0, -1e-3f, Float.MIN_VALUE, 1e-30f, 1e25f, Float.MAX_VALUE, Float.NaN};
        Plane noisy = plane(
                100,
                100,
                (x, y) -> random.nextInt(12) == 0 || (x / 4 == 9 && y / 4 == 9)
                        ? odd[random.nextInt(odd.length)]
                        : FLAT.row(y)[x]);
        Plane out = run(method, noisy);
        assertThat(IntStream.range(0, 100 * 100)
                        .filter(k -> Float.isFinite(out.row(k / 100)[k % 100])
                                != Float.isFinite(noisy.row(k / 100)[k % 100])))
                .isEmpty();
    }
}
