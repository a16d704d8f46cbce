package org.snapdespeckle.core.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.plane;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.internal.raster.Plane;

class NetworkTest {
    private static final int CHANNELS = 7;
    private static final int OUTPUTS = 4;

    private static float[] gaussian(Random random, int count) {
        return plane(count, 1, (x, y) -> random.nextGaussian()).toArray();
    }

    private static float[] arrayOf(Features features, int channel, int x, int y) {
        return features.array(y / 4, 4 * (y % 4) + x % 4, channel);
    }

    private static double at(Features features, int channel, int x, int y) {
        boolean inside = x >= 0 && y >= 0 && x < 4 * features.columns() && y < 4 * features.rows();
        return inside ? arrayOf(features, channel, x, y)[features.start(y / 4) + x / 4] : 0;
    }

    private static Features noise(Arena arena, Random random, int channels, int columns, int rows) {
        Features features = new Features(arena, channels, columns, rows);
        for (int k = 0; k < channels * 16 * columns * rows; k++) {
            int x = k / channels % (4 * columns);
            int y = k / channels / (4 * columns);
            arrayOf(features, k % channels, x, y)[features.start(y / 4) + x / 4] = (float) random.nextGaussian();
        }
        return features;
    }

    @ParameterizedTest
    @CsvSource({"1, 1, true", "5, 7, true", "6, 8, true", "5, 7, false"})
    void aMatrixOfAnySizeGivesItsProduct(int outputs, int inputs, boolean fused) {
        Random random = new Random(inputs);
        float[] weights = gaussian(random, outputs * inputs);
        Plane in = plane(300, inputs, (x, y) -> random.nextGaussian());
        Plane out = plane(300, outputs, (x, y) -> y);
        new WeightMatrix(new Tensors.Tensor(outputs, weights)).multiplyAdd(rows(in), rows(out), 300, fused);
        assertThat(largestDifference(
                        out,
                        (x, y) -> y
                                + IntStream.range(0, inputs)
                                        .mapToDouble(i -> weights[y * inputs + i] * in.row(i)[x])
                                        .sum()))
                .isLessThan(1e-5);
    }

    private static float[][] rows(Plane plane) {
        return IntStream.range(0, plane.height()).mapToObj(plane::row).toArray(float[][]::new);
    }

    /** The larger sizes take several strips. */
    @ParameterizedTest
    @CsvSource({"1, 1", "5, 3", "70, 41"})
    void winogradsConvolutionIsThePlainOne(int columns, int rows) {
        Random random = new Random(columns);
        Arena arena = new Arena();
        float[] weights = gaussian(random, OUTPUTS * CHANNELS * 9);
        float[] bias = gaussian(random, OUTPUTS);
        Features in = noise(arena, random, CHANNELS, columns, rows);
        Features out = in.like(arena, OUTPUTS);
        Convolution convolution = new Convolution(new Tensors.Tensor(OUTPUTS, weights));
        convolution.apply(in, bias, Convolution.Result.RECTIFIED, out, arena);
        convolution.apply(in, bias, Convolution.Result.ADDED, out, arena);
        for (int output = 0; output < OUTPUTS; output++) {
            int o = output;
            assertThat(largestDifference(plane(4 * columns, 4 * rows, (x, y) -> at(out, o, x, y)), (x, y) -> {
                        double sum = bias[o];
                        for (int k = 0; k < CHANNELS * 9; k++) {
                            sum += weights[o * CHANNELS * 9 + k] * at(in, k / 9, x + k % 3 - 1, y + k % 9 / 3 - 1);
                        }
                        return Math.max(0.1 * sum, sum) + sum;
                    }))
                    .isLessThan(2e-3);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "70, 42"})
    void theStepsDownAndUpAreStridedConvolutions(int columns, int rows) {
        Random random = new Random(rows);
        Arena arena = new Arena();
        float[] down = gaussian(random, OUTPUTS * CHANNELS * 4);
        float[] up = gaussian(random, down.length);
        Step step = new Step(
                new WeightMatrix(new Tensors.Tensor(OUTPUTS, down)),
                new WeightMatrix(new Tensors.Tensor(4 * CHANNELS, up)));
        Features fine = noise(arena, random, CHANNELS, columns, rows);
        Plane before = plane(4 * columns, 4 * rows, (x, y) -> at(fine, 5, x, y));
        Features coarse = step.down(fine, arena);
        assertThat(largestDifference(
                        plane(2 * columns, 2 * rows, (x, y) -> at(coarse, 3, x, y)),
                        (x, y) -> IntStream.range(0, 4 * CHANNELS)
                                .mapToDouble(k ->
                                        down[12 * CHANNELS + k] * at(fine, k / 4, 2 * x + k % 2, 2 * y + k % 4 / 2))
                                .sum()))
                .isLessThan(1e-4);
        step.up(coarse, fine, arena);
        assertThat(largestDifference(
                        plane(4 * columns, 4 * rows, (x, y) -> at(fine, 5, x, y) - before.row(y)[x]),
                        (x, y) -> IntStream.range(0, OUTPUTS)
                                .mapToDouble(k ->
                                        up[(20 + 2 * (y % 2) + x % 2) * OUTPUTS + k] * at(coarse, k, x / 2, y / 2))
                                .sum()))
                .isLessThan(1e-4);
    }
}
