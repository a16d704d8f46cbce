package org.snapdespeckle.core.internal.method.nonlocal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.snapdespeckle.core.internal.SmallScenes.fields;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

class KernelsTest {
    private final Random random = new Random(5);

    @Test
    void theDctHasTheCosineBasis() {
        float[][] basis = PatchTransform.DCT.basis();
        for (int frequency = 0; frequency < 8; frequency++) {
            double best = 0;
            for (float[] function : basis) {
                double product = 0;
                for (int n = 0; n < 8; n++) {
                    product += function[n]
                            * Math.sqrt(frequency == 0 ? 0.125 : 0.25)
                            * Math.cos(Math.PI * frequency * (n + 0.5) / 8);
                }
                best = Math.max(best, Math.abs(product));
            }
            assertThat(best).isCloseTo(1, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"7, 7", "37, 15", "64, 7"})
    void theNetworkSelectsAsSortingDoes(int count, int wanted) {
        float[][] keys = new float[count][50];
        for (int k = 0; k < count * 50; k++) {
            keys[k / 50][k % 50] = random.nextInt(k % 2 == 0 ? 20 : 1 << 23);
        }
        List<double[]> sorted = IntStream.range(0, 50)
                .mapToObj(lane -> Arrays.stream(keys)
                        .mapToDouble(row -> row[lane])
                        .sorted()
                        .limit(wanted)
                        .toArray())
                .toList();
        new SelectionNetwork(count, wanted).apply(keys);
        for (int k = 0; k < wanted * 50; k++) {
            assertThat((double) keys[k / 50][k % 50]).isEqualTo(sorted.get(k % 50)[k / 50]);
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 1", "4, 2", "3, 1", "3, 2", "6, 3"})
    void theMatcherFindsTheNearestPatches(int step, int stride) {
        Search search = new Search(step, 3, 8, 1, stride);
        Plane guide = plane(61, 67, (x, y) -> random.nextGaussian());
        Matcher matcher = new Matcher(guide, search, 1);
        int columns = search.references(61);
        int[][] xs = new int[8][columns];
        int[][] ys = new int[8][columns];
        for (int row = 0; row < search.references(67); row++) {
            matcher.moveTo(row);
            matcher.positions(0, columns, xs, ys);
            int g = random.nextInt(columns);
            double[] nearest = IntStream.range(0, 81)
                    .filter(k -> Math.pow(k % 9 - 4, 2) + Math.pow(k / 9 - 4, 2) <= 12)
                    .mapToDouble(k -> distance(guide, search, xs[0][g], ys[0][g], k % 9 - 4, k / 9 - 4))
                    .sorted()
                    .toArray();
            for (int m = 0; m < 8; m++) {
                assertThat(distance(guide, search, xs[0][g], ys[0][g], xs[m][g] - xs[0][g], ys[m][g] - ys[0][g]))
                        .isCloseTo(nearest[m], within(0.002 * nearest[m]));
            }
        }
    }

    private static double distance(Plane guide, Search search, int left, int top, int dx, int dy) {
        int side = search.cells() * search.step();
        double sum = 0;
        for (int k = 0; k < side * side; k++) {
            if (k % side % search.step() % search.stride() == 0 && k / side % search.step() % search.stride() == 0) {
                int x = left - search.overhang() + k % side;
                int y = top - search.overhang() + k / side;
                sum += Math.pow(guide.mirrored(x, y) - guide.mirrored(x + dx, y + dy), 2);
            }
        }
        return sum;
    }

    @Test
    void patchNoiseIsTheCovarianceOfSimulatedCoefficients() {
        Speckle speckle = new Speckle(2, 0.5, 0.5);
        PatchNoise noise = PatchNoise.of(PatchTransform.DCT, 1, 1, lag -> speckle.correlation(lag, 0), lag -> 0);
        Plane image = speckled(plane(400, 400, (x, y) -> 1), 2, 0.5);
        for (int u = 1; u < 8; u += 3) {
            float[] function = PatchTransform.DCT.basis()[u];
            Plane coefficients = plane(
                    390,
                    400,
                    (x, y) -> IntStream.range(0, 8)
                            .mapToDouble(n -> function[n] * image.row(y)[x + n])
                            .sum());
            for (int lag : new int[] {0, 1, 5}) {
                Plane products = plane(
                        380,
                        400,
                        (x, y) -> coefficients.row(y)[x] * coefficients.row(y)[x + lag]);
                assertThat(2 * mean(products, 0, 0, 380, 400)).isCloseTo(noise.alongX()[lag][u], within(0.06));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"HAAR, false, 4, 8", "DCT, true, 4, 16", "HAAR, true, 3, 4"})
    void aPassEqualsItsDefinition(PatchTransform transform, boolean wiener, int step, int groupSize) {
        Pass pass = new Pass(new Search(step, 5, groupSize, 2, 1), transform, wiener ? 1 : 8, 1, 0);
        PatchNoise noise = PatchNoise.of(
                transform, 0.3, pass.noiseFactor(), lag -> Math.pow(0.5, lag * lag), lag -> Math.pow(0.2, lag * lag));
        Plane noisy = speckled(fields(35, 51), 4, 0.4).log(0);
        Plane pilot = Blur.gaussian(1).apply(noisy);
        Collaboration fast = new Collaboration(pass, noise, 35);
        Plane actual = wiener ? fast.wiener(noisy, pilot, pilot) : fast.threshold(noisy, pilot);

        Matcher matcher = wiener
                ? new Matcher(pilot, pass.search(), 0.03f * noise.variance())
                : new Matcher(noisy, pass.search(), noise.variance());
        PlainCollaboration plain = new PlainCollaboration(pass, noise, 35, 51);
        int[][] xs = new int[groupSize][1];
        int[][] ys = new int[groupSize][1];
        for (int row = 0; row < pass.search().references(51); row++) {
            matcher.moveTo(row);
            for (int column = 0; column < pass.search().references(35); column++) {
                matcher.positions(column, 1, xs, ys);
                plain.addGroup(
                        noisy,
                        wiener ? pilot : null,
                        Arrays.stream(xs).mapToInt(x -> x[0]).toArray(),
                        Arrays.stream(ys).mapToInt(y -> y[0]).toArray());
            }
        }
        assertThat(largestDifference(actual, (x, y) -> plain.estimate(x, y, pilot)))
                .isLessThan(1e-4);
    }
}
