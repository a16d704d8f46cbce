package org.snapdespeckle.core.internal.method.nonlocal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.snapdespeckle.core.internal.SmallScenes.decibels;
import static org.snapdespeckle.core.internal.SmallScenes.filtered;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

class NonlocalTest {
    private static final Settings DEFAULT = Settings.of(Method.NONLOCAL);

    @ParameterizedTest
    @CsvSource({"1, 8", "2, 9", "3, 9"})
    void narrowRiversKeepTheirContrast(int width, double depth) {
        Plane out =
                filtered(speckled(plane(160, 160, (x, y) -> y >= 80 && y < 80 + width ? 0.1 : 1), 4, 0.55), DEFAULT);
        assertThat(-decibels(mean(out, 0, 80, 160, width))).isBetween(depth, 11.0);
    }

    @Test
    void aBrightTargetLeavesNoRing() {
        Plane ship = plane(128, 128, (x, y) -> 1 + 3000 * Math.exp(-(Math.pow(x - 64, 2) + Math.pow(y - 64, 2)) / 2));
        Plane out = filtered(speckled(ship, 4, 0.5), DEFAULT);
        Plane around = plane(29, 29, (x, y) -> Math.hypot(x - 14, y - 14) < 6 ? 0 : decibels(out.row(y + 50)[x + 50]));
        assertThat(largestDifference(around, (x, y) -> 0)).isLessThan(2);
    }

    @Test
    void everyPresetBeatsABoxcarAndTheSlowerAreBetter() {
        Plane clean =
                plane(192, 192, (x, y) -> (Math.hypot(x - 90, y - 100) % 40 < 20 ? 1 : 6) * (1.5 + Math.sin(x / 9.0)));
        Plane noisy = speckled(clean, 1, 0.35);
        double fast = error(filtered(noisy, DEFAULT.with("preset", "fast")), clean);
        double balanced = error(filtered(noisy, DEFAULT), clean);
        assertThat(fast).isLessThan(0.7 * error(Blur.box(3).apply(noisy), clean));
        assertThat(balanced).isLessThan(fast);
        assertThat(error(filtered(noisy, DEFAULT.with("preset", "best")), clean))
                .isLessThan(balanced);
    }

    @Test
    void strengthSmoothsWithoutBias() {
        Plane clean = plane(160, 160, (x, y) -> 1);
        Plane noisy = speckled(clean, 1, 0.35);
        double previous = Double.MAX_VALUE;
        for (double strength : new double[] {0.25, 0.6, 1, 4}) {
            Plane out = filtered(noisy, DEFAULT.with("strength", strength));
            assertThat(decibels(mean(out, 0, 0, 160, 160) / mean(noisy, 0, 0, 160, 160)))
                    .isCloseTo(0, within(0.1));
            assertThat(error(out, clean)).isLessThan(previous);
            previous = error(out, clean);
        }
    }

    private static double error(Plane estimate, Plane clean) {
        int side = clean.width();
        return mean(
                plane(side, side, (x, y) -> Math.pow(decibels(estimate.row(y)[x] / clean.row(y)[x]), 2)),
                0,
                0,
                side,
                side);
    }
}
