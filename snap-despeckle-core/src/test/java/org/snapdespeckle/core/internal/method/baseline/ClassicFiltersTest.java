package org.snapdespeckle.core.internal.method.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.snapdespeckle.core.internal.SmallScenes.fields;
import static org.snapdespeckle.core.internal.SmallScenes.filtered;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.raster.Plane;

/** The filters that are asked for by name, against their definitions. */
class ClassicFiltersTest {
    private static final int LOOKS = 3;
    private static final int MARGIN = 6;
    private static final Plane NOISY = speckled(fields(44, 40), LOOKS, 0);

    /** A window's pixels, row by row, with their plain statistics. */
    private record Window(double[] pixels, int side) {
        static Window at(int x, int y, int side) {
            float[] pixels =
                    NOISY.window(x - side / 2, y - side / 2, side, side).toArray();
            return new Window(
                    IntStream.range(0, pixels.length)
                            .mapToDouble(k -> pixels[k])
                            .toArray(),
                    side);
        }

        double centre() {
            return pixels[pixels.length / 2];
        }

        double mean() {
            return Arrays.stream(pixels).average().orElseThrow();
        }

        double variance() {
            double mean = mean();
            return Arrays.stream(pixels)
                    .map(i -> (i - mean) * (i - mean))
                    .average()
                    .orElseThrow();
        }

        /** Kuan's estimate, as covariance over variance. */
        double linear(double pixel, double speckle) {
            double ground = Math.max(0, (variance() - speckle * mean() * mean()) / (1 + speckle));
            return ground == 0 ? mean() : mean() + ground / variance() * (pixel - mean());
        }
    }

    private static Settings settings(String filter, int side) {
        return Settings.of(Method.BASELINE)
                .with("filter", filter)
                .with("window", side)
                .with("looks", LOOKS);
    }

