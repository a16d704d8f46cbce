package org.snapdespeckle.core;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.analysis.Corrections;

/**
 * The speckle of one band.
 *
 * @param looks the equivalent number of looks
 * @param correlationX the correlation of the intensity of speckle between neighbours in a row
 * @param correlationY the same in a column
 * @param origin where {@code looks} comes from
 * @param warnings sentences for the user, when the figures are doubtful
 * @param findings how the speckle departs from the ideal
 */
public record SpeckleStatistics(
        double looks, double correlationX, double correlationY, Origin origin, List<String> warnings, Findings findings)
        implements Serializable {

    /** Where a number of looks comes from. */
    public enum Origin {
        /** The user gave it. */
        GIVEN,
        /** It was measured on the scene's flattest ground. */
        ESTIMATED,
        /** The scene has too little flat ground, so the product's nominal looks stand in. */
        METADATA,
        /** The scene has too little flat ground and no nominal looks, so a single look is assumed. */
        FALLBACK
    }

    /**
     * How a band's speckle departs from one gamma law at one pixel per resolution cell. Filters correct for each.
     *
     * @param noise roughly, the intensity of the noise that was subtracted or lost to quantisation; 0 when the sample
     *     shows none
     * @param fewestLooks where the looks change across the scene; otherwise 0, like {@code mostLooks}
     * @param stepX the width in pixels of the cells that are filtered; 1 unless pixels are finer than the resolution
     * @param stepY their height
     */
    public record Findings(double noise, double fewestLooks, double mostLooks, int stepX, int stepY)
            implements Serializable {
        public static final Findings NONE = new Findings(0, 0, 0, 1, 1);

        /** A phrase for each departure, such as "looks change from 3.0 to 12.0"; none for ideal speckle. */
        public List<String> inWords() {
            List<String> phrases = new ArrayList<>();
            if (noise > 0) {
                phrases.add(String.format(
                        Locale.ROOT, "subtracted noise or quantisation at about %.0f dB", 10 * Math.log10(noise)));
            }
            if (mostLooks > 0) {
                phrases.add(String.format(Locale.ROOT, "looks change from %.1f to %.1f", fewestLooks, mostLooks));
            }
            if (stepX * stepY > 1) {
                phrases.add("pixels finer than the resolution, filtered in cells of " + stepX + " x " + stepY);
            }
            return phrases;
        }
    }

    public SpeckleStatistics {
        warnings = List.copyOf(warnings);
    }

    /** Ideal speckle. */
    public SpeckleStatistics(
            double looks, double correlationX, double correlationY, Origin origin, List<String> warnings) {
        this(looks, correlationX, correlationY, origin, warnings, Findings.NONE);
    }

    /**
     * Measures a band on a fixed sample of about one megapixel, as {@link FilterPlan} does.
     *
     * @param nominalLooks what the product's metadata says; used only when the scene does not tell
     * @throws DespeckleException when the values cannot be intensity, which points to a wrong unit
     */
    public static SpeckleStatistics measure(IntensitySource band, OptionalDouble nominalLooks) {
        BandAnalysis.Brief brief = new BandAnalysis.Brief(Corrections.ALL, OptionalDouble.empty(), nominalLooks);
        return BandAnalysis.of(band, brief).model().statistics();
    }
}
