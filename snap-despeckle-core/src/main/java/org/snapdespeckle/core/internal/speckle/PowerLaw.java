package org.snapdespeckle.core.internal.speckle;

import java.io.Serializable;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * Changes the spread of speckle: {@code y = scale x^exponent}. The scale keeps the speckle's mean at 1, so an estimate,
 * which has no speckle, is taken back without it.
 */
public record PowerLaw(float exponent, float logScale) implements Serializable {
    /** The law with this exponent, for speckle of so many looks. */
    public static PowerLaw of(double looks, double exponent) {
        double logMean = LogGamma.value(looks + exponent) - LogGamma.value(looks) - exponent * StrictMath.log(looks);
        return new PowerLaw((float) exponent, (float) -logMean);
    }

    /** The law that gives the logarithm of speckle the variance of other looks. */
    public static PowerLaw between(double looks, double wanted) {
        return of(looks, Math.sqrt(Trigamma.value(wanted) / Trigamma.value(looks)));
    }

    /** For a positive image whose median is about 1; the image itself when the exponent is 1. */
    public Plane apply(Plane image) {
        return exponent == 1 ? image : scaled(image.log(0), exponent).exp(logScale);
    }

    public Plane undo(Plane image) {
        return exponent == 1 ? image : scaled(image.log(0), 1 / exponent).exp(0);
    }

    private static Plane scaled(Plane image, float factor) {
        for (int y = 0; y < image.height(); y++) {
            Rows.scale(factor, image.row(y), image.row(y));
        }
        return image;
    }
}
