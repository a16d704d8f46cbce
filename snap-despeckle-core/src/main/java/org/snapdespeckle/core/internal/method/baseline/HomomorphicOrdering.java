package org.snapdespeckle.core.internal.method.baseline;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;
import org.snapdespeckle.core.quality.SpeckleSimulator;

/**
 * H-PO: Ram, Elad and Cohen, "Image processing using smooth ordering of its patches", 2013, applied to the logarithm of
 * intensity. The noisy image is {@linkplain PathSmoothing smoothed along paths} through its patches, and then once more
 * along paths through the patches of that estimate. The filters are learnt by least squares on a training picture.
 */
record HomomorphicOrdering(float logMean, double deviation, List<Pass> passes) implements BaselineFilter {
    private static final int TRAINING_SIDE = 105;
    private static final int[] PATCH_SIZES = {10, 6};

    /** See {@link PathSmoothing}. */
    @SuppressWarnings("ArrayRecordComponent")
    record Pass(int patchSize, double smoothness, float[] taps) implements Serializable {}

    static HomomorphicOrdering learn(Speckle speckle) {
        int side = TRAINING_SIDE;
        float logMean = (float) speckle.logMean();
        double deviation = Math.sqrt(speckle.logVariance());
        Plane clean = DeadLeaves.picture(side);
        IntensitySource speckled = new SpeckleSimulator(speckle.looks(), 0, 0)
                .apply(IntensitySource.of(side, side, clean.exp(0).toArray()), 0);
        Plane noisy = Plane.of(side, side, speckled.read(speckled.bounds())).log(-logMean);
        double[] smoothness = {1.2 * deviation, Math.min(0.3, 0.6 * deviation)};
        List<Pass> passes = new ArrayList<>();
        Plane guide = noisy;
        for (int k = 0; k < PATCH_SIZES.length; k++) {
            PathSmoothing smoothing = new PathSmoothing(guide, PATCH_SIZES[k], deviation, smoothness[k]);
            float[] taps = bestTaps(smoothing, noisy, clean);
            passes.add(new Pass(PATCH_SIZES[k], smoothness[k], taps));
            guide = smoothing.apply(noisy, taps);
        }
        return new HomomorphicOrdering(logMean, deviation, List.copyOf(passes));
    }

    /** The result is linear in the taps, so those that bring it nearest the clean picture solve a linear system. */
    private static float[] bestTaps(PathSmoothing smoothing, Plane noisy, Plane clean) {
        int n = PathSmoothing.TAPS;
        float[][] effects = new float[n][];
        for (int k = 0; k < n; k++) {
            float[] unit = new float[n];
            unit[k] = 1;
            effects[k] = smoothing.apply(noisy, unit).plus(-1, noisy).toArray();
        }
        return LeastSquares.fit(effects, clean.plus(-1, noisy).toArray(), 3e-4);
    }

    /** No halo makes the paths of two blocks agree; this one gives every wanted pixel all its patches. */
    @Override
    public int halo() {
        return passes.get(0).patchSize();
    }

    @Override
    public int overlap() {
        return 8;
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        Plane noisy = intensity.log(-logMean);
        Plane estimate = noisy;
        for (Pass pass : passes) {
            estimate = new PathSmoothing(estimate, pass.patchSize, deviation, pass.smoothness).apply(noisy, pass.taps);
        }
        return estimate.exp(0);
    }
}
