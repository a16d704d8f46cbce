package org.snapdespeckle.core.internal.stage;

import org.snapdespeckle.core.internal.mask.DarkPixels;
import org.snapdespeckle.core.internal.mask.Fill;
import org.snapdespeckle.core.internal.mask.Levels;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.MirrorFill;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * A window made safe for a filter, in units of the scene's median.
 *
 * @param power the input with gaps filled and isolated scatterers replaced by their background
 * @param positive the same, with noise-floor pixels raised to the level of their neighbours
 * @param certainty 0 in gaps: invalid pixels, and whole areas without signal
 * @param kept 1 where the output is to be the input: in gaps and at isolated scatterers
 */
public record Conditioned(Plane power, Plane positive, Plane certainty, Plane kept) {
    private static final float SILENCE = Levels.SILENCE;
    private static final float CEILING = 1e9f;
    private static final int RING = 3;

    public static Conditioned of(Plane raw, float median, Speckle speckle) {
        return of(raw, median, speckle, true);
    }

    public static Conditioned of(Plane raw, float median, Speckle speckle, boolean removeScatterers) {
        Plane power = raw.blank();
        Plane certainty = raw.blank();
        Plane ground = Fill.blanked(raw, SILENCE * median, 1);
        int gaps = 0;
        for (int y = 0; y < raw.height(); y++) {
            gaps += normalise(ground.row(y), 1 / median, power.row(y), certainty.row(y));
        }
        Plane kept = raw.blank();
        if (gaps > 0) {
            kept = certainty.map(certain -> 1 - certain);
            MirrorFill.apply(power, certainty, MirrorFill.GLIDE);
        }
        Conditioned conditioned = new Conditioned(power, power.copy(), certainty, kept);
        conditioned.replaceOutliers(speckle, removeScatterers);
        return conditioned;
    }

    /** Scales a row and returns how many of its pixels are invalid. */
    private static int normalise(float[] raw, float scale, float[] power, float[] certainty) {
        int gaps = 0;
        for (int x = 0; x < raw.length; x++) {
            float value = raw[x] * scale;
            certainty[x] = 1;
            if (!(value > SILENCE && value < CEILING)) {
                boolean valid = Float.isFinite(raw[x]);
                certainty[x] = valid ? 1 : 0;
                value = valid ? Math.max(-CEILING, Math.min(value, CEILING)) : 0;
                gaps += valid ? 0 : 1;
            }
            power[x] = value;
        }
        return gaps;
    }

    /** Takes out the pixels that are far brighter or darker than speckle can make them, yet belong to no structure. */
    private void replaceOutliers(Speckle speckle, boolean removeScatterers) {
        float above = (float) Math.max(10, 2 * speckle.quantile(1 - RadiometricCorrection.FALSE_ALARM));
        float below = (float) Math.min(0.01, speckle.quantile(1e-3) / 10);
        Plane mean = Blur.box(1).apply(power);
        for (int y = 0; y < power.height(); y++) {
            float[] row = power.row(y);
            float[] around = mean.row(y);
            float[] upper = mean.mirroredRow(y - RING);
            for (int x = skipOrdinary(row, around, upper, below, above, 0);
                    x < row.length;
                    x = skipOrdinary(row, around, upper, below, above, x + 1)) {
                if (isDark(row[x], below * around[x])) {
                    liftIfNoiseFloor(x, y, below, around[x]);
                } else if (removeScatterers) {
                    removeIfScatterer(mean, x, y, above);
                }
            }
        }
    }

    /** The next pixel that may be an outlier, or the row's length. Kept apart, since a loop with calls is slow. */
    private static int skipOrdinary(float[] row, float[] around, float[] upper, float below, float above, int from) {
        for (int x = from; x < row.length; x++) {
            if (isDark(row[x], below * around[x]) || row[x] > above * upper[x]) {
                return x;
            }
        }
        return row.length;
    }

    private static boolean isDark(float value, float limit) {
        return value <= SILENCE || value < limit;
    }

    /** A scatterer outshines all eight 3 x 3 squares around its own; an edge or a line reaches into one of them. */
    private void removeIfScatterer(Plane mean, int x, int y, float above) {
        float brightest = SILENCE;
        float sum = 0;
        for (int k = 0; k < 9; k++) {
            float square = k == 4 ? 0 : mean.mirrored(x + (k % 3 - 1) * RING, y + (k / 3 - 1) * RING);
            brightest = Math.max(brightest, square);
            sum += square;
        }
        if (power.row(y)[x] > above * brightest) {
            float background = Math.max(sum / 8, SILENCE);
            power.row(y)[x] = background;
            positive.row(y)[x] = background;
            kept.row(y)[x] = 1;
        }
    }

    /** A noise-floor pixel lies far below its neighbours in all four directions; a dark line runs along one. */
    private void liftIfNoiseFloor(int x, int y, float below, float around) {
        float darkest = Float.MAX_VALUE;
        for (int[] direction : DarkPixels.DIRECTIONS) {
            float sum = 0;
            for (int d = -RING; d <= RING; d++) {
                sum += d == 0 ? 0 : power.mirrored(x + d * direction[0], y + d * direction[1]);
            }
            darkest = Math.min(darkest, sum / (2 * RING));
        }
        float value = power.row(y)[x];
        if (value <= SILENCE || value < below * darkest) {
            positive.row(y)[x] = Math.max(darkest, Math.max(around / 100, SILENCE));
        }
    }
}
