package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.method.diffusion.TensorDiffusion;
import org.snapdespeckle.core.internal.raster.Plane;

/** A diffusion of log intensity, on the numerical scheme that the diffusion paper gives all its filters but SRAD. */
record LogDiffusion(TensorDiffusion diffusion) implements BaselineFilter {
    @Override
    public int halo() {
        return diffusion.reach();
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        return diffusion.apply(intensity);
    }
}
