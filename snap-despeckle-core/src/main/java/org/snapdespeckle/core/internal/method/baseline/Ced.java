package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.diffusion.Conduction;
import org.snapdespeckle.core.internal.method.diffusion.TensorDiffusion;
import org.snapdespeckle.core.internal.raster.FastMath;

/**
 * Weickert, "Coherence-enhancing diffusion filtering", 1999. Across the local structure the diffusivity is alpha; along
 * it, {@code alpha + (1 - alpha) exp(-(k / (l1 - l2))^2)} for the structure tensor's eigenvalues l1 and l2.
 */
record Ced() implements Conduction {
    private static final float ALPHA = 0.05f;
    private static final double TENSOR_SIGMA = 1;

    /** Of l2 on flat ground, which gives k. It is so low that nearly every pixel has a direction. */
    private static final double QUANTILE = 0.05;

    static BaselineFilter learn(BandSample scene) {
        int steps = (int) Math.ceil(30 / Math.max(1, scene.speckle().looks()));
        return new LogDiffusion(new TensorDiffusion(new Ced(), steps, TENSOR_SIGMA, QUANTILE, scene));
    }

    @Override
    public Diffusivities forRows(int width) {
        return (larger, smaller, unused, threshold, across, along) -> {
            for (int x = 0; x < width; x++) {
                float ratio = Math.min(threshold / Math.abs(larger[x] - smaller[x]), 5);
                across[x] = ALPHA;
                along[x] = ALPHA + (1 - ALPHA) * FastMath.exp(-ratio * ratio);
            }
        };
    }
}
