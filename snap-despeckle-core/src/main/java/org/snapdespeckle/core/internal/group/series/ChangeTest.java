package org.snapdespeckle.core.internal.group.series;

import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.FastMath;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Finds where a date contradicts the detail of the despeckled mean.
 *
 * <p>Dividing by detail that a date lacks, such as another date's flood, puts a negative of it into the ratio, which
 * the filtered ratio no longer cancels: a ghost. So around each pixel the gamma likelihood of the date is compared
 * under the mean and under a blurred mean, each up to a factor.
 */
final class ChangeTest {
    private static final Blur FEATURELESS = Blur.gaussian(5);
    private static final Blur WINDOW = Blur.gaussian(3);

    /** The log-likelihood ratio at which a pixel counts as half contradicted. */
    private static final float EVIDENCE = 3;

    /** A ghost reaches beyond its evidence: a pixel is contradicted if this share of its window is. */
    private static final float RIM = 0.15f;

    private ChangeTest() {}

    /** From 0 where the date bears the mean out, to 1 where the blurred mean is clearly the likelier. */
    static Plane of(Plane date, Plane mean, Speckle speckle) {
        Plane sharp = ValidMean.logarithm(mean);
        Plane sharpMisfit = misfit(date, sharp);
        Plane blurredMisfit = misfit(date, ValidMean.of(sharp, FEATURELESS));
        float scale = (float) (1 / (speckle.varianceAfter(WINDOW) * EVIDENCE));
        Plane verdict = sharpMisfit;
        for (int y = 0; y < mean.height(); y++) {
            judge(sharpMisfit.row(y), blurredMisfit.row(y), scale, verdict.row(y));
        }
        Plane share = WINDOW.apply(verdict);
        for (int y = 0; y < mean.height(); y++) {
            widen(share.row(y));
        }
        return share;
    }

    /** The negative log-likelihood per look, with the best local factor: ln(mean(I / g)) + mean(ln g). */
    private static Plane misfit(Plane date, Plane logGuide) {
        Plane ratio = date.blank();
        Plane used = date.blank();
        for (int y = 0; y < date.height(); y++) {
            float[] intensity = date.row(y);
            float[] guide = logGuide.row(y);
            float[] ratios = ratio.row(y);
            float[] guides = used.row(y);
            for (int x = 0; x < intensity.length; x++) {
                boolean valid = Float.isFinite(intensity[x]) && !Float.isNaN(guide[x]);
                ratios[x] = valid ? intensity[x] * FastMath.exp(-guide[x]) : Float.NaN;
                guides[x] = valid ? guide[x] : Float.NaN;
            }
        }
        return ValidMean.logarithm(ValidMean.of(ratio, WINDOW)).plus(1, ValidMean.of(used, WINDOW));
    }

    private static void judge(float[] sharpMisfit, float[] blurredMisfit, float scale, float[] out) {
        for (int x = 0; x < out.length; x++) {
            float evidence = scale * (sharpMisfit[x] - blurredMisfit[x]);
            float square = evidence > 0 ? evidence * evidence : 0;
            out[x] = 1 - 1 / (1 + square * square);
        }
    }

    private static void widen(float[] share) {
        for (int x = 0; x < share.length; x++) {
            share[x] = Math.min(1, share[x] / RIM);
        }
    }
}
