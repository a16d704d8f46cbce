package org.snapdespeckle.core.internal.method.baseline;

import java.util.Random;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * A training picture of log intensity: shaded discs of all sizes that cover each other, which is the usual model of
 * natural images. It is always the same.
 */
final class DeadLeaves {
    private static final double LEAST_RADIUS = 6;

    /** The standard deviations of a disc's level, and of its slope per pixel. */
    private static final double CONTRAST = 0.55;

    private static final double SHADING = 0.025;

    private DeadLeaves() {}

    static Plane picture(int side) {
        Plane picture = new Plane(side, side);
        Random random = new Random(1);
        for (int leaf = 0; leaf < side * side / 8; leaf++) {
            double centreX = side * random.nextDouble();
            double centreY = side * random.nextDouble();
            double radius = Math.min(LEAST_RADIUS / Math.sqrt(1 - random.nextDouble()), side / 3.0);
            double level = CONTRAST * random.nextGaussian();
            double slope = SHADING * random.nextGaussian();
            for (int y = (int) Math.max(0, centreY - radius); y < Math.min(side, centreY + radius + 1); y++) {
                for (int x = (int) Math.max(0, centreX - radius); x < Math.min(side, centreX + radius + 1); x++) {
                    double distance = Math.sqrt((x - centreX) * (x - centreX) + (y - centreY) * (y - centreY));
                    double cover = Math.max(0, Math.min(radius - distance, 1));
                    picture.row(y)[x] += (float) (cover * (level + slope * (x - centreX) - picture.row(y)[x]));
                }
            }
        }
        return picture;
    }
}
