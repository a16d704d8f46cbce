package org.snapdespeckle.core.internal.method.baseline;

import java.util.Arrays;
import java.util.List;
import org.snapdespeckle.core.internal.method.patchordering.Patches;
import org.snapdespeckle.core.internal.method.patchordering.RandomPaths;
import org.snapdespeckle.core.internal.method.patchordering.RandomPaths.Path;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * An image's patches along several random paths, where smooth patches and those with edges go apart. Each kind has a
 * symmetric filter of unit sum, which is given by its taps beside the centre.
 */
final class PathSmoothing {
    /** The taps on each side of a filter of length 25. */
    static final int REACH = 12;

    /** Those of the smooth patches, and then those of the others. */
    static final int TAPS = 2 * REACH;

    static final int PERMUTATIONS = 10;
    private static final int SEARCH_RADIUS = 20;

    private final Patches patches;
    private final List<Path> paths;

    /**
     * Orders the patches of a guide.
     *
     * @param deviation of the noise
     * @param smoothness the standard deviation below which a patch is smooth
     */
    PathSmoothing(Plane guide, int patchSize, double deviation, double smoothness) {
        patches = new Patches(patchSize, 1);
        float[] image = guide.toArray();
        float[] patch = new float[patches.area()];
        paths = new RandomPaths(guide, patchSize, SEARCH_RADIUS, deviation).draw(PERMUTATIONS, origin -> {
            patches.read(image, guide.width(), origin, patch);
            return deviation(patch) < smoothness;
        });
    }

    /** Filters every pixel of the patches along each path, puts the patches back, and averages them. */
    Plane apply(Plane noisy, float[] taps) {
        float[] image = noisy.toArray();
        float[] sum = new float[image.length];
        float[] filtered = new float[patches.area()];
        int longest =
                paths.stream().mapToInt(path -> path.origins().length).max().orElse(0);
        float[][] ordered = new float[longest][patches.area()];
        for (Path path : paths) {
            int length = path.origins().length;
            float[] side = Arrays.copyOfRange(taps, path.marked() ? 0 : REACH, path.marked() ? REACH : TAPS);
            float centre = 1;
            for (float tap : side) {
                centre -= 2 * tap;
            }
            for (int k = 0; k < length; k++) {
                patches.read(image, noisy.width(), path.origins()[k], ordered[k]);
            }
            for (int k = 0; k < length; k++) {
                Rows.scale(centre, ordered[k], filtered);
                for (int d = 1; d <= REACH; d++) {
                    if (side[d - 1] != 0) {
                        float[] before = ordered[Rows.mirror(k - d, length)];
                        Rows.addScaledSum(side[d - 1], before, ordered[Rows.mirror(k + d, length)], filtered);
                    }
                }
                patches.add(filtered, sum, noisy.width(), path.origins()[k]);
            }
        }
        return patches.average(sum, noisy.width(), noisy.height()).map(total -> total / PERMUTATIONS);
    }

    private static double deviation(float[] patch) {
        double sum = 0;
        double squares = 0;
        for (float pixel : patch) {
            sum += pixel;
            squares += (double) pixel * pixel;
        }
        return Math.sqrt(Math.max(0, squares - sum * sum / patch.length) / (patch.length - 1));
    }
}
