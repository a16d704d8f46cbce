package org.snapdespeckle.core.internal.stage;

import java.io.Serializable;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Gives back the power that a filter lost, chiefly in towns.
 *
 * <p>What the input I has in excess of the estimate r is shared among the neighbours in proportion to their estimates,
 * {@code r (1 + G((I - r) / G(r)))} for a Gaussian G, which conserves power exactly. Targets keep their own, and a
 * departure from 1 that speckle explains by chance is left out.
 *
 * @param sigma the width in pixels of the Gaussian
 * @param tolerance the departure that counts as chance, in standard deviations; with 0 all of it is restored, and
 *     with it the speckle that is coarser than the Gaussian
 */
public record RadiometricCorrection(double sigma, double tolerance) implements Serializable {
    /** Leaves a filter as it was published: nothing is restored, and no target is taken out before it. */
    public static final RadiometricCorrection NONE = new RadiometricCorrection(0, 0);

    private static final float LEAST_GAIN = 0.1f;

    /** The margin that this step needs around a block. */
    public int halo() {
        return (int) Math.ceil(2 * sigma);
    }

    /** The stage that marks the targets which this correction leaves out. */
    public Stage pointTargets(Speckle speckle) {
        return equals(NONE) ? Stage.NONE : new PointTargets(speckle, Blur.gaussian(sigma));
    }

    public Stage stage(Speckle speckle) {
        return equals(NONE)
                ? Stage.NONE
                : new Stage() {
                    @Override
                    public Plane inverse(Window window, Plane estimate) {
                        correct(window, estimate, speckle);
                        return estimate;
                    }
                };
    }

    private void correct(Window window, Plane estimate, Speckle speckle) {
        Blur blur = Blur.gaussian(sigma);
        Plane level = blur.apply(estimate);
        Plane excess = estimate.blank();
        for (int y = 0; y < excess.height(); y++) {
            relativeExcess(window.values().row(y), estimate.row(y), level.row(y), excess.row(y));
        }
        window.mask().forEachKept((x, y) -> excess.row(y)[x] = 0);
        Plane departure = blur.apply(excess);
        float chance = (float) (tolerance * tolerance * speckle.varianceAfter(blur));
        for (int y = 0; y < excess.height(); y++) {
            if (chance > 0) {
                discountChance(departure.row(y), estimate.row(y), level.row(y), 1 / chance);
            }
            scale(departure.row(y), estimate.row(y));
        }
    }

    private static void relativeExcess(float[] intensity, float[] estimate, float[] level, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = (intensity[x] - estimate[x]) / level[x];
        }
    }

    /**
     * A smooth threshold: departures well below chance vanish, those well above it stay whole. It is lower for pixels
     * that stand above their surroundings, since these hold most of a town's power.
     */
    private static void discountChance(float[] departure, float[] estimate, float[] level, float inverseChance) {
        for (int x = 0; x < departure.length; x++) {
            float weighted = departure[x] * Math.max(1, estimate[x] / level[x]);
            float square = weighted * weighted * inverseChance;
            departure[x] -= departure[x] / (1 + square * square);
        }
    }

    private static void scale(float[] departure, float[] estimate) {
        for (int x = 0; x < estimate.length; x++) {
            estimate[x] *= Math.max(1 + departure[x], LEAST_GAIN);
        }
    }
}
