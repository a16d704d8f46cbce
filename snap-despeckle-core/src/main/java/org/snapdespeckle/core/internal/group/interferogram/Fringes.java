package org.snapdespeckle.core.internal.group.interferogram;

import java.util.List;
import org.snapdespeckle.core.internal.network.LocalMean;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Pointwise;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * A first estimate of an interferogram's fringes, from the peaks of its local spectra, as in
 * {@code training/fringes.py}. The network was trained with exactly these numbers.
 *
 * @param brightness the logarithm of the magnitude, less its local mean
 * @param mean the local mean of the interferogram, with little of its brightness
 * @param guess the phase of the fringes, as a unit phasor
 * @param evidence grows with the height of the peaks
 */
record Fringes(Plane brightness, ComplexPlane mean, ComplexPlane guess, Plane evidence) {
    /** Small windows follow fringes that bend, and large ones find them at low coherence. */
    private static final List<Integer> SIDES = List.of(16, 32, 64);

    /** Times the power of the noise; chance reaches that now and then, which the network sees through. */
    private static final double PEAK = 8.5;

    /** The weight of the local mean, which decides where no spectrum has a peak. */
    private static final float SMOOTH = 0.4f;

    static Fringes of(Patch patch, Speckle speckle) {
        Plane level = patch.magnitude().log(0);
        Plane brightness = level.plus(-1, LocalMean.of(level));
        // No town is to outweigh a field.
        Plane weights = brightness.blank();
        for (int y = 0; y < weights.height(); y++) {
            Pointwise.clamp(brightness.row(y), -60, 1.5f, weights.row(y));
            Pointwise.exp(weights.row(y), 0.5f, 1, 0);
        }
        ComplexPlane flattened = patch.phasor().map(weights::times);
        ComplexPlane mean = flattened.map(LocalMean::of);
        ComplexPlane sum = mean.map(part -> part.blank().plus(SMOOTH, part));
        // The spectrum of correlated noise is higher in its middle.
        double peak = PEAK * height(speckle.correlationX()) * height(speckle.correlationY());
        SIDES.forEach(side -> new SpectralPeaks(side, peak).add(flattened, sum));
        Plane evidence = sum.magnitude();
        return new Fringes(brightness, mean, sum.map(part -> part.dividedBy(evidence)), evidence);
    }

    private static double height(double correlation) {
        return 1 + 2 * correlation + 2 * StrictMath.pow(correlation, 4);
    }
}
