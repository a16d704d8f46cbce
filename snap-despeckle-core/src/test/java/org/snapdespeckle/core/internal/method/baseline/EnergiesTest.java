package org.snapdespeckle.core.internal.method.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * The variational filters against their minima. On a step between two strips, each stays flat, and the data term's
 * derivative summed across it balances the weight of the total variation.
 */
class EnergiesTest {
    private static final int STRIP = 4;
    private static final Plane STEP = plane(2 * STRIP, 6, (x, y) -> x < STRIP ? 1 : 4);

    private static void assertLevels(BlockFilter filter, double dark, double bright) {
        Plane out = filter.apply(STEP, STEP.filled(1));
        assertThat(largestDifference(out, (x, y) -> x < STRIP ? dark : bright)).isLessThan(0.01);
    }

    @Test
    void midalTakesContrastFromAStep() {
        // L n (1 - I / u) = +-lambda
        assertLevels(new Midal(2, 1.6), 1 / (1 - 0.2), 4 / (1 + 0.2));
    }

    @Test
    void shiAndOsherGiveItBack() {
        assertLevels(new ShiOsher(2, 1.6), 1, 4);
    }

    @Test
    void aubertAndAujolTakeMoreFromTheBrightSide() {
        // lambda n (u - f) / u^2 = +-1, on amplitude
        double dark = 6 - Math.sqrt(36 - 12);
        double bright = Math.sqrt(36 + 24) - 6;
        assertLevels(new AubertAujol(3, 1), dark * dark, bright * bright);
    }

    @Test
    void tvhWithoutTheHessianIsTotalVariation() {
        // n (1 - f / u) = +-alpha, on amplitude
        assertLevels(new Tvh(0.4, 1e-9, 1), Math.pow(1 / 0.9, 2), Math.pow(2 / 1.1, 2));
    }

    @Test
    void tvhHasLessEnergyThanWithAnyOtherWeights() {
        Plane noisy = speckled(plane(24, 20, (x, y) -> Math.pow(0.6 + 0.04 * x + (y > 9 ? 0.4 : 0), 2)), 4, 0);
        double least = energy(noisy, new Tvh(0.06, 0.04, 1));
        for (double factor : new double[] {0.7, 1.4}) {
            assertThat(energy(noisy, new Tvh(0.06 * factor, 0.04, 1))).isGreaterThan(least);
            assertThat(energy(noisy, new Tvh(0.06, 0.04 * factor, 1))).isGreaterThan(least);
        }
    }

    private static double energy(Plane noisy, Tvh filter) {
        Plane u = filter.apply(noisy, noisy).map(Math::sqrt);
        double sum = 0;
        for (int y = 0; y < u.height(); y++) {
            for (int x = 0; x < u.width(); x++) {
                double here = u.mirrored(x, y);
                double right = u.mirrored(x + 1, y);
                double below = u.mirrored(x, y + 1);
                double xx = right - 2 * here + u.mirrored(x - 1, y);
                double yy = below - 2 * here + u.mirrored(x, y - 1);
                double xy = u.mirrored(x + 1, y + 1) - right - below + here;
                sum += here
                        - Math.sqrt(noisy.row(y)[x]) * Math.log(here)
                        + 0.06 * Math.hypot(right - here, below - here)
                        + 0.04 * Math.sqrt(xx * xx + 2 * xy * xy + yy * yy);
            }
        }
        return sum;
    }

    @Test
    void backwardDifferencesAreTheNegativeAdjoints() {
        Random random = new Random(2);
        Plane u = plane(7, 5, (x, y) -> random.nextGaussian());
        Plane v = plane(7, 5, (x, y) -> random.nextGaussian());
        Plane alongX = Differences.forwardX(u).times(v).plus(1, u.times(Differences.backwardX(v)));
        Plane alongY = Differences.forwardY(u).times(v).plus(1, u.times(Differences.backwardY(v)));
        assertThat(mean(alongX, 0, 0, 7, 5)).isCloseTo(0, within(1e-6));
        assertThat(mean(alongY, 0, 0, 7, 5)).isCloseTo(0, within(1e-6));
    }
}
