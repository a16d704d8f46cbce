package org.snapdespeckle.core.internal.method;

import java.io.Serializable;
import java.util.Arrays;
import org.snapdespeckle.core.internal.mask.DarkPixels;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Raises the darkest pixels of speckle, which a filter of the logarithm would take for structure and leave as
 * pinpricks. The floor follows the darkest of four lines through a pixel, so dark lines and areas keep their depth.
 *
 * @param share of that line's mean
 * @param logMean the mean of the logarithm of speckle that has this floor
 */
public record DarkFloor(float share, float logMean) implements Serializable {
    public static final int RADIUS = DarkPixels.RADIUS;

    /** The share is this quantile of the speckle. */
    public static DarkFloor of(Speckle speckle, double quantile) {
        DarkFloor trial = new DarkFloor((float) speckle.quantile(quantile), 0);
        Plane flat = BandSample.simulatedFlatGround(speckle).intensity();
        double lift = 0;
        for (float value : trial.apply(flat).dividedBy(flat).log(0).toArray()) {
            lift += value;
        }
        return new DarkFloor(trial.share, (float) (speckle.logMean() + lift / (flat.width() * flat.height())));
    }

    public Plane apply(Plane intensity) {
        Plane out = intensity.blank();
        float[] sum = new float[intensity.width()];
        float[] neighbour = new float[intensity.width()];
        for (int y = 0; y < intensity.height(); y++) {
            float[] floor = out.row(y);
            Arrays.fill(floor, Float.MAX_VALUE);
            for (int[] direction : DarkPixels.DIRECTIONS) {
                Arrays.fill(sum, 0);
                for (int d = -RADIUS; d <= RADIUS; d++) {
                    if (d != 0) {
                        Rows.shift(intensity.mirroredRow(y + d * direction[1]), d * direction[0], neighbour);
                        Rows.addScaled(share / (2 * RADIUS), neighbour, sum);
                    }
                }
                Rows.min(floor, sum, floor);
            }
            Rows.max(floor, intensity.row(y), floor);
        }
        return out;
    }
}
