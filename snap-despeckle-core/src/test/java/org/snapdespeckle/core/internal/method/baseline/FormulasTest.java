package org.snapdespeckle.core.internal.method.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.snapdespeckle.core.internal.SmallScenes.decibels;
import static org.snapdespeckle.core.internal.SmallScenes.fields;
import static org.snapdespeckle.core.internal.SmallScenes.filtered;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.raster.Plane;

/** The local filters against their publications' formulas, written out pixel by pixel. */
class FormulasTest {
    private static final Plane NOISY = speckled(fields(40, 36), 2, 0);

    private static Plane run(String filter, Plane image) {
        return filtered(
                image, Settings.of(Method.BASELINE).with("filter", filter).with("looks", 4));
    }

    @Test
    void leeIsTheLinearEstimateOfLeastSquareError() {
        assertThat(largestDifference(new Lee(3, 2).apply(NOISY, NOISY), (x, y) -> {
                    Plane window = NOISY.window(x - 3, y - 3, 7, 7);
                    double m = mean(window, 0, 0, 7, 7);
                    double variance = mean(window.map(i -> (i - m) * (i - m)), 0, 0, 7, 7);
                    double q = Math.max(0, (variance - m * m / 2) / 1.5);
                    return m + q / (m * m / 2 + q) * (NOISY.row(y)[x] - m);
                }))
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 49", "4, 9", "16, 49"})
    void ppbsBandwidthIsTheSimulatedQuantileLessTheMean(int looks, int pixels) {
        Plane speckle = speckled(plane(2 * pixels, 20_000, (x, y) -> 1), looks, 0);
        double[] means = IntStream.range(0, speckle.height())
                .mapToDouble(y -> IntStream.range(0, pixels)
                        .mapToDouble(x -> similarity(speckle.row(y)[x], speckle.row(y)[x + pixels]))
                        .average()
                        .orElseThrow())
                .sorted()
                .toArray();
        double simulated = means[(int) (0.92 * means.length)]
                - Arrays.stream(means).average().orElseThrow();
        assertThat(new Ppb(looks).bandwidth(pixels)).isCloseTo(simulated, withinPercentage(4));
    }

    private static double similarity(double intensity, double other) {
        return Math.log(Math.sqrt(intensity / other) + Math.sqrt(other / intensity));
    }

    @Test
    void ppbsIterationIsTheWeightedMean() {
        Ppb ppb = new Ppb(2);
        Plane previous = new Lee(3, 2).apply(NOISY, NOISY);
        double h = 9 * ppb.bandwidth(9);
        Plane inner = ppb.iterate(NOISY, previous, 3, 1).window(4, 4, 32, 28);
        assertThat(largestDifference(inner, (x, y) -> plainPpb(previous, h, x + 4, y + 4)))
                .isLessThan(2e-3);
    }

    private static double plainPpb(Plane previous, double h, int x, int y) {
        double sum = 0;
        double total = 0;
        double best = 0;
        for (int other = 0; other < 49; other++) {
            int dx = other % 7 - 3;
            int dy = other / 7 - 3;
            double exponent = 0;
            for (int k = 0; k < 9; k++) {
                int u = x + k % 3 - 1;
                int v = y + k / 3 - 1;
                double r = previous.mirrored(u, v);
                double s = previous.mirrored(u + dx, v + dy);
                exponent += similarity(NOISY.mirrored(u, v), NOISY.mirrored(u + dx, v + dy)) / h
                        + 2 / (0.2 * 9) * (r - s) * (r - s) / (r * s);
            }
            double weight = other == 24 ? 0 : Math.exp(-exponent);
            sum += weight * NOISY.mirrored(x + dx, y + dy);
            total += weight;
            best = Math.max(best, weight);
        }
        return (sum + best * NOISY.row(y)[x]) / (total + best);
    }

    @Test
    void sradsStepIsThatOfYuAndActonAndConservesPower() {
        Plane next = Srad.step(NOISY, 0.3f);
        assertThat(largestDifference(next, (x, y) -> {
                    double here = NOISY.row(y)[x];
                    double divergence = coefficient(x + 1, y) * (NOISY.mirrored(x + 1, y) - here)
                            + coefficient(x, y + 1) * (NOISY.mirrored(x, y + 1) - here)
                            + coefficient(x, y) * (NOISY.mirrored(x - 1, y) + NOISY.mirrored(x, y - 1) - 2 * here);
                    return here + 0.5 / 4 * divergence;
                }))
                .isLessThan(1e-4);
        assertThat(mean(next, 0, 0, 40, 36)).isCloseTo(mean(NOISY, 0, 0, 40, 36), within(1e-5));
    }

    private static double coefficient(int x, int y) {
        double gradient = 0;
        double laplacian = 0;
        for (int[] d : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
            double difference = NOISY.mirrored(x + d[0], y + d[1]) / NOISY.mirrored(x, y) - 1;
            gradient += difference * difference;
            laplacian += difference;
        }
        double q2 = (gradient / 2 - laplacian * laplacian / 16) / Math.pow(1 + laplacian / 4, 2);
        return Math.min(1, 1 / (1 + (q2 - 0.3) / (0.3 * 1.3)));
    }

    @Test
    void theDiffusivitiesAreThoseOfPeronaAndMalikAndOfWeickert() {
        float[] across = new float[2];
        float[] along = new float[2];
        new PeronaMalik().forRows(2).apply(new float[] {0, 4}, new float[2], 2, 0, across, along);
        assertThat(across)
                .containsExactly(new float[] {1, 0.13534f}, within(1e-4f))
                .isEqualTo(along);
        new Ced().forRows(2).apply(new float[] {1, 5}, new float[] {1, 1}, 0, 2, across, along);
        assertThat(across).containsOnly(0.05f);
        assertThat(along).containsExactly(new float[] {0.05f, 0.05f + 0.95f * 0.7788f}, within(1e-4f));
    }

    @ParameterizedTest
    @ValueSource(strings = {"perona-malik", "ced"})
    void diffusionKeepsAStrongEdge(String filter) {
        Plane out = run(filter, speckled(plane(64, 96, (x, y) -> x < 32 ? 1 : 100), 4, 0));
        assertThat(decibels(mean(out, 33, 0, 1, 96) / mean(out, 30, 0, 1, 96))).isGreaterThan(16);
    }

    @Test
    void leastSquaresRecoversWeightsAndLeavesAnEmptyColumnOut() {
        float[][] columns = {{1, 0, 1, 2}, {0, 0, 0, 0}, {1, 1, 0, -1}};
        assertThat(LeastSquares.fit(columns, new float[] {-1, -3, 2, 7}, 1e-9))
                .containsExactly(new float[] {2, 0, -3}, within(1e-5f));
    }
}
