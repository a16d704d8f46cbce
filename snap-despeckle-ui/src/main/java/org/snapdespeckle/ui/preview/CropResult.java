package org.snapdespeckle.ui.preview;

import java.util.Locale;
import java.util.function.Function;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.quality.Assessment;
import org.snapdespeckle.ui.preview.CropView.Pictures;
import org.snapdespeckle.ui.widgets.Figures;

/** What the preview shows of a finished crop: its pictures, and a line of measures for the wipe and for the ratio. */
record CropResult(Pictures pictures, AmplitudeStretch ratioScale, String measures, String ratioMeasures) {
    /** The half width of the ratio image's grey scale, in standard deviations. */
    private static final double RATIO_SPREAD = 2.5;

    static final String EMPTY = "This crop holds no data. Move it.";

    /** Compares a crop before and after a filter or, if {@code filtered} is false, the addition of speckle. */
    static CropResult of(Region crop, float[] before, float[] after, boolean filtered) {
        return of(crop, before, after, filtered, CropResult::scaleFor);
    }

    CropResult with(Pictures others) {
        return new CropResult(others, ratioScale, measures, ratioMeasures);
    }

    /** Another filter's result for the same crop, on the same grey scales. */
    CropResult beside(float[] before, float[] after) {
        return of(pictures.crop(), before, after, true, assessment -> ratioScale);
    }

    private static CropResult of(
            Region crop,
            float[] before,
            float[] after,
            boolean filtered,
            Function<Assessment, AmplitudeStretch> scaling) {
        float[] speckled = filtered ? before : after;
        IntensitySource noisy = IntensitySource.of(crop.width(), crop.height(), speckled);
        IntensitySource smooth = IntensitySource.of(crop.width(), crop.height(), filtered ? after : before);
        Assessment assessment = Assessment.of(noisy, smooth);
        AmplitudeStretch grey = AmplitudeStretch.stretching(speckled);
        AmplitudeStretch ratioGrey = scaling.apply(assessment);
        Pictures pictures = new Pictures(
                crop,
                grey.picture(before, crop),
                grey.picture(after, crop),
                ratioGrey.picture(Assessment.ratioImage(noisy, smooth).read(noisy.bounds()), crop));
        if (assessment.value("validPixels") == 0) {
            return new CropResult(pictures, ratioGrey, EMPTY, EMPTY);
        }
        String ratioLooks = "ENL " + Figures.rounded(assessment.value("ratioEnl"));
        return new CropResult(
                pictures,
                ratioGrey,
                filtered ? filterMeasures(assessment) : "Added speckle: " + ratioLooks,
                "Ratio: mean " + Figures.rounded(assessment.value("ratioMean")) + ", " + ratioLooks);
    }

    private static String filterMeasures(Assessment assessment) {
        double bias = assessment.value("meanBiasDb");
        // Rounding first keeps a bias that is nearly nothing from showing as -0.00.
        String decibels =
                Double.isFinite(bias) ? String.format(Locale.ROOT, "%+.2f dB", Math.round(bias * 100) / 100.0) : "n/a";
        return "ENL " + Figures.rounded(assessment.value("blockEnlNoisy")) + " \u2192 "
                + Figures.rounded(assessment.value("blockEnlFiltered")) + ", bias " + decibels;
    }

    /** A ratio of 1 is mid-grey. The amplitude of speckle of L looks deviates by about 0.5 / sqrt(L). */
    private static AmplitudeStretch scaleFor(Assessment assessment) {
        double spread = RATIO_SPREAD * 0.5 / Math.sqrt(assessment.value("ratioEnl"));
        double halfWidth = spread > 0 ? Math.min(1, spread) : 1;
        return new AmplitudeStretch(1 - halfWidth, 1 + halfWidth);
    }
}
