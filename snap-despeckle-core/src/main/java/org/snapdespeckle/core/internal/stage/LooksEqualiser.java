package org.snapdespeckle.core.internal.stage;

import java.io.Serializable;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.CellField;
import org.snapdespeckle.core.internal.raster.FastMath;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;
import org.snapdespeckle.core.internal.raster.Windows;

/**
 * Gives speckle of any looks the spread of one number of looks, by raising intensity to a power that changes from
 * place to place: {@code y = median scale (x / median)^exponent}. The scale keeps the speckle's mean at 1, so an
 * estimate, which has no speckle, is taken back without it.
 */
public record LooksEqualiser(Plane exponent, Plane logScale, float median) {
    /** The exponent and the logarithm of the scale, for one place. */
    public record Law(float exponent, float logScale) implements Serializable {
        /** The law with this exponent, for speckle of so many looks. */
        public static Law of(double looks, double exponent) {
            double logMean =
                    LogGamma.value(looks + exponent) - LogGamma.value(looks) - exponent * StrictMath.log(looks);
            return new Law((float) exponent, (float) -logMean);
        }

        static Law between(double looks, double wanted) {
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

    /** For a region, from the looks in the cells that cover another. */
    public static LooksEqualiser of(Plane looks, Region covered, Region region, double wanted, float median) {
        Plane exponent = looks.blank();
        Plane logScale = looks.blank();
        for (int y = 0; y < looks.height(); y++) {
            for (int x = 0; x < looks.width(); x++) {
                Law law = Law.between(looks.row(y)[x], wanted);
                exponent.row(y)[x] = law.exponent;
                logScale.row(y)[x] = law.logScale;
            }
        }
        return new LooksEqualiser(
                CellField.toPixels(exponent, covered, region), CellField.toPixels(logScale, covered, region), median);
    }

    public LooksEqualiser inset(int margin) {
        return new LooksEqualiser(Windows.inset(exponent, margin), Windows.inset(logScale, margin), median);
    }

    public Plane apply(Plane window) {
        return transform(window, true);
    }

    public Plane undo(Plane window) {
        return transform(window, false);
    }

    /** Pixels that are not positive stay as they are. */
    private Plane transform(Plane window, boolean forward) {
        Plane out = window.copy();
        for (int y = 0; y < out.height(); y++) {
            float[] row = out.row(y);
            float[] power = exponent.row(y);
            float[] offset = logScale.row(y);
            for (int x = 0; x < row.length; x++) {
                float relative = row[x] / median;
                if (relative >= Float.MIN_NORMAL && relative <= Float.MAX_VALUE) {
                    float log = FastMath.log(relative);
                    log = forward ? power[x] * log + offset[x] : log / power[x];
                    row[x] = Math.min(median * FastMath.exp(log), Float.MAX_VALUE);
                }
            }
        }
        return out;
    }
}
