package org.snapdespeckle.core.internal.group.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.snapdespeckle.core.internal.group.matrix.Fields.error;
import static org.snapdespeckle.core.internal.group.matrix.Fields.filtered;
import static org.snapdespeckle.core.internal.group.matrix.Fields.inBasis;
import static org.snapdespeckle.core.internal.group.matrix.Fields.mean;
import static org.snapdespeckle.core.internal.group.matrix.Fields.meanError;
import static org.snapdespeckle.core.internal.group.matrix.Fields.singleLook;
import static org.snapdespeckle.core.internal.group.matrix.Fields.timesItsAdjoint;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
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

class PolarimetricTest {

    private static final int SIDE = 80;
    private static final Settings FAST = Settings.of(Method.POLARIMETRIC)
            .with("filter", "nonlocal")
            .with("preset", "fast")
            .with("looks", 1);

    private final Random random = new Random(5);

    private double[][] flat(int size) {
        ComplexMatrix root = Fields.gaussian(size, size, random);
        return singleLook(SIDE, SIDE, (x, y) -> root);
    }

    private static void assertPositiveSemiDefinite(double[][] field) {
        assertThat(Arrays.stream(field).map(pixel -> Eigen.of(pixel).values()))
                .allMatch(values -> values[0] > 0 && values[values.length - 1] > -1e-6 * values[0]);
    }

    @ParameterizedTest
    @CsvSource({"2, learned", "3, learned", "2, nonlocal", "4, nonlocal"})
    void rankOneInputComesCloseToTheTruthOnBothSidesOfABorder(int size, String filter) {
        ComplexMatrix left = Fields.gaussian(size, size, random);
        ComplexMatrix right = Fields.gaussian(size, size, random);
        double[][] noisy = singleLook(SIDE, SIDE, (x, y) -> x < SIDE / 2 ? left : right);
        double[][] truth = IntStream.range(0, noisy.length)
                .mapToObj(k -> timesItsAdjoint(k % SIDE < SIDE / 2 ? left : right))
                .toArray(double[][]::new);
        double[][] out = filtered(noisy, SIDE, Settings.of(Method.POLARIMETRIC).with("filter", filter));
        assertThat(meanError(out, truth)).isLessThan(meanError(noisy, truth) / 4);
        assertThat(error(mean(out), mean(noisy))).isLessThan(0.06);
        assertPositiveSemiDefinite(out);
    }

    @Test
    void neitherTheBasisNorThePowerOfAChannelMatters() {
        double[][] noisy = flat(3);
        double[][] plain = filtered(noisy, SIDE, FAST);
        ComplexMatrix rotation = Eigen.of(random.doubles(9, -1, 1).toArray()).vectors();
        assertThat(meanError(inBasis(rotation.adjoint(), filtered(inBasis(rotation, noisy), SIDE, FAST)), plain))
                .isLessThan(0.005);
        ComplexMatrix gains = ComplexMatrix.diagonal(new double[] {1e6, 1e2, 1e4});
        ComplexMatrix losses = ComplexMatrix.diagonal(new double[] {1e-6, 1e-2, 1e-4});
        assertThat(meanError(inBasis(losses, filtered(inBasis(gains, noisy), SIDE, FAST)), plain))
                .isLessThan(0.02);
    }

    /** As when HV is a copy of VH, or a channel is empty. */
    @ParameterizedTest
    @CsvSource({"4, 3, false", "3, 1, false", "2, 1, true", "3, 2, true"})
    void channelsThatAddNothingDoNoHarm(int size, int rank, boolean empty) {
        double[] kept =
                IntStream.range(0, size).mapToDouble(i -> i < rank ? 1 : 0).toArray();
        ComplexMatrix root = empty ? ComplexMatrix.diagonal(kept) : Fields.gaussian(size, rank, random);
        double[][] out = filtered(singleLook(SIDE, SIDE, (x, y) -> root), SIDE, FAST);
        assertThat(Arrays.stream(out)
                        .mapToDouble(pixel -> error(pixel, timesItsAdjoint(root)))
                        .average()
                        .orElseThrow())
                .isLessThan(0.25);
        assertPositiveSemiDefinite(out);
    }

