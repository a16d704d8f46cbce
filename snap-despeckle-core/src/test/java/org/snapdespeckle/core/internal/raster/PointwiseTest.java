package org.snapdespeckle.core.internal.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.plane;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointwiseTest {
    private static Plane ramp(double reach) {
        return plane(2001, 1, (x, y) -> reach * (x - 1000) / 1000);
    }

    @Test
    void clampingIsTheMinimumAndTheMaximum() {
        Plane in = ramp(50);
        Plane out = in.blank();
        Pointwise.clamp(in.row(0), -6, 8, out.row(0));
        assertThat(largestDifference(out, (x, y) -> Math.min(Math.max(in.row(0)[x], -6), 8)))
                .isLessThan(1e-5);
    }

    @ParameterizedTest
    @CsvSource({"30, 3e-5", "60, 1e-3"})
    void theExponentialIsTheLibrarys(double reach, double tolerance) {
        Plane in = ramp(reach);
        Plane out = in.copy();
        Pointwise.exp(out.row(0), 1, 1, 0);
        assertThat(largestDifference(out.dividedBy(in.map(Math::exp)), (x, y) -> 1))
                .isLessThan(tolerance);
    }

    @Test
    void theExponentialTakesAScaleAGainAndAnOffset() {
        Plane in = ramp(4);
        Plane out = in.copy();
        Pointwise.exp(out.row(0), 0.5f, 2, -3);
        assertThat(largestDifference(out, (x, y) -> 2 * Math.exp(in.row(0)[x] / 2.0) - 3))
                .isLessThan(3e-4);
    }
}
