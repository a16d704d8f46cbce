package org.snapdespeckle.core.internal.group.series;

import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.FastMath;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * The mean over the dates of what they have in common, in one window. A date is left out where its local level departs
 * from that of the others by more than speckle explains, so a ship or a flood does not enter the mean.
 *
 * <p>Every date is {@linkplain #survey surveyed} and then {@linkplain #add added}, so memory does not depend on their
 * number. Mutable.
 */
final class SuperImage {
    private static final Blur NEIGHBOURHOOD = Blur.gaussian(1.5);

    /** The departure, in standard deviations, at which a date counts half. */
    private static final float HALF_WEIGHT = 3;

    private static final float LEAST_WEIGHT = 1e-15f;
    private static final float GREATEST_DEPARTURE = 20;

    private final Plane surveyed;
    private final Plane typical;
    private final Plane values;
    private final Plane weights;

    /** A date's share is its weight times its relative level: a bright date brings more of the mean's speckle. */
    private final Plane shares;

    private final Plane squaredShares;

    SuperImage(Region cells) {
        surveyed = new Plane(cells.width(), cells.height());
        typical = surveyed.blank();
        values = surveyed.blank();
        weights = surveyed.blank();
        shares = surveyed.blank();
        squaredShares = surveyed.blank();
    }

    /** Takes a date into the typical level. */
    void survey(Plane intensity) {
        Plane level = logLevel(intensity);
        for (int y = 0; y < level.height(); y++) {
            addToRunningMean(intensity.row(y), level.row(y), surveyed.row(y), typical.row(y));
        }
    }

    void add(Plane intensity, Speckle speckle) {
        Plane level = logLevel(intensity);
        float scale = (float) (1 / (HALF_WEIGHT * HALF_WEIGHT * speckle.varianceAfter(NEIGHBOURHOOD)));
        for (int y = 0; y < level.height(); y++) {
            addAgreeing(y, intensity.row(y), level.row(y), scale);
        }
    }

    /** NaN where no date is valid. */
    Plane mean() {
        return values.dividedBy(weights);
    }

    /** How many dates count in the mean: their effective number, given weights and levels. */
    Plane count() {
        return shares.times(shares).dividedBy(squaredShares);
    }

    private static Plane logLevel(Plane intensity) {
        return ValidMean.logarithm(ValidMean.of(intensity, NEIGHBOURHOOD));
    }

    private static void addToRunningMean(float[] intensity, float[] level, float[] count, float[] mean) {
        for (int x = 0; x < mean.length; x++) {
            if (!Float.isNaN(intensity[x] + level[x])) {
                count[x]++;
                mean[x] += (level[x] - mean[x]) / count[x];
            }
        }
    }

    private void addAgreeing(int y, float[] intensity, float[] level, float scale) {
        for (int x = 0; x < level.length; x++) {
            if (!Float.isNaN(intensity[x] + level[x])) {
                float departure = level[x] - typical.row(y)[x];
                float square = scale * departure * departure;
                float fourth = square * square;
                float weight = Math.max(1 / (1 + fourth * fourth), LEAST_WEIGHT);
                float share = weight * FastMath.exp(Math.min(departure, GREATEST_DEPARTURE));
                values.row(y)[x] += weight * intensity[x];
                weights.row(y)[x] += weight;
                shares.row(y)[x] += share;
                squaredShares.row(y)[x] += share * share;
            }
        }
    }
}
