package org.snapdespeckle.core.internal.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.plane;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.Region;

class MultilookGridTest {
    private static final MultilookGrid CELLS = new MultilookGrid(4, 3);

    @ParameterizedTest
    @ValueSource(floats = {0.5f, Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY})
    void aCellIsTheMeanOfItsValidPixels(float some) {
        Random random = new Random(1);
        Plane pixels = plane(43, 20, (x, y) -> random.nextDouble() < 0.05 ? some : random.nextDouble());
        Plane cells = CELLS.average(pixels);
        assertThat(cells.toArray()).hasSize(10 * 6);
        assertThat(largestDifference(
                        cells,
                        (x, y) -> IntStream.range(0, 12)
                                .mapToDouble(k -> pixels.row(3 * y + k / 4)[4 * x + k % 4])
                                .filter(Double::isFinite)
                                .average()
                                .orElseThrow()))
                .isLessThan(1e-6);
    }

    /** Against an image that is enlarged until the cells are whole. */
    @Test
    void aPixelThatTwoCellsShareCountsInEachByItsPart() {
        Random random = new Random(2);
        Plane pixels = plane(30, 20, (x, y) -> random.nextDouble());
        Plane whole = new MultilookGrid(5, 11).average(plane(120, 80, (x, y) -> pixels.row(y / 4)[x / 4]));
        Region covered = new Region(6, 5, 20, 12);
        Plane cells = new MultilookGrid(1.25, 2.75)
                .average(pixels.part(pixels.bounds(), covered), covered, new Region(5, 2, 15, 4));
        assertThat(largestDifference(cells, (x, y) -> whole.row(y + 2)[x + 5])).isLessThan(1e-6);
    }

    @Test
    void anEmptyCellIsInvalidAndAHugeOneIsNot() {
        Plane pixels = plane(8, 3, (x, y) -> x < 4 ? Float.NaN : Float.MAX_VALUE);
        assertThat(CELLS.average(pixels).toArray()).containsExactly(Float.NaN, Float.MAX_VALUE);
    }

    @Test
    void interpolationGivesASlopeBackBetweenTheCentres() {
        Plane cells = CELLS.average(plane(40, 30, (x, y) -> 2 * x - y));
        Plane pixels = CELLS.interpolate(cells, new Region(2, 1, 36, 28));
        assertThat(largestDifference(pixels, (x, y) -> 2 * (x + 2) - (y + 1))).isLessThan(1e-4);
    }
}