    @Test
    void negativeEigenvaluesOfTheInputAreGone() {
        double[][] noisy = singleLook(SIDE, SIDE, (x, y) -> ComplexMatrix.diagonal(new double[] {1, 1}));
        noisy[40 * SIDE + 40] = new double[] {1000, 1010, 0, 1000};
        for (double[] pixel : noisy) {
            pixel[3] -= 0.05;
        }
        assertPositiveSemiDefinite(filtered(noisy, SIDE, FAST));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void strongScatterersKeepTheirWholeMatrix(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        double[][] noisy = singleLook(SIDE, SIDE, (x, y) -> ComplexMatrix.diagonal(ones));
        int[] ships = IntStream.range(0, 16)
                .map(k -> (10 + 20 * (k / 4)) * SIDE + 10 + 20 * (k % 4))
                .toArray();
        for (int ship : ships) {
            double[] shape = timesItsAdjoint(Fields.gaussian(size, 1, random));
            double scale = 100 * size / Eigen.of(shape).values()[0];
            noisy[ship] = Arrays.stream(shape).map(element -> scale * element).toArray();
        }
        double[][] out = filtered(noisy, SIDE, FAST);
        for (int ship : ships) {
            assertThat(error(out[ship], noisy[ship])).isLessThan(1e-4);
            assertThat(Eigen.of(out[ship]).values()[size - 1]).isPositive();
            assertThat(error(out[ship + 2], ComplexMatrix.diagonal(ones).elements()))
                    .isLessThan(0.8);
        }
    }

    @Test
    void noDataInOneElementIsNoDataInAllAndDoesNotSpread() {
        double[][] noisy = flat(2);
        double[] level = mean(noisy);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < 10; x++) {
                Arrays.fill(noisy[y * SIDE + x], 0);
            }
            noisy[y * SIDE + 30][y % 4] = Encoding.NO_DATA;
            noisy[y * SIDE + 50][y % 4] = Double.NaN;
        }
        double[][] out = filtered(noisy, SIDE, FAST);
        for (int k = 0; k < out.length; k++) {
            if (k % SIDE < 10) {
                assertThat(Arrays.stream(out[k])).allMatch(element -> element == 0);
            } else if (k % SIDE == 30) {
                assertThat(Arrays.stream(out[k])).allMatch(element -> element == Encoding.NO_DATA);
            } else if (k % SIDE == 50) {
                assertThat(Arrays.stream(out[k])).allMatch(element -> element.isNaN());
            } else {
                assertThat(error(out[k], level)).isLessThan(1);
            }
        }
    }

    @Test
    void tinyEmptyAndExtremeImagesWork() {
        double[] matrix = {3, 1, -1, 2};
        assertThat(error(filtered(new double[][] {matrix}, 1, FAST)[0], matrix)).isLessThan(0.05);
        assertThat(filtered(new double[][] {{1, Double.NaN, 0, 1}}, 1, FAST)[0][0])
                .isNaN();
        double[][] noisy = flat(2);
        double[] odd = {0, -1e-3, Float.MIN_VALUE, 1e25, Float.MAX_VALUE};
        for (int k = 0; k < noisy.length; k += 37) {
            noisy[k][random.nextInt(4)] = odd[random.nextInt(odd.length)];
        }
        assertThat(Arrays.stream(filtered(noisy, SIDE, FAST)).flatMapToDouble(Arrays::stream))
                .allMatch(Double::isFinite);
    }

    @Test
    void tilesThreadsAndSerialisationChangeNoBit() throws IOException, ClassNotFoundException {
        ComplexMatrix root = Fields.gaussian(2, 2, random);
        List<IntensitySource> bands = Fields.bands(singleLook(560, 40, (x, y) -> root), 560);
        FilterPlan plan = FilterPlan.learn(FAST, bands, OptionalDouble.empty());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(plan);
        }
        List<IntensitySource> again = ((FilterPlan)
                        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .apply(bands);
        List<IntensitySource> first = plan.apply(bands);
        for (int e = 0; e < bands.size(); e++) {
            IntensitySource whole =
                    IntensitySource.of(560, 40, first.get(e).read(first.get(e).bounds()));
            IntensitySource tiled = again.get(e);
            assertThat(whole.bounds().tiles(173, 17).parallelStream()
                            .map(tile -> Arrays.mismatch(tiled.read(tile), whole.read(tile))))
                    .containsOnly(-1);
        }
    }

    @Test
    void whatCannotBeAMatrixIsRefused() {
        assertThatThrownBy(() -> filtered(new double[][] {{1, 1, 1}}, 1, FAST))
                .isInstanceOf(DespeckleException.class)
                .hasMessageContaining("4, 9 or 16 bands, not 3");
        assertThatThrownBy(() -> filtered(new double[][] {{1, 0, 0, 1}}, 1, FAST.with("matrix", "t3")))
                .hasMessageContaining("cannot be T3");
        assertThatThrownBy(() -> filtered(new double[][] {{2, 0, 0, -17}}, 1, FAST))
                .hasMessageContainingAll("element 22", "decibels");
    }
}
