package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.diffusion.Conduction;
import org.snapdespeckle.core.internal.method.diffusion.TensorDiffusion;
import org.snapdespeckle.core.internal.raster.FastMath;

/**
 * Perona and Malik, "Scale-space and edge detection using anisotropic diffusion", 1990: the same diffusivity
 * {@code exp(-(|grad u| / k)^2)} in every direction. At each step, k is a quantile of the gradient on flat ground.
 */
record PeronaMalik() implements Conduction {
    private static final int STEPS = 10;
    private static final double QUANTILE = 0.95;

    static BaselineFilter learn(BandSample scene) {
        return new LogDiffusion(new TensorDiffusion(new PeronaMalik(), STEPS, 0, QUANTILE, scene));
    }

    @Override
    public Diffusivities forRows(int width) {
        return (squaredGradient, zero, squaredThreshold, unused, across, along) -> {
            for (int x = 0; x < width; x++) {
                across[x] = FastMath.exp(-Math.min(squaredGradient[x] / squaredThreshold, 30));
                along[x] = across[x];
            }
        };
    }
}
