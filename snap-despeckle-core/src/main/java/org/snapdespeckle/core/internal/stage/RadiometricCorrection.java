package org.snapdespeckle.core.internal.stage;

import java.io.Serializable;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Gives back the power that a filter lost, chiefly in towns and at ships.
 *
 * <p>The ratio of the input to a perfect estimate is pure speckle. A pixel whose ratio is beyond speckle is a strong
 * scatterer and keeps its input. Elsewhere, what the input I has in excess of the estimate r is shared among the
 * neighbours in proportion to their estimates, {@code r (1 + G((I - r) / G(r)))} for a Gaussian G, which conserves
 * power exactly. A departure from 1 that speckle explains by chance is left out.
 *
 * @param sigma the width in pixels of the Gaussian
 * @param tolerance the departure that counts as chance, in standard deviations; with 0 all of it is restored, and
 *     with it the speckle that is coarser than the Gaussian
 */
public record RadiometricCorrection(double sigma, double tolerance) implements Serializable {
    /** Leaves a filter as it was published: nothing is restored, and no scatterer is taken out before it. */
    public static final RadiometricCorrection NONE = new RadiometricCorrection(0, 0);

    /** How often pure speckle is taken for a scatterer. */
    public static final double FALSE_ALARM = 1e-6;

    /** The same where the estimate is flat, since a pixel that kept its input there would be a lone white dot. */
    private static final double FALSE_DOT = 1e-9;

    /** An estimate is flat within this share of its local mean. */
    private static final float FLAT = 0.1f;

    private static final float LEAST_GAIN = 0.1f;

    /** The ratios to the estimate beyond which a pixel is a scatterer. */
    private record Limits(float amidDetail, float onFlatGround) {
        static Limits of(Speckle speckle) {
            return new Limits((float) speckle.quantile(1 - FALSE_ALARM), (float) speckle.quantile(1 - FALSE_DOT));
        }

        boolean exceeded(float intensity, float estimate, float level) {
            return intensity > amidDetail * estimate
                    && (intensity > onFlatGround * estimate || Math.abs(estimate - level) > FLAT * level);
        }
    }

    /** The margin that this step needs around a block. */
    public int halo() {
        return (int) Math.ceil(2 * sigma);
    }

    /** Adds to the marks the strong scatterers, which {@link #apply} would give back their input. */
    public void markScatterers(Plane intensity, Plane estimate, Speckle speckle, boolean[][] marks) {
        Limits limits = Limits.of(speckle);
        Plane level = Blur.gaussian(sigma).apply(estimate);
        for (int y = 0; y < marks.length; y++) {
            mark(intensity.row(y), estimate.row(y), level.row(y), limits, marks[y]);
        }
    }

    private static void mark(float[] intensity, float[] estimate, float[] level, Limits limits, boolean[] marks) {
        for (int x = 0; x < marks.length; x++) {
            if (limits.exceeded(intensity[x], estimate[x], level[x])) {
                marks[x] = true;
            }
        }
    }

    /** Corrects the estimate in place. */
    public void apply(Plane intensity, Plane estimate, Speckle speckle) {
        if (equals(NONE)) {
            return;
        }
        Limits limits = Limits.of(speckle);
        Blur blur = Blur.gaussian(sigma);
        Plane level = blur.apply(estimate);
        Plane excess = intensity.blank();
        for (int y = 0; y < excess.height(); y++) {
            relativeExcess(intensity.row(y), estimate.row(y), level.row(y), excess.row(y));
            ignoreScatterers(intensity.row(y), estimate.row(y), level.row(y), limits, excess.row(y));
        }
        Plane departure = blur.apply(excess);
        float chance = (float) (tolerance * tolerance * speckle.varianceAfter(blur));
        for (int y = 0; y < excess.height(); y++) {
            if (chance > 0) {
                discountChance(departure.row(y), estimate.row(y), level.row(y), 1 / chance);
            }
            correct(intensity.row(y), departure.row(y), level.row(y), limits, estimate.row(y));
        }
    }

    private static void relativeExcess(float[] intensity, float[] estimate, float[] level, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = (intensity[x] - estimate[x]) / level[x];
        }
    }

    private static void ignoreScatterers(
            float[] intensity, float[] estimate, float[] level, Limits limits, float[] excess) {
        for (int x = 0; x < excess.length; x++) {
            if (limits.exceeded(intensity[x], estimate[x], level[x])) {
                excess[x] = 0;
            }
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

    private static void correct(float[] intensity, float[] departure, float[] level, Limits limits, float[] estimate) {
        for (int x = 0; x < estimate.length; x++) {
            float gain = 1 + departure[x];
            estimate[x] = limits.exceeded(intensity[x], estimate[x], level[x])
                    ? intensity[x]
                    : estimate[x] * (gain < LEAST_GAIN ? LEAST_GAIN : gain);
        }
    }
}
