package org.snapdespeckle.core.internal.method.diffusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.snapdespeckle.core.internal.SmallScenes.decibels;
import static org.snapdespeckle.core.internal.SmallScenes.fields;
import static org.snapdespeckle.core.internal.SmallScenes.filtered;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

class DiffusionTest {
    private static final int SIDE = 40;

    @Test
    void theConstantPutsTheGreatestFluxAtTheThreshold() {
        assertThat(Diffusivity.constant(16)).isCloseTo(5.10, within(0.005));
        assertThat(Diffusivity.constant(4)).isCloseTo(3.31488, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"16, 1, 1", "11, 0.4, 1.7", "1, 1.5, 0.5"})
    void aStepEqualsThePlainFormulas(int exponent, double timeStep, double tensorSigma) {
        DiffusionScheme scheme = new DiffusionScheme(1, timeStep, exponent, 0.5, tensorSigma);
        DiffusionStep.Thresholds thresholds = new DiffusionStep.Thresholds(0.06f, 0.03f);
        Plane u = scheme.start(speckled(fields(SIDE, SIDE), 2, 0));
        Plane next = u.blank();
        new DiffusionStep(scheme, SIDE, SIDE).advance(u, thresholds, next);
        assertThat(largestDifference(next, plainStep(u, scheme, thresholds)::mirrored))
                .isLessThan(2e-3);
        assertThat(largestDifference(next, u::mirrored)).isGreaterThan(0.1);
    }

    private static Plane plainStep(Plane u, DiffusionScheme scheme, DiffusionStep.Thresholds thresholds) {
        Plane ux = plane(SIDE, SIDE, (x, y) -> derivative(u, x, y, 1, 0));
        Plane uy = plane(SIDE, SIDE, (x, y) -> derivative(u, x, y, 0, 1));
        Blur blur = Blur.gaussian(scheme.tensorSigma());
        Plane j11 = blur.apply(plane(SIDE, SIDE, (x, y) -> ux.mirrored(x, y) * ux.mirrored(x, y)));
        Plane j12 = blur.apply(plane(SIDE, SIDE, (x, y) -> ux.mirrored(x, y) * uy.mirrored(x, y)));
        Plane j22 = blur.apply(plane(SIDE, SIDE, (x, y) -> uy.mirrored(x, y) * uy.mirrored(x, y)));
        Plane fluxX = u.blank();
        Plane fluxY = u.blank();
        Plane conductance = u.blank();
        for (int k = 0; k < SIDE * SIDE; k++) {
            int x = k % SIDE;
            int y = k / SIDE;
            double difference = j11.mirrored(x, y) - j22.mirrored(x, y);
            double trace = j11.mirrored(x, y) + j22.mirrored(x, y);
            double spread = Math.hypot(difference, 2 * j12.mirrored(x, y));
            double angle = Math.atan2(2 * j12.mirrored(x, y), difference) / 2;
            int exponent = ((Diffusivity.OfEachEigenvalue) scheme.conduction()).exponent();
            double g1 = diffusivity((trace + spread) / 2 / thresholds.edge(), exponent);
            double g2 = diffusivity(Math.abs(trace - spread) / 2 / thresholds.corner(), exponent);
            double across = g1 * (Math.cos(angle) * ux.mirrored(x, y) + Math.sin(angle) * uy.mirrored(x, y));
            double along = g2 * (Math.cos(angle) * uy.mirrored(x, y) - Math.sin(angle) * ux.mirrored(x, y));
            fluxX.row(y)[x] = (float) (Math.cos(angle) * across - Math.sin(angle) * along);
            fluxY.row(y)[x] = (float) (Math.sin(angle) * across + Math.cos(angle) * along);
            conductance.row(y)[x] = (float) Math.min(g1, g2);
        }
        return plane(SIDE, SIDE, (x, y) -> {
            double change = derivative(fluxX, x, y, 1, 0) + derivative(fluxY, x, y, 0, 1);
            for (int[] d : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
                change += 0.1
                        * Math.min(conductance.mirrored(x, y), conductance.mirrored(x + d[0], y + d[1]))
                        * (u.mirrored(x + d[0], y + d[1]) - u.mirrored(x, y));
            }
            return u.mirrored(x, y) + scheme.timeStep() * change;
        });
    }

    private static double diffusivity(double ratio, int exponent) {
        return 1 - Math.exp(-Diffusivity.constant(exponent) / Math.pow(ratio, exponent));
    }

    private static double derivative(Plane image, int x, int y, int dx, int dy) {
        double sum = 0;
        for (int side = -1; side <= 1; side++) {
            sum += (side == 0 ? 10 : 3)
                    / 32.0
                    * (image.mirrored(x + dx + side * dy, y + dy + side * dx)
                            - image.mirrored(x - dx + side * dy, y - dy + side * dx));
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2,2,24,60"})
    void smoothsFieldsAndKeepsTheirBorder(String region) {
        Plane out = filtered(
                speckled(fields(128, 128), 4, 0.4),
                Settings.of(Method.DIFFUSION).with("homogeneousRegion", region));
        Plane error = plane(128, 128, (x, y) -> Math.abs(decibels(out.row(y)[x] / (2 * x + y < 128 ? 1 : 20))));
        assertThat(mean(error, 0, 0, 128, 128)).isLessThan(0.55);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"30,30,20,20|beyond the band", "0,0,4,4|16 valid pixels"})
    void refusesAnUnusableRegion(String region, String message) {
        Settings settings = Settings.of(Method.DIFFUSION).with("homogeneousRegion", region);
        assertThatThrownBy(() -> filtered(speckled(fields(SIDE, SIDE), 4, 0), settings))
                .isInstanceOf(DespeckleException.class)
                .hasMessageContaining(message);
    }
}
