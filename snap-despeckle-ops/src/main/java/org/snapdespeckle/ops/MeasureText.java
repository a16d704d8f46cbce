package org.snapdespeckle.ops;

import java.util.Map;
import java.util.Optional;
import org.snapdespeckle.core.quality.Measure;

/** The ideal values that Speckle-Assess's log and its table show beside its measures. */
public final class MeasureText {
    /** What a perfect filter gives. A measure of the input alone has no ideal. */
    private static final Map<String, String> IDEALS = Map.ofEntries(
            Map.entry("blockEnlFiltered", "high"),
            Map.entry("enlFiltered", "high"),
            Map.entry("noiseVarianceFiltered", "low"),
            Map.entry("deflectionFiltered", "high"),
            Map.entry("meanBiasDb", "0"),
            Map.entry("edgePreservation", "under 1"),
            Map.entry("ratioMean", "1"),
            Map.entry("ratioEnl", "the looks"),
            Map.entry("ratioCorrelation", "the speckle's"),
            Map.entry("ratioStructure", "0"),
            Map.entry("psnr", "high"),
            Map.entry("ssim", "1"));

    private MeasureText() {}

    /** A few words, if the measure judges the filter. */
    public static Optional<String> ideal(Measure measure) {
        return Optional.ofNullable(IDEALS.get(measure.key()));
    }
}
