package org.snapdespeckle.core.internal.method.convolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.snapdespeckle.core.internal.SmallScenes.assessOnFields;
import static org.snapdespeckle.core.internal.SmallScenes.fields;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

class NormalizedConvolutionTest {
    private static final Settings DEFAULTS = Settings.of(Method.NORMALIZED_CONVOLUTION);
    private static final int WIDTH = 46;
    private static final int HEIGHT = 38;
    private static final Plane NOISY = speckled(fields(WIDTH, HEIGHT), 2, 0);

    /** A slanted border, a hole, and a one-pixel sliver between gaps. */
    private static final Plane CERTAINTY =
            plane(WIDTH, HEIGHT, (x, y) -> (x + y / 2 < 22 && x != 10) || (x == 33 && y == 20) ? 0 : 1);

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 7})
    void theMedianIsTheMiddleOfTheSortedSquare(int side) {
        assertThat(largestDifference(Median.of(NOISY, side, 1), (x, y) -> median(side, x, y)))
                .isZero();
    }

    @Test
    void theExpectedMedianOfOneLookIsAHarmonicSum() {
        double expected = 1.0 / 9 + 1.0 / 8 + 1.0 / 7 + 1.0 / 6 + 1.0 / 5;
        assertThat(Median.expected(3, new Speckle(1, 0, 0))).isCloseTo(expected, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"1,0.35,3", "4,0.55,3", "1,0.5,5", "1,0.8,3"})
    void theExpectedMedianFollowsTheCorrelation(double looks, double correlation, int side) {
        Plane speckle = speckled(plane(400, 400, (x, y) -> 1), looks, correlation);
        assertThat(sum(Median.of(speckle, side, 1)) / sum(speckle))
                .isCloseTo(Median.expected(side, new Speckle(looks, correlation, correlation)), within(0.02));
    }

    @Test
    void theFitReproducesAQuadraticWhateverTheGapsHold() {
        Plane surface = plane(WIDTH, HEIGHT, (x, y) -> 9 + 0.3 * x - 0.1 * y + 0.02 * x * y - 0.01 * y * y);
        Plane certainty = plane(WIDTH, HEIGHT, (x, y) -> x < 15 || (x * y) % 7 == 1 ? 0 : 1);
        Plane spoiled = plane(WIDTH, HEIGHT, (x, y) -> certainty.row(y)[x] == 0 ? 1e6 : surface.row(y)[x]);
        Plane fit = new QuadraticFit(1.5).apply(spoiled, certainty).window(15, 5, 25, 28);
        assertThat(largestDifference(
                        fit, (x, y) -> certainty.row(y + 5)[x + 15] == 0 ? fit.row(y)[x] : surface.row(y + 5)[x + 15]))
                .isLessThan(2e-3);
    }

    @ParameterizedTest
    @CsvSource({"1.5,3,false", "0.7,5,false", "1.5,3,true", "1,3,true"})
    void agreesWithAPlainLeastSquaresFit(double sigma, int side, boolean decimate) {
        NormalizedConvolution filter = new NormalizedConvolution(sigma, side, 1.1f, decimate);
        Plane fast = filter.apply(NOISY, CERTAINTY);
        Plane median = plane(WIDTH, HEIGHT, (x, y) -> 1.1 * median(side, x, y));
        Plane sharp = plane(
                WIDTH,
                HEIGHT,
                (x, y) -> 2 * median.row(y)[x] - square(median, 3, x, y).sum() / 9);
        for (int y = filter.halo(); y < HEIGHT - filter.halo(); y++) {
            for (int x = filter.halo(); x < WIDTH - filter.halo(); x++) {
                if (CERTAINTY.row(y)[x] > 0) {
                    double least = square(median, 3, x, y).min().orElseThrow();
                    double plain = Math.max(least, plainFit(filter, median, sharp, x, y));
                    assertThat((double) fast.row(y)[x]).as("%d,%d", x, y).isCloseTo(plain, within(2e-3 * plain));
                }
            }
        }
    }

    @Test
    void eachControlActsAsDescribed() {
        double plain = looks(DEFAULTS);
        assertThat(looks(DEFAULTS.with("sigma", 8))).isGreaterThan(2 * plain);
        assertThat(looks(DEFAULTS.with("sigma", 0.7))).isLessThan(plain);
        assertThat(looks(DEFAULTS.with("medianSize", 7))).isGreaterThan(plain);
        assertThat(looks(DEFAULTS.with("decimate", true).with("sigma", 0.7))).isLessThan(plain);
    }

    @Test
    void refusesAnEvenMedian() {
        assertThatThrownBy(() -> DEFAULTS.with("medianSize", 4))
                .isInstanceOf(DespeckleException.class)
                .hasMessage("medianSize must be odd, not 4");
    }

    private static double looks(Settings settings) {
        return assessOnFields(settings).value("blockEnlFiltered");
    }

    private static double plainFit(NormalizedConvolution filter, Plane median, Plane sharp, int x, int y) {
        double[][] system = new double[6][7];
        int radius = (int) Math.ceil(3 * filter.sigma());
        for (int v = y - radius; v <= y + radius; v++) {
            for (int u = x - radius; u <= x + radius; u++) {
                if (filter.decimate() && (u % 2 != 0 || v % 2 != 0)) {
                    continue;
                }
                addSample(
                        system,
                        (u - x) / filter.sigma(),
                        (v - y) / filter.sigma(),
                        NOISY.row(v)[u],
                        CERTAINTY.row(v)[u]);
                int side = filter.decimate() ? 2 : 1;
                double shift = (side - 1) / 2.0;
                for (Plane image : new Plane[] {median, sharp}) {
                    addSample(
                            system,
                            (u + shift - x) / filter.sigma(),
                            (v + shift - y) / filter.sigma(),
                            square(image, side, u, v).sum() / (side * side),
                            square(CERTAINTY, side, u, v).sum() / (side * side));
                }
            }
        }
        return firstUnknown(system);
    }

    private static void addSample(double[][] system, double dx, double dy, double value, double certainty) {
        double[] row = {1, dx, dy, dx * dx, dx * dy, dy * dy, value};
        double weight = certainty * Math.exp(-(dx * dx + dy * dy) / 2);
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 7; j++) {
                system[i][j] += weight * (row[i] * row[j] + (i == j && i > 0 ? 1e-4 : 0));
            }
        }
    }

    private static double firstUnknown(double[][] system) {
        for (int pivot = 0; pivot < 6; pivot++) {
            for (int i = 0; i < 6; i++) {
                double factor = i == pivot ? 0 : system[i][pivot] / system[pivot][pivot];
                for (int j = 0; j < 7; j++) {
                    system[i][j] -= factor * system[pivot][j];
                }
            }
        }
        return system[0][6] / system[0][0];
    }

    private static double median(int side, int x, int y) {
        return square(NOISY, side, x, y).sorted().toArray()[side * side / 2];
    }

    private static DoubleStream square(Plane image, int side, int x, int y) {
        int back = (side - 1) / 2;
        return IntStream.range(0, side * side)
                .mapToDouble(k -> image.mirrored(x + k % side - back, y + k / side - back));
    }

    private static double sum(Plane image) {
        float[] pixels = image.toArray();
        return IntStream.range(0, pixels.length).mapToDouble(k -> pixels[k]).sum();
    }
}
