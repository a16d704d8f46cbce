package org.snapdespeckle.core.internal.method.l0;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.snapdespeckle.core.internal.SmallScenes.assessOnFields;
import static org.snapdespeckle.core.internal.SmallScenes.fields;
import static org.snapdespeckle.core.internal.SmallScenes.filtered;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;

import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.method.DarkFloor;
import org.snapdespeckle.core.internal.raster.Plane;

class L0Test {
    private static final Settings DEFAULTS = Settings.of(Method.L0);
    private static final L0Filter FOUR_LOOKS = new L0Filter(1, 0.7, 0.13, 200, 1.8, new DarkFloor(0, 0), 0);

    /** The widths take both of JTransforms' paths, for powers of two and for mixed factors. */
    @ParameterizedTest
    @CsvSource({"1,32,21,200", "1,30,24,200", "2,36,20,200", "4,40,23,200", "1,30,24,100000"})
    void agreesWithThePlainFourierSolve(int radius, int width, int height, double betaMax) {
        Plane data = speckled(fields(width, height), 4, 0).log(0);
        L0Filter filter = new L0Filter(radius, 0.7 * radius, 0.13 * radius, betaMax, 1.8, new DarkFloor(0, 0), 0);
        double[] plain = PlainL0.minimise(filter, data);
        assertThat(largestDifference(data, (x, y) -> plain[2 * (y * width + x)]))
                .isGreaterThan(1);
        assertThat(largestDifference(filter.minimise(data), (x, y) -> plain[2 * (y * width + x)]))
                .isLessThan(2e-3);
    }

    @Test
    void keepsACleanStepAndRemovesACheckerboard() {
        Plane data = plane(48, 40, (x, y) -> (y < 20 ? 0 : 3) + ((x + y) % 2 == 0 ? 0.05 : -0.05));
        Plane result = FOUR_LOOKS.minimise(data);
        assertThat(largestDifference(result.window(0, 0, 48, 17), (x, y) -> 0)).isLessThan(0.01);
        assertThat(largestDifference(result, (x, y) -> y < 20 ? 0 : 3)).isLessThan(0.06);
    }

    @Test
    void startsNoThread() {
        Plane noisy = speckled(fields(600, 520), 1, 0);
        long before = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
        filtered(noisy, DEFAULTS.with("kappa", 10));
        assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount())
                .isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"1,2", "49,50", "75,80", "588,600", "640,640"})
    void padsToAnEvenWidthOfSmallFactors(int width, int padded) {
        assertThat(FourierSolver.fastWidth(width)).isEqualTo(padded);
    }

    @Test
    void eachControlActsAsDescribed() {
        double plain = roughness(DEFAULTS);
        assertThat(plain).isLessThan(0.3);
        // Even then the darkest pixels are raised.
        assertThat(roughness(DEFAULTS.with("lambda", 0.0001))).isGreaterThan(0.85);
        assertThat(roughness(DEFAULTS.with("beta0", 3))).isGreaterThan(2 * plain);
        assertThat(roughness(DEFAULTS.with("betaMax", 1))).isGreaterThan(plain);
        assertThat(roughness(DEFAULTS.with("lambda", 1000)
                        .with("window", 9)
                        .with("betaMax", 100000)
                        .with("kappa", 10)))
                .isLessThan(0.5);
    }

    @Test
    void refusesContradictions() {
        assertThatThrownBy(() -> DEFAULTS.with("window", 4))
                .isInstanceOf(DespeckleException.class)
                .hasMessage("window must be odd, not 4");
        assertThatThrownBy(() -> DEFAULTS.with("betaMax", 5).with("beta0", 6))
                .hasMessage("beta0 (6) must not exceed betaMax (5)");
    }

    private static double roughness(Settings settings) {
        return assessOnFields(settings).value("edgePreservation");
    }
}