    private static void assertFollows(BlockFilter filter, int side, ToDoubleFunction<Window> definition) {
        Plane inner = filter.apply(NOISY, NOISY).window(MARGIN, MARGIN, 32, 28);
        assertThat(largestDifference(
                        inner, (x, y) -> definition.applyAsDouble(Window.at(x + MARGIN, y + MARGIN, side))))
                .isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 7, 11})
    void boxcarMedianKuanAndFrost(int side) {
        int radius = side / 2;
        assertFollows(new Boxcar(radius), side, Window::mean);
        assertFollows(
                new PlainMedian(radius),
                side,
                w -> Arrays.stream(w.pixels).sorted().toArray()[side * side / 2]);
        assertFollows(new Kuan(radius, LOOKS), side, w -> w.linear(w.centre(), 1.0 / LOOKS));
        assertFollows(new Frost(radius), side, w -> {
            double decay = 2 * w.variance() / w.mean() / w.mean();
            double[] weights = IntStream.range(0, side * side)
                    .map(k -> Math.max(Math.abs(k / side - radius), Math.abs(k % side - radius)))
                    .mapToDouble(distance -> Math.exp(-decay * distance))
                    .toArray();
            return IntStream.range(0, weights.length)
                            .mapToDouble(k -> weights[k] * w.pixels[k])
                            .sum()
                    / Arrays.stream(weights).sum();
        });
    }

    @Test
    void gammaMapIsThePeakOfThePosterior() {
        assertFollows(new GammaMap(2, LOOKS), 5, w -> {
            double variation = w.variance() / w.mean() / w.mean();
            if (variation <= 1.0 / LOOKS || variation >= 2.0 / LOOKS) {
                return variation <= 1.0 / LOOKS ? w.mean() : w.centre();
            }
            double order = (LOOKS + 1) / (LOOKS * variation - 1);
            DoubleUnaryOperator logPosterior =
                    r -> (order - 1 - LOOKS) * Math.log(r) - order * r / w.mean() - LOOKS * w.centre() / r;
            double low = 0;
            double high = w.mean() + w.centre();
            for (int step = 0; step < 60; step++) {
                double third = (high - low) / 3;
                if (logPosterior.applyAsDouble(low + third) < logPosterior.applyAsDouble(high - third)) {
                    low += third;
                } else {
                    high -= third;
                }
            }
            return low;
        });
    }

    /** One pixel beside the edge, the half window is flat, and so its mean is exact. A square one would blur. */
    @ParameterizedTest
    @CsvSource({"1, 0", "0, 1", "1, 1", "1, -1", "-1, 0", "-1, 1"})
    void refinedLeeAveragesOnTheCentresSideOfAnEdge(int nx, int ny) {
        Plane edge = plane(21, 21, (x, y) -> (x - 10) * nx + (y - 10) * ny >= 0 ? 1 : 2);
        for (int radius = 1; radius <= 5; radius++) {
            assertThat(new RefinedLee(radius, 1).estimate(edge, 10 + nx, 10 + ny))
                    .isEqualTo(1);
        }
        assertThat(new RefinedLee(3, 1).estimate(edge, 10, 10)).isEqualTo(1);
        assertThat(new Kuan(3, 1).estimate(edge, 10, 10)).isGreaterThan(1.4);
    }

    /** The paper's table for intensity and a share of 0.9. Its bounds were searched to about 1%. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.084, 3.941, 0.8191",
        "2, 0.221, 2.744, 0.5699",
        "3, 0.313, 2.320, 0.4624",
        "4, 0.378, 2.094, 0.3991"
    })
    void theSigmaRangeIsThePublishedOne(int looks, double low, double high, double deviation) {
        SigmaRange range = SigmaRange.of(looks, 0.9);

        assertThat(range.low()).isCloseTo(low, withinPercentage(1));
        assertThat(range.high()).isCloseTo(high, withinPercentage(1));
        assertThat(Math.sqrt(range.variance())).isCloseTo(deviation, withinPercentage(1));
    }

    @Test
    void leeSigmaAveragesThePixelsWithinRangeOfAFirstEstimate() {
        SigmaRange range = SigmaRange.of(LOOKS, 0.9);
        assertFollows(new LeeSigma(3, LOOKS, range, Float.MAX_VALUE), 7, w -> {
            double[] nine = IntStream.of(16, 17, 18, 23, 24, 25, 30, 31, 32)
                    .mapToDouble(k -> w.pixels[k])
                    .toArray();
            double level = new Window(nine, 3).linear(w.centre(), 1.0 / LOOKS);
            double[] alike = Arrays.stream(w.pixels)
                    .filter(i -> i >= range.low() * level && i <= range.high() * level)
                    .toArray();
            return alike.length == 0 ? level : new Window(alike, 0).linear(w.centre(), range.variance());
        });
    }

    @Test
    void leeSigmaKeepsAPointTargetAsItIs() {
        Plane noisy = speckled(plane(64, 64, (x, y) -> x / 3 == 10 && y / 3 == 10 ? 100 : 1), LOOKS, 0);

        Plane target = filtered(noisy, settings("lee-sigma", 7)).window(30, 30, 3, 3);

        assertThat(largestDifference(target.dividedBy(noisy.window(30, 30, 3, 3)), (x, y) -> 1))
                .isLessThan(1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"boxcar", "median", "kuan", "frost", "gamma-map", "lee", "refined-lee", "lee-sigma"})
    void aWiderWindowIsSmoother(String filter) {
        Plane noisy = speckled(plane(96, 96, (x, y) -> 1), LOOKS, 0);
        double[] errors = IntStream.of(3, 5, 9)
                .mapToDouble(side ->
                        mean(filtered(noisy, settings(filter, side)).map(i -> (i - 1) * (i - 1)), 0, 0, 96, 96))
                .toArray();

        assertThat(errors[1]).isLessThan(errors[0]).isGreaterThan(errors[2]);
        assertThatThrownBy(() -> settings(filter, 4)).hasMessageContaining("odd number");
    }
}
