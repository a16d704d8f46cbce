package org.snapdespeckle.core.internal.method.patchordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.snapdespeckle.core.internal.method.BandSample;

/** Draws the groups that a dictionary is trained on: runs of mean-free log patches, on paths through a sample. */
final class TrainingSet {
    private static final long SEED = 2015;

    private TrainingSet() {}

    private record Run(float[] image, int width, int[] path, int start) {}

    /** Up to {@code most} groups in random order, the same for the same sample. None holds a filled pixel. */
    static List<float[][]> draw(
            List<BandSample.Excerpt> windows, Logarithm logarithm, Ordering ordering, int groupSize, int most) {
        List<Run> runs = new ArrayList<>();
        for (BandSample.Excerpt window : windows) {
            float[] image = logarithm.apply(window.intensity()).toArray();
            int[] path = measuredPath(window, ordering);
            for (int start = 0; start + groupSize <= path.length; start++) {
                runs.add(new Run(image, window.intensity().width(), path, start));
            }
        }
        Collections.shuffle(runs, new Random(SEED));
        return runs.stream()
                .limit(most)
                .map(run -> read(run, ordering.patches(), groupSize))
                .toList();
    }

    private static int[] measuredPath(BandSample.Excerpt window, Ordering ordering) {
        float[] certainty = window.certainty().toArray();
        float[] patch = new float[ordering.patches().area()];
        return Arrays.stream(ordering.path(CoarseStage.guide(window.intensity())))
                .filter(origin -> {
                    ordering.patches().read(certainty, window.certainty().width(), origin, patch);
                    return Vectors.dot(patch, patch) == patch.length;
                })
                .toArray();
    }

    private static float[][] read(Run run, Patches patches, int groupSize) {
        float[][] group = new float[groupSize][patches.area()];
        for (int member = 0; member < groupSize; member++) {
            patches.read(run.image(), run.width(), run.path()[run.start() + member], group[member]);
            Vectors.removeMean(group[member]);
        }
        return group;
    }
}
