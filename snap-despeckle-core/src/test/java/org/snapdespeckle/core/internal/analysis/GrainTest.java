package org.snapdespeckle.core.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Grain;

class GrainTest {
    /** The sum of white speckle and its moved copy correlates by a half at that lag, and at no other. */
    @ParameterizedTest
    @CsvSource({"0, 0, 0, 0", "1, 1, 0.5, 0", "1, -1, 0, 0.5"})
    void aDiagonalCorrelationIsFoundOnItsOwnDiagonal(int dx, int dy, double falling, double rising) {
        Plane white = speckled(plane(384, 384, (x, y) -> 1), 4, 0);
        Plane sum = white.plus(1, white.window(dx, dy, 384, 384));
        Grain grain = SpeckleEstimator.speckleIn(List.of(sum)).orElseThrow().grain();
        assertThat(new double[] {grain.falling(), grain.rising(), grain.twoX(), grain.twoY()})
                .containsExactly(new double[] {falling, rising, 0, 0}, within(0.05));
    }
}
