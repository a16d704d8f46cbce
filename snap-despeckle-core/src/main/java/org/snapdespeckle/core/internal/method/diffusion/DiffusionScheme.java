package org.snapdespeckle.core.internal.method.diffusion;

import java.io.Serializable;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

/** The numerical controls that learning and filtering share. */
record DiffusionScheme(int steps, double timeStep, Conduction conduction, double noiseSigma, double tensorSigma)
        implements Serializable {
    /** Detail-preserving diffusion. */
    DiffusionScheme(int steps, double timeStep, int exponent, double noiseSigma, double tensorSigma) {
        this(steps, timeStep, new Diffusivity.OfEachEigenvalue(exponent), noiseSigma, tensorSigma);
    }

    /** The initial condition: smoothed log intensity. */
    Plane start(Plane intensity) {
        return Blur.gaussian(noiseSigma).apply(intensity.log(0));
    }
}
