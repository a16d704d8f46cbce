package org.snapdespeckle.core.internal.analysis;

import java.util.List;
import java.util.OptionalDouble;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;
import org.snapdespeckle.core.internal.stage.Stabiliser;

/**
 * Finds a band's model from a fixed sample: first the grid, then the subtracted noise, then whether the looks change.
 *
 * @param sample on the model's grid, and stabilised
 */
public record BandAnalysis(BandModel model, SceneSample sample) {
    /**
     * What a survey is told.
     *
     * @param looks what the user gave
     * @param nominalLooks what the product's metadata says; used only when the scene does not tell
     */
    public record Brief(Corrections corrections, OptionalDouble looks, OptionalDouble nominalLooks) {}

    /** A band's sample on some grid, and the speckle there. */
    private record View(MultilookGrid grid, SceneSample sample, Lifted lifted) {}

    /** A band on its own pixels. */
    private record Band(IntensitySource source, Brief brief, float saturation, View own) {
        static Band of(IntensitySource source, Brief brief) {
            SceneSample sample = SceneSample.of(source);
            float saturation = Saturation.in(sample.windows());
            Lifted lifted = Lifted.of(sample.windows(), sample.median(), saturation, brief);
            return new Band(source, brief, saturation, new View(MultilookGrid.NATIVE, sample, lifted));
        }

        View on(MultilookGrid grid) {
            if (grid.equals(MultilookGrid.NATIVE)) {
                return own;
            }
            SceneSample sample = SceneSample.of(grid.coarsen(source, own.sample.median()));
            return new View(grid, sample, lift(sample.windows()));
        }

        Lifted lift(List<Plane> windows) {
            return Lifted.of(windows, own.sample.median(), saturation, brief);
        }
    }

    public static BandAnalysis of(IntensitySource source, Brief brief) {
        Band band = Band.of(source, brief);
        MultilookGrid grid = Resampling.grid(
                Saturation.masked(band.own.sample.windows(), band.saturation), band.own.lifted.estimate());
        if (!brief.corrections.coarseGrid()) {
            return of(band, band.own, !grid.equals(MultilookGrid.NATIVE));
        }
        // Smooth texture can pass for enlarged speckle, but it does not become speckle on the coarse grid.
        View coarse = band.on(grid);
        return of(band, coarse.lifted.estimate().filter(Resampling::isOrdinary).isPresent() ? coarse : band.own, false);
    }

    /** Surveys a band that is co-registered with another, and shares its grid. */
    public static BandAnalysis beside(BandModel other, IntensitySource source, Brief brief) {
        Band band = Band.of(source, brief);
        return of(band, band.on(other.grid()), false);
    }

    private static BandAnalysis of(Band band, View view, boolean tooFine) {
        Brief brief = band.brief;
        MultilookGrid grid = view.grid;
        Lifted lifted = view.lifted;
        // Averaging adds looks, and users are told those of the pixels that they have.
        double gain = 1;
        if (!grid.equals(MultilookGrid.NATIVE)) {
            Lifted fine = band.lift(
                    band.own.sample.windows().stream().map(grid::decimate).toList());
            gain = fine.estimate().isPresent() ? Math.max(1, lifted.looks() / fine.looks()) : 1;
        }
        LooksDecision verdict =
                LooksDecision.of(lifted.estimate(), gain, brief, LooksDecision.Obstacle.of(tooFine, band.saturation));
        LooksRange range = brief.corrections.localLooks() && verdict.origin() == SpeckleStatistics.Origin.ESTIMATED
                ? LooksRange.among(lifted.windows(), verdict.speckle()).orElse(null)
                : null;
        Speckle speckle = range == null ? verdict.speckle() : verdict.speckle().withLooks(range.typical());
        Stabiliser stabiliser = new Stabiliser(
                band.own.sample.median(),
                speckle.looks(),
                brief.corrections.noiseFloor(),
                (float) lifted.noise(),
                range,
                band.saturation);
        SpeckleStatistics statistics = new SpeckleStatistics(
                brief.looks.orElse(speckle.looks() / gain),
                ofPixels(speckle.correlationX(), grid.stepX()),
                ofPixels(speckle.correlationY(), grid.stepY()),
                verdict.origin(),
                verdict.warnings(),
                new SpeckleStatistics.Findings(
                        lifted.noise(),
                        range == null ? 0 : range.fewest() / gain,
                        range == null ? 0 : range.most() / gain,
                        grid.stepX(),
                        grid.stepY()));
        SceneSample seen = range != null || lifted.noise() > 0 ? view.sample.map(stabiliser::apply) : view.sample;
        return new BandAnalysis(new BandModel(statistics, grid, stabiliser, speckle, seen.median()), seen);
    }

    /** The correlation of neighbouring pixels, from that of neighbouring cells. */
    private static double ofPixels(double correlation, int step) {
        return StrictMath.pow(correlation, 1.0 / (step * step));
    }
}
