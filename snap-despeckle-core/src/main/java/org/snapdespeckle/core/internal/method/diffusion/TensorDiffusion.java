package org.snapdespeckle.core.internal.method.diffusion;

import java.io.Serializable;
import java.util.List;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.diffusion.DiffusionStep.Thresholds;
import org.snapdespeckle.core.internal.raster.Plane;

/** The numerical scheme of detail-preserving diffusion with another {@link Conduction}, in steps of time 1. */
public final class TensorDiffusion implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double NOISE_SIGMA = 0.5;

    private final DiffusionScheme scheme;
    private final Thresholds[] schedule;
    private final float logMean;

    /**
     * Learns the thresholds of each step on the scene's flat ground.
     *
     * @param tensorSigma the width of the Gaussian that smooths the structure tensor; with 0 the larger eigenvalue is
     *     the squared gradient
     * @param quantile of the eigenvalues on flat ground, which gives the thresholds
     */
    public TensorDiffusion(Conduction conduction, int steps, double tensorSigma, double quantile, BandSample scene) {
        scheme = new DiffusionScheme(steps, 1, conduction, NOISE_SIGMA, tensorSigma);
        List<Homogeneous> ground = DiffusionDesign.foundGround(scene);
        schedule = ThresholdSchedule.learn(scheme, ground, quantile, quantile).toArray(Thresholds[]::new);
        logMean = (float) scene.speckle().logMean();
    }

    /** How far a pixel's influence is worth following: heat spreads with the square root of time. */
    public int reach() {
        return (int) Math.ceil(4.5 * Math.sqrt(scheme.steps()) + 3 * (NOISE_SIGMA + scheme.tensorSigma()));
    }

    /** Diffuses the logarithm of intensity, and returns intensity without the logarithm's bias. */
    public Plane apply(Plane intensity) {
        DiffusionStep step = new DiffusionStep(scheme, intensity.width(), intensity.height());
        Plane u = scheme.start(intensity);
        for (Thresholds thresholds : schedule) {
            Plane next = u.blank();
            step.advance(u, thresholds, next);
            u = next;
        }
        return u.exp(-logMean);
    }
}
