package org.snapdespeckle.core;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.analysis.Brief;
import org.snapdespeckle.core.internal.analysis.Corrections;
import org.snapdespeckle.core.internal.analysis.LooksRange;
import org.snapdespeckle.core.internal.analysis.SubtractedNoise;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.speckle.Speckle;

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
     * @param cellWidth of the cells that are filtered, in pixels; 1 unless pixels are finer than the resolution
     * @param cellHeight their height
     * @param inWords a phrase for each departure, such as "looks change from 3.0 to 12.0", with its evidence; none for
     *     ideal speckle
     */
    public record Findings(
            double noise,
            double fewestLooks,
            double mostLooks,
            double cellWidth,
            double cellHeight,
            List<String> inWords)
            implements Serializable {
        public static final Findings NONE = new Findings(0, 0, 0, 1, 1);

        public Findings {
            inWords = List.copyOf(inWords);
        }

        /** Findings without evidence, on cells of whole pixels. */
        public Findings(double noise, double fewestLooks, double mostLooks, int stepX, int stepY) {
            this(
                    noise,
                    fewestLooks,
                    mostLooks,
                    stepX,
                    stepY,
                    new FindingsInWords()
                            .noise(noise, "")
                            .looks(fewestLooks, mostLooks, "")
                            .cells(stepX, stepY, "")
                            .phrases());
        }

        /** The width of the cells to the nearest pixel. */
        public int stepX() {
            return (int) Math.round(cellWidth);
        }

        /** The height of the cells to the nearest pixel. */
        public int stepY() {
            return (int) Math.round(cellHeight);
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
        return of(BandAnalysis.of(band, new Brief(Corrections.ALL, OptionalDouble.empty(), nominalLooks)));
    }

    /** What users are told: the speckle of the band's own pixels, not that of the cells that are filtered. */
    static SpeckleStatistics of(BandAnalysis band) {
        Speckle speckle = band.looks().ofPixels();
        MultilookGrid grid = band.grid();
        double gain = band.looks().gain();
        SubtractedNoise subtracted = band.noise();
        LooksRange range = band.range();
        double noise = subtracted == null
                ? 0
                : subtracted.level() * (double) band.levels().median();
        double fewest = range == null ? 0 : range.fewest() / gain;
        double most = range == null ? 0 : range.most() / gain;
        List<String> phrases = new FindingsInWords()
                .noise(noise, subtracted == null ? "" : subtracted.evidence())
                .looks(
                        fewest,
                        most,
                        range == null ? "" : "on flat ground in " + range.windows() + " parts of the scene")
                .cells(grid.stepX(), grid.stepY(), band.resampling().evidence())
                .swell(band.looks().swell())
                .phrases();
        return new SpeckleStatistics(
                range == null ? speckle.looks() : band.speckle().looks() / gain,
                speckle.correlationX(),
                speckle.correlationY(),
                Origin.valueOf(band.looks().origin().name()),
                band.warnings(),
                new Findings(noise, fewest, most, grid.stepX(), grid.stepY(), phrases));
    }
}
