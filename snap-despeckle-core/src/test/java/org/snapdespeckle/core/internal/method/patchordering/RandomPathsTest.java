package org.snapdespeckle.core.internal.method.patchordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.snapdespeckle.core.internal.raster.Plane;

class RandomPathsTest {
    private static Plane noise(int width, int height) {
        Random random = new Random(3);
        return plane(width, height, (x, y) -> random.nextGaussian());
    }

    @Test
    void everyPatchIsVisitedOnceForEachPermutationAndWithItsOwnKind() {
        int[] visits = new int[70 * 20];
        for (RandomPaths.Path path : new RandomPaths(noise(70, 20), 4, 5, 1).draw(3, origin -> origin % 7 < 2)) {
            for (int origin : path.origins()) {
                visits[origin]++;
                assertThat(origin % 7 < 2).isEqualTo(path.marked());
            }
        }
        assertThat(IntStream.range(0, visits.length).filter(k -> visits[k] != (k % 70 < 67 && k / 70 < 17 ? 3 : 0)))
                .isEmpty();
    }

    @Test
    void eachMoveGoesToTheNearestOrSecondNearestPatchWithEqualChance() {
        Plane image = noise(20, 20);
        int[] path =
                new RandomPaths(image, 4, 20, 4).draw(1, origin -> true).get(0).origins();
        int[] ranks = new int[path.length];
        for (int k = 1; k < path.length; k++) {
            int from = path[k - 1];
            double taken = distance(image, from, path[k]);
            ranks[
                    (int) Arrays.stream(path, k, path.length)
                            .filter(other -> distance(image, from, other) < 0.998 * taken)
                            .count()]++;
        }
        assertThat(ranks[0] + ranks[1]).isEqualTo(17 * 17 - 1);
        assertThat(ranks[1]).isBetween(110, 175);
    }

    private static double distance(Plane image, int a, int b) {
        Plane difference = image.window(a % 20, a / 20, 4, 4).plus(-1, image.window(b % 20, b / 20, 4, 4));
        return mean(difference.times(difference), 0, 0, 4, 4);
    }
}
