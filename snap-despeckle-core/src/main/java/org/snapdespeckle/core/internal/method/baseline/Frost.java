package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Frost, Stiles, Shanmugan and Holtzman, "A model for radar images and its application to adaptive digital filtering of
 * multiplicative noise", 1982. A weighted mean, in which a pixel at the distance d weighs exp(-K c d). Here c is the
 * window's variance over its squared mean, and K the damping. Distance counts square rings about the centre, which
 * gives the results that SNAP's users know.
 */
record Frost(int radius) implements LocalFilter {
    /** The paper leaves it open; this is the usual choice. */
    private static final double DAMPING = 2;

    @Override
    public double estimate(Plane intensity, int x, int y) {
        double decay = DAMPING * Moments.around(intensity, x, y, radius).variation();
        double sum = intensity.row(y)[x];
        double weights = 1;
        for (int distance = 1; distance <= radius; distance++) {
            double ring = 0;
            for (int along = -distance; along < distance; along++) {
                ring += (double) intensity.row(y - distance)[x + along]
                        + intensity.row(y + along)[x + distance]
                        + intensity.row(y + distance)[x - along]
                        + intensity.row(y - along)[x - distance];
            }
            double weight = StrictMath.exp(-decay * distance);
            sum += weight * ring;
            weights += weight * 8 * distance;
        }
        return sum / weights;
    }
}
