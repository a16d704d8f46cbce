package org.snapdespeckle.core.internal.stage;

import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Marks the strong scatterers, which keep their input. Those that stand alone show at once, and the filter sees their
 * background instead. The others show afterwards: the ratio of the input to a perfect estimate is pure speckle, and
 * theirs is beyond it.
 *
 * @param surroundings the neighbourhood in which an estimate counts as flat or not
 */
public record PointTargets(Speckle speckle, Blur surroundings) implements Stage {
    /**
     * What counts as a target.
     *
     * @param falseAlarm how often pure speckle may pass for one
     * @param falseDot the same where the estimate is flat, since a pixel that kept its input would be a white dot there
     * @param flat an estimate is flat within this share of its local mean
     * @param isolation a target that stands alone has at least this contrast, and twice what speckle can have, since
     *     its background is known from few pixels
     * @param ring how far from it the squares of its background lie, beyond its main lobe
     */
    private record Thresholds(double falseAlarm, double falseDot, float flat, double isolation, int ring) {}

    private static final Thresholds THRESHOLDS = new Thresholds(1e-6, 1e-9, 0.1f, 10, 3);

    @Override
    public Window forward(Window window) {
        float contrast = (float) Math.max(THRESHOLDS.isolation, 2 * speckle.quantile(1 - THRESHOLDS.falseAlarm));
        Plane in = window.values();
        Plane mean = Blur.box(1).apply(in);
        Plane out = in.sharingRows();
        for (int y = 0; y < in.height(); y++) {
            float[] row = in.row(y);
            float[] upper = mean.mirroredRow(y - THRESHOLDS.ring);
            for (int x = next(row, upper, contrast, 0); x < row.length; x = next(row, upper, contrast, x + 1)) {
                float background = backgroundIfAlone(mean, x, y, row[x] / contrast);
                if (background > 0) {
                    out.ownRow(y, in)[x] = background;
                    window.mask().markTarget(x, y);
                }
            }
        }
        return window.with(out);
    }

    /** The next pixel that exceeds a multiple of its level, or the row's length. A loop with calls would be slow. */
    private static int next(float[] row, float[] level, float multiple, int from) {
        for (int x = from; x < row.length; x++) {
            if (row[x] > multiple * level[x]) {
                return x;
            }
        }
        return row.length;
    }

    /** The mean of the eight 3 x 3 squares around a pixel's own, or 0 if an edge or a line reaches into one of them. */
    private static float backgroundIfAlone(Plane mean, int x, int y, float limit) {
        float sum = 0;
        for (int k = 0; k < 9; k++) {
            int ring = THRESHOLDS.ring;
            float square = k == 4 ? 0 : mean.mirrored(x + (k % 3 - 1) * ring, y + (k / 3 - 1) * ring);
            if (square >= limit) {
                return 0;
            }
            sum += square;
        }
        return sum / 8;
    }

    @Override
    public Plane inverse(Window window, Plane estimate) {
        float amidDetail = (float) speckle.quantile(1 - THRESHOLDS.falseAlarm);
        float onFlatGround = (float) speckle.quantile(1 - THRESHOLDS.falseDot);
        for (int y = 0; y < estimate.height(); y++) {
            float[] row = window.values().row(y);
            float[] found = estimate.row(y);
            for (int x = next(row, found, amidDetail, 0); x < row.length; x = next(row, found, amidDetail, x + 1)) {
                if (row[x] > onFlatGround * found[x] || !isFlat(estimate, x, y)) {
                    window.mask().markTarget(x, y);
                }
            }
        }
        return estimate;
    }

    private boolean isFlat(Plane estimate, int x, int y) {
        float level = surroundings.at(estimate, x, y);
        return Math.abs(estimate.row(y)[x] - level) <= THRESHOLDS.flat * level;
    }
}
