package org.snapdespeckle.core.internal.method.patchordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.internal.raster.Plane;

class OrderingTest {
    /** Near ties may fall either way in single precision, so each move is judged, rather than the whole path. */
    @ParameterizedTest
    @CsvSource({
        "8, 2, 8, 50, 44",
        "6, 1, 8, 27, 24",
        "6, 1, 1, 40, 30",
        "7, 3, 2, 61, 40",
        "5, 1, 20, 50, 9",
        "11, 2, 3, 35, 31",
        "4, 4, 8, 9, 60",
        "12, 5, 4, 12, 70",
        "2, 1, 5, 20, 2"
    })
    void everyMoveGoesToTheMostSimilarPatchInRangeOrElseTheNearest(
            int size, int step, int radius, int width, int height) {
        Plane guide = Scenes.speckled(Scenes.fields(width, height), 9, 0, size);
        int[] path = new Ordering(new Patches(size, step), radius).path(guide);

        assertThat(path).startsWith(0).containsExactlyInAnyOrder(origins(size, step, width, height));
        for (int k = 1; k < path.length; k++) {
            int from = path[k - 1];
            double[] patch = Reference.patch(guide, from, size);
            List<Integer> inRange = new ArrayList<>();
            double least = Double.MAX_VALUE;
            double nearest = Double.MAX_VALUE;
            for (int to : Arrays.copyOfRange(path, k, path.length)) {
                nearest = Math.min(nearest, distance(from, to, width));
                if (Math.max(Math.abs(to % width - from % width), Math.abs(to / width - from / width))
                        <= radius * step) {
                    inRange.add(to);
                    least = Math.min(least, Reference.blockSimilarity(patch, Reference.patch(guide, to, size)));
                }
            }
            if (inRange.isEmpty()) {
                assertThat(distance(from, path[k], width)).isEqualTo(nearest);
            } else {
                assertThat(inRange).contains(path[k]);
                assertThat(Reference.blockSimilarity(patch, Reference.patch(guide, path[k], size)))
                        .isCloseTo(least, within(1e-4));
            }
        }
    }

    @Test
    void eachSectionIsOrderedAsAnImageOfItsOwn() {
        Ordering ordering = new Ordering(new Patches(6, 2), 8);
        int width = 6 + 2 * (2 * Ordering.SECTION - 2);
        Plane guide = Scenes.speckled(Scenes.fields(width, width), 4, 0, 1);
        int start = 2 * Ordering.SECTION;
        int side = width - start;
        int[] corner = Arrays.stream(ordering.path(guide.window(start, start, side, side)))
                .map(origin -> (start + origin / side) * width + start + origin % side)
                .toArray();

        int[] path = ordering.path(guide);

        assertThat(path).endsWith(corner);
        assertThat(Arrays.stream(path).sorted().toArray()).isEqualTo(origins(6, 2, width, width));
    }

    @Test
    void patchesTooUnlikeToMeasureAreStillVisitedOnce() {
        Plane guide = Scenes.speckled(Scenes.fields(30, 30), 1, 0, 2).log(0);
        for (int y = 0; y < 30; y++) {
            for (int x = 0; x < 30; x++) {
                guide.row(y)[x] = guide.row(y)[x] > 1 ? 1e9f : 1e-7f;
            }
        }
        assertThat(new Ordering(new Patches(8, 1), 8).path(guide)).containsExactlyInAnyOrder(origins(8, 1, 30, 30));
    }

    @Test
    void anImageSmallerThanAPatchHasNoPath() {
        assertThat(new Ordering(new Patches(8, 2), 8).path(Scenes.fields(100, 7)))
                .isEmpty();
    }

    private static double distance(int from, int to, int width) {
        int dx = to % width - from % width;
        int dy = to / width - from / width;
        return Math.sqrt(dx * dx + dy * dy);
    }

    private static int[] origins(int size, int step, int width, int height) {
        return IntStream.range(0, width * height)
                .filter(k -> k % width % step == 0 && k % width + size <= width)
                .filter(k -> k / width % step == 0 && k / width + size <= height)
                .toArray();
    }
}
