package org.snapdespeckle.core.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapdespeckle.core.internal.SmallScenes.decibels;
import static org.snapdespeckle.core.internal.SmallScenes.filtered;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Ring;

class SpecksTest {
    private static final int SIDE = 256;

    /** The pixels that lie 3 dB from the median of their 3 x 3 square. */
    private static long specks(Plane image) {
        return IntStream.range(0, image.width() * image.height())
                .filter(k -> {
                    float[] square = image.window(k % image.width() - 1, k / image.width() - 1, 3, 3)
                            .toArray();
                    float centre = square[4];
                    Arrays.sort(square);
                    return Math.abs(decibels(centre / square[4])) > 3;
                })
                .count();
    }

    @ParameterizedTest
    @CsvSource({"NONLOCAL, 0", "LEARNED, 0", "DIFFUSION, 12", "L0, 12"})
    void pureSpeckleLeavesNextToNone(Method method, int most) {
        Plane speckle = speckled(plane(SIDE, SIDE, (x, y) -> 1), 1, 0.35);
        assertThat(specks(filtered(speckle, Settings.of(method)))).isLessThanOrEqualTo(most);
    }

    @Test
    void theEdgeOfASceneHasNoCombs() {
        Plane out = filtered(speckled(plane(1000, 64, (x, y) -> 1), 1, 0.35), Settings.of(Method.NONLOCAL));
        Plane steps = plane(999, 64, (x, y) -> Math.abs(decibels(out.row(y)[x + 1] / out.row(y)[x])));
        assertThat(mean(steps, 0, 0, 999, 1)).isLessThan(2 * mean(steps, 0, 20, 999, 24));
    }

    @Test
    void theRingIsTheOutlineOfASquare() {
        Plane image = speckled(plane(20, 20, (x, y) -> 1), 1, 0);
        assertThat(largestDifference(
                        Ring.max(image, 2),
                        (x, y) -> IntStream.range(0, 25)
                                .filter(k -> k % 5 == 0 || k % 5 == 4 || k < 5 || k >= 20)
                                .mapToDouble(k -> image.mirrored(x + k % 5 - 2, y + k / 5 - 2))
                                .max()
                                .orElseThrow()))
                .isZero();
    }
}
