package org.snapdespeckle.core.internal.method.diffusion;

import java.util.List;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.DarkFloor;
import org.snapdespeckle.core.internal.method.diffusion.DiffusionStep.Thresholds;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.stage.RadiometricCorrection;

/**
 * Anisotropic diffusion of log intensity: in all directions on flat ground, along edges only, and not at corners.
 *
 * @param schedule the thresholds of each step, learnt once for the scene
 */
record DiffusionFilter(DiffusionScheme scheme, List<Thresholds> schedule, DarkFloor floor) implements BlockFilter {
    @Override
    public int halo() {
        // Heat spreads with the square root of time; beyond this, blocks agree to a few thousandths of a decibel.
        return (int) Math.ceil(
                4.5 * Math.sqrt(scheme.steps() * scheme.timeStep()) + 3 * (scheme.noiseSigma() + scheme.tensorSigma()));
    }

    @Override
    public RadiometricCorrection restoration() {
        return new RadiometricCorrection(2.5, 1.5);
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        DiffusionStep step = new DiffusionStep(scheme, intensity.width(), intensity.height());
        Plane u = scheme.start(floor.apply(intensity));
        Plane spare = u.blank();
        for (Thresholds thresholds : schedule) {
            step.advance(u, thresholds, spare);
            Plane previous = u;
            u = spare;
            spare = previous;
        }
        return u.exp(-floor.logMean());
    }
}
