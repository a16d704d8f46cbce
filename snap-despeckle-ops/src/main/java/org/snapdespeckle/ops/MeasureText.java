package org.snapdespeckle.ops;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.snapdespeckle.core.quality.Measure;

/** Speckle-Assess's measures as its log and its table show them. */
public final class MeasureText {
    private static final double MILLION = 1e6;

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

    /** Four digits, with a power of ten from a million on, as in 1.092E+11. Only a count keeps all its digits. */
    public static String figure(Measure measure) {
        double size = Math.abs(measure.value());
        return size >= MILLION && Double.isFinite(size) && !measure.key().equals("validPixels")
                ? String.format(Locale.ROOT, "%.3E", measure.value())
                : measure.text();
    }

    /** A few words, if the measure judges the filter. */
    public static Optional<String> ideal(Measure measure) {
        return Optional.ofNullable(IDEALS.get(measure.key()));
    }
}
