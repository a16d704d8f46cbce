package org.snapdespeckle.core.internal.bands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.snapdespeckle.core.IntensitySource;

class ContentTest {
    private static final int SIDE = 400;

    private static IntensitySource band(DoubleBinaryOperator value) {
        float[] pixels = new float[SIDE * SIDE];
        for (int k = 0; k < pixels.length; k++) {
            int row = k / SIDE;
            pixels[k] = (float) value.applyAsDouble(k % SIDE, row);
        }
        return IntensitySource.of(SIDE, SIDE, pixels);
    }

    /** Fields of -22 to -5 dB under speckle whose grains are so many pixels wide. */
    private static DoubleBinaryOperator power(Random random, int looks, int grain) {
        double[] fields =
                random.doubles(100, -2.2, -0.5).map(v -> Math.pow(10, v)).toArray();
        double[] speckle = new double[SIDE * SIDE / grain / grain + 2 * SIDE];
        Arrays.setAll(
                speckle,
                k -> random.doubles(looks).map(u -> -Math.log(1 - u) / looks).sum());
        return (x, y) -> fields[(int) x / 40 + (int) y / 40 * 10]
                * speckle[(int) x / grain + (int) y / grain * (SIDE / grain + 1)];
    }

    private static double asByte(double value) {
        return Math.max(0, Math.min(255, Math.rint(value)));
    }

    @RepeatedTest(8)
    void speckleInAnyUnitIsAnImageHoweverLittleOfTheFileItFills(RepetitionInfo trial) {
        Random random = new Random(trial.getCurrentRepetition());
        DoubleBinaryOperator power = power(random, 1 + random.nextInt(50), 1 + random.nextInt(4));
        int edge = random.nextInt(SIDE - 60);
        double fill = List.of(0.0, 1.0, -9999.0, Double.NaN).get(trial.getCurrentRepetition() % 4);
        for (DoubleUnaryOperator unit : List.<DoubleUnaryOperator>of(
                p -> p,
                p -> Math.rint(600 * Math.sqrt(p)),
                p -> asByte(900 * Math.sqrt(p)),
                p -> 10 * Math.log10(p),
                p -> 10 * Math.log10(p) + 83)) {
            assertThat(Content.of(band((x, y) -> x < edge ? fill : unit.applyAsDouble(power.applyAsDouble(x, y)))))
                    .isEqualTo(Content.IMAGE);
        }
    }

    @Test
    void anEmptyBandMayBeAnImage() {
        assertThat(Content.of(band((x, y) -> 0))).isEqualTo(Content.IMAGE);
        assertThat(Content.of(band((x, y) -> 1))).isEqualTo(Content.IMAGE);
        assertThat(Content.of(band((x, y) -> Double.NaN))).isEqualTo(Content.IMAGE);
    }

    @Test
    void patchesOfAFewNumbersAreCodes() {
        int[] codes = new Random(1).ints(2500, 0, 3).map(k -> 1 << 2 * k).toArray();

        assertThat(Content.of(band((x, y) -> codes[(int) x / 8 + (int) y / 8 * 50])))
                .isEqualTo(Content.CODES);
        assertThat(Content.of(band((x, y) -> x + y < 300 ? 0 : 255))).isEqualTo(Content.CODES);
    }

    @Test
    void anglesAndHeightsAreSmooth() {
        Random random = new Random(1);
        DoubleBinaryOperator hills = (x, y) -> 600 + 90 * Math.sin(x / 25) * Math.cos(y / 31) + random.nextGaussian();

        assertThat(Content.of(band((x, y) -> 0.6 + x / 9999))).isEqualTo(Content.SMOOTH);
        assertThat(Content.of(band((x, y) -> x < 90 ? 0 : 31 + x / 400))).isEqualTo(Content.SMOOTH);
        assertThat(Content.of(band(hills))).isEqualTo(Content.SMOOTH);
        assertThat(Content.of(band((x, y) -> Math.rint(hills.applyAsDouble(x, y)))))
                .isEqualTo(Content.SMOOTH);
    }

    @RepeatedTest(8)
    void decibelsStretchedToBytesAreToldFromLinearBytes(RepetitionInfo trial) {
        Random random = new Random(trial.getCurrentRepetition());
        DoubleBinaryOperator power = power(random, 1 + random.nextInt(12), 1 + random.nextInt(2));
        double low = random.nextDouble(-45, -30);
        double range = random.nextDouble(-3, 8) - low;
        double gain = random.nextDouble(200, 700);
        DoubleBinaryOperator stretched = (x, y) -> (10 * Math.log10(power.applyAsDouble(x, y)) - low) * 255 / range;

        assertThat(Stretch.isLikely(band((x, y) -> asByte(stretched.applyAsDouble(x, y)))))
                .isTrue();
        assertThat(Stretch.isLikely(band(stretched))).as("not bytes").isFalse();
        assertThat(Stretch.isLikely(band((x, y) -> asByte(gain * Math.sqrt(power.applyAsDouble(x, y))))))
                .isFalse();
        assertThat(Stretch.isLikely(band((x, y) -> asByte(gain * power.applyAsDouble(x, y)))))
                .isFalse();
    }
}
