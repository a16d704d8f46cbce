package org.snapdespeckle.core.internal.group.series;

import java.util.List;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.FastMath;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * The mean over the dates of what they have in common, in one window. A date is left out where its local level departs
 * from that of the others by more than speckle explains, so a ship or a flood does not enter the mean. Dates are read
 * one at a time, twice, so memory does not depend on their number.
 *
 * @param mean NaN, like the count, where no date is valid
 * @param count how many dates count in the mean: their effective number, given weights and levels
 */
record SuperImage(Plane mean, Plane count) {
    private static final Blur NEIGHBOURHOOD = Blur.gaussian(1.5);

    /** The departure, in standard deviations, at which a date counts half. */
    private static final float HALF_WEIGHT = 3;

    private static final float LEAST_WEIGHT = 1e-15f;
    private static final float GREATEST_DEPARTURE = 20;
    private static final float LEAST_LEVEL = 1e-9f;

    /** The region may reach beyond the bands. */
    static SuperImage of(List<? extends IntensitySource> bands, List<Date> dates, Region region) {
        Plane count = new Plane(region.width(), region.height());
        Plane typical = count.blank();
        for (int t = 0; t < bands.size(); t++) {
            Plane intensity = dates.get(t).read(bands.get(t), region);
            Plane level = logLevel(intensity);
            for (int y = 0; y < count.height(); y++) {
                addToRunningMean(level.row(y), count.row(y), typical.row(y));
            }
        }
        Sums sums = new Sums(count.blank(), count.blank(), count.blank(), count.blank());
        for (int t = 0; t < bands.size(); t++) {
            Plane intensity = dates.get(t).read(bands.get(t), region);
            Plane level = logLevel(intensity);
            float scale = (float)
                    (1 / (HALF_WEIGHT * HALF_WEIGHT * dates.get(t).speckle().varianceAfter(NEIGHBOURHOOD)));
            for (int y = 0; y < count.height(); y++) {
                sums.addAgreeing(y, intensity.row(y), level.row(y), typical.row(y), scale);
            }
        }
        return new SuperImage(
                sums.values.dividedBy(sums.weights),
                sums.shares.times(sums.shares).dividedBy(sums.squaredShares));
    }

    /** The logarithm of the local mean; NaN where the pixel is invalid or all around it is zero. */
    private static Plane logLevel(Plane intensity) {
        Plane level = ValidMean.of(intensity, NEIGHBOURHOOD);
        for (int y = 0; y < level.height(); y++) {
            float[] row = level.row(y);
            float[] own = intensity.row(y);
            for (int x = 0; x < row.length; x++) {
                boolean measured = !Float.isNaN(own[x]) && row[x] > LEAST_LEVEL && row[x] < Float.MAX_VALUE;
                row[x] = measured ? FastMath.log(row[x]) : Float.NaN;
            }
        }
        return level;
    }

    private static void addToRunningMean(float[] level, float[] count, float[] mean) {
        for (int x = 0; x < mean.length; x++) {
            if (!Float.isNaN(level[x])) {
                count[x]++;
                mean[x] += (level[x] - mean[x]) / count[x];
            }
        }
    }

    /** A date's share is its weight times its relative level: a bright date brings more of the mean's speckle. */
    private record Sums(Plane values, Plane weights, Plane shares, Plane squaredShares) {
        void addAgreeing(int y, float[] intensity, float[] level, float[] typical, float scale) {
            for (int x = 0; x < level.length; x++) {
                if (!Float.isNaN(level[x])) {
                    float departure = level[x] - typical[x];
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
}
