package org.snapdespeckle.core.internal.analysis;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.mask.Levels;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * All that is known of a band, from a fixed sample: first its resampling, then its subtracted noise, then its looks and
 * whether they change.
 *
 * @param sampled the regions of cells in the sample, in an order that spreads even a few over the scene
 * @param signalCount how many of the sample's cells hold a signal
 * @param noise in units of the median; null when it is not looked for
 * @param range null unless the looks change across the scene
 * @param warnings sentences for the user
 */
public record BandAnalysis(
        Levels levels,
        Resampling resampling,
        List<Region> sampled,
        int signalCount,
        @Nullable SubtractedNoise noise,
        LooksDecision looks,
        @Nullable LooksRange range,
        List<String> warnings)
        implements Serializable {
    public static BandAnalysis of(IntensitySource band, Brief brief) {
        SceneSample own = SceneSample.of(band);
        Optional<Estimate> estimate = SpeckleEstimator.in(own.windows());
        Resampling resampling = Resampling.in(own.windows(), estimate);
        return of(band, own, estimate, resampling, brief);
    }

    /** Analyses a band that is co-registered with another, and shares its grid. */
    public static BandAnalysis beside(BandAnalysis other, IntensitySource band, Brief brief) {
        SceneSample own = SceneSample.of(band);
        return of(band, own, SpeckleEstimator.in(own.windows()), other.resampling, brief);
    }

    /** Of an image that the engine made itself, in units of its median, which needs no correction. */
    public static BandAnalysis ideal(Speckle speckle) {
        return new BandAnalysis(
                Levels.UNIT, Resampling.NONE, List.of(), 0, null, LooksDecision.known(speckle), null, List.of());
    }

    private static BandAnalysis of(
            IntensitySource band, SceneSample own, Optional<Estimate> ofPixels, Resampling found, Brief brief) {
        Resampling resampling = brief.corrections().coarseGrid() ? found : Resampling.NONE;
        boolean resampled = !resampling.equals(Resampling.NONE);
        SceneSample sample = resampled ? own.multilooked(band, resampling.grid()) : own;
        Optional<Estimate> plain = resampled ? SpeckleEstimator.in(sample.windows()) : ofPixels;
        SubtractedNoise.Lifted lifted = brief.corrections().noiseFloor()
                ? SubtractedNoise.lift(sample.windows(), plain, brief.looks())
                : SubtractedNoise.Lifted.none(sample.windows(), plain);
        LooksDecision looks = LooksDecision.of(
                lifted.estimate().map(estimate -> resampled ? estimate.interpolated() : estimate),
                ofCells -> resampled ? resampling.ofPixels(own.windows(), ofCells) : ofCells,
                brief,
                obstacle(own.levels(), !found.equals(resampling)));
        LooksRange range = brief.corrections().localLooks() && looks.origin() == LooksDecision.Origin.ESTIMATED
                ? LooksRange.among(lifted.measurable(), looks.speckle()).orElse(null)
                : null;
        return new BandAnalysis(
                own.levels(),
                resampling,
                sample.spread(),
                sample.signalCount(),
                brief.corrections().noiseFloor() ? lifted.noise() : null,
                looks,
                range,
                looks.warnings());
    }

    private static String obstacle(Levels levels, boolean tooFine) {
        if (tooFine) {
            return "The pixels are finer than the resolution and coarseGrid is off, which leaves too little";
        }
        return Float.isFinite(levels.saturation())
                ? "Many pixels are saturated, which leaves too little flat ground"
                : "Too little flat ground";
    }

    public BandAnalysis withWarnings(List<String> more) {
        List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new BandAnalysis(levels, resampling, sampled, signalCount, noise, looks, range, all);
    }

    /** With looks that were found in another way, and with their warnings in place of all others. */
    public BandAnalysis withLooks(LooksDecision other) {
        return new BandAnalysis(levels, resampling, sampled, signalCount, noise, other, range, other.warnings());
    }

    /** Of another channel on this band's grid, which is about 1 and needs no correction. */
    public BandAnalysis companion() {
        return new BandAnalysis(Levels.UNIT, resampling, sampled, signalCount, null, looks, null, List.of());
    }

    public MultilookGrid grid() {
        return resampling.grid();
    }

    /** The speckle as a filter meets it: on the grid, with its noise, and equalised. */
    public Speckle speckle() {
        return range == null ? looks.speckle() : looks.speckle().withLooks(range.typical());
    }

    /** The speckle before it is equalised, where it has the fewest looks. */
    public Speckle roughestSpeckle() {
        return range == null ? looks.speckle() : looks.speckle().withLooks(range.fewest());
    }

    /** How far around a window its noise and looks are mapped; 0 when the sample shows need of neither. */
    public int reach() {
        return range != null ? LooksRange.REACH : noise != null && noise.level() > 0 ? NoiseFloor.REACH : 0;
    }

    public boolean findsNoiseIn(Window window) {
        return noise != null && NoiseFloor.in(window, speckle().looks()).weight() > 0;
    }

    /** The noise to add back in a window that starts at the corner of a map's square; null if it is not looked for. */
    public @Nullable CellMap noiseIn(Window window) {
        return noise == null ? null : NoiseFloor.map(window, speckle().looks(), noise);
    }

    /** The looks in such a window; null unless they change. */
    public @Nullable CellMap looksIn(Window window, @Nullable CellMap added) {
        return range == null
                ? null
                : new CellMap(
                        window.region(),
                        range.map(added == null ? window.measurable() : NoiseFloor.measurable(window, added)));
    }
}
