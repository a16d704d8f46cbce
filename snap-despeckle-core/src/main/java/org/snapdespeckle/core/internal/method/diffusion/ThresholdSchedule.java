package org.snapdespeckle.core.internal.method.diffusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.snapdespeckle.core.internal.method.diffusion.DiffusionStep.Thresholds;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

/** Diffuses a sample of the scene and records, at each step, the quantiles of the eigenvalues on flat ground. */
final class ThresholdSchedule {
    private static final int MOST_VALUES = 20_000;
    private static final float LEAST_THRESHOLD = 1e-12f;

    private ThresholdSchedule() {}

    static List<Thresholds> learn(
            DiffusionScheme scheme, List<Homogeneous> sample, double edgeQuantile, double cornerQuantile) {
        int total = sample.stream().mapToInt(ground -> ground.pixels().length).sum();
        int stride = (total + MOST_VALUES - 1) / MOST_VALUES;
        Plane[] states =
                sample.stream().map(ground -> scheme.start(ground.intensity())).toArray(Plane[]::new);
        float[] larger = new float[total / stride + sample.size()];
        float[] smaller = new float[larger.length];
        List<Thresholds> schedule = new ArrayList<>();
        for (int step = 0; step < scheme.steps(); step++) {
            int count = 0;
            for (int k = 0; k < states.length; k++) {
                count = collect(scheme, states[k], sample.get(k).pixels(), stride, larger, smaller, count);
            }
            Thresholds thresholds =
                    new Thresholds(quantile(larger, count, edgeQuantile), quantile(smaller, count, cornerQuantile));
            schedule.add(thresholds);
            for (int k = 0; k < states.length; k++) {
                Plane next = states[k].blank();
                new DiffusionStep(scheme, next.width(), next.height()).advance(states[k], thresholds, next);
                states[k] = next;
            }
        }
        return List.copyOf(schedule);
    }

    /** Appends the eigenvalues at every {@code stride}-th pixel, and returns the new count. */
    private static int collect(
            DiffusionScheme scheme, Plane u, int[] pixels, int stride, float[] larger, float[] smaller, int start) {
        StructureTensor tensor = new StructureTensor(u.width(), u.height(), Blur.gaussian(scheme.tensorSigma()));
        int count = start;
        int next = 0;
        for (int y = 0; y < u.height(); y++) {
            tensor.moveTo(u, y);
            for (; next < pixels.length && pixels[next] < (y + 1) * u.width(); next += stride) {
                larger[count] = tensor.larger[pixels[next] - y * u.width()];
                smaller[count++] = tensor.smaller[pixels[next] - y * u.width()];
            }
        }
        return count;
    }

    private static float quantile(float[] values, int count, double level) {
        Arrays.sort(values, 0, count);
        return Math.max(values[(int) Math.round(level * (count - 1))], LEAST_THRESHOLD);
    }
}
