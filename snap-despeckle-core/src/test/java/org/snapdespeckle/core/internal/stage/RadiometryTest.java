package org.snapdespeckle.core.internal.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;

import org.junit.jupiter.api.Test;
import org.snapdespeckle.core.internal.mask.Levels;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

class RadiometryTest {
    private static final Speckle FOUR_LOOKS = new Speckle(4, 0, 0);

    private static Window window(Plane values) {
        return Window.of(values.bounds(), values, Levels.UNIT);
    }

    @Test
    void restorationConservesPowerBesideABrightArea() {
        Plane truth = plane(90, 90, (x, y) -> Math.hypot(x - 45, y - 45) < 5 ? 300 : 1);
        Plane estimate = plane(90, 90, (x, y) -> Math.min(truth.row(y)[x], 120));
        new RadiometricCorrection(3, 0).stage(FOUR_LOOKS).inverse(window(truth), estimate);
        assertThat(mean(estimate, 0, 0, 90, 90)).isCloseTo(mean(truth, 0, 0, 90, 90), withinPercentage(0.01));
    }

    @Test
    void restorationKeepsScatterersAndLeavesChanceAlone() {
        Plane noisy = speckled(plane(90, 90, (x, y) -> 1), 4, 0);
        noisy.row(40)[40] = 50;
        Plane estimate = plane(90, 90, (x, y) -> 1);
        RadiometricCorrection correction = new RadiometricCorrection(3, 8);
        Window window = window(noisy);
        correction.pointTargets(FOUR_LOOKS).inverse(window, estimate);
        correction.stage(FOUR_LOOKS).inverse(window, estimate);
        assertThat(window.mask().at(40, 40)).isEqualTo(Mask.Kind.TARGET);
        assertThat(window.mask().count(Mask.Kind.TARGET)).isOne();
        assertThat(largestDifference(estimate.window(9, 9, 72, 72), (x, y) -> 1))
                .isLessThan(0.01);
    }

    @Test
    void gapsAreFilledWithTheMirrorImageMovedAlongTheirEdge() {
        Plane ramp = plane(12, 9, (x, y) -> x < 3 ? Double.NaN : x + 0.01 * y);
        Window window = new GapFill().forward(window(ramp));
        assertThat(largestDifference(
                        window.values().window(0, 0, 12, 6),
                        (x, y) -> 3 + Math.abs(x - 3) + 0.01 * (x < 3 ? y + 3 : y)))
                .isLessThan(1e-5);
        assertThat(largestDifference(window.mask().certainty(), (x, y) -> x < 3 ? 0 : 1))
                .isZero();
    }

    @Test
    void loneOutliersAreReplacedButLinesAreNot() {
        Plane lines = plane(40, 40, (x, y) -> x == 10 ? 1e-4 : x == 20 ? 1e3 : 1);
        Plane scene = lines.copy();
        scene.row(10)[30] = 1e-12f;
        scene.row(30)[30] = 1e3f;
        Window window = new PointTargets(FOUR_LOOKS, Blur.gaussian(3))
                .forward(new DarkPixelLift(FOUR_LOOKS).forward(window(scene)));
        assertThat(largestDifference(window.values(), lines::mirrored)).isLessThan(1e-5);
        assertThat(window.mask().at(30, 30)).isEqualTo(Mask.Kind.TARGET);
        assertThat(window.mask().count(Mask.Kind.TARGET)).isOne();
    }
}
