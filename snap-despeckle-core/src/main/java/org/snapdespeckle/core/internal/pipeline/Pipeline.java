package org.snapdespeckle.core.internal.pipeline;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.analysis.CellMap;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.MaskedPixels;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;
import org.snapdespeckle.core.internal.stage.DarkPixelLift;
import org.snapdespeckle.core.internal.stage.GapFill;
import org.snapdespeckle.core.internal.stage.LooksEqualiser;
import org.snapdespeckle.core.internal.stage.NoiseOffset;
import org.snapdespeckle.core.internal.stage.RadiometricCorrection;
import org.snapdespeckle.core.internal.stage.Stage;
import org.snapdespeckle.core.internal.stage.Upsampler;

/**
 * Takes a block of any kind of input through the stages, the estimator, and the stages again in reverse.
 *
 * @param channels they share their grid, halo and overlap
 * @param sharedTargets whether a target in one channel is one in all, as in the projections of a matrix
 */
public record Pipeline(List<Channel> channels, boolean sharedTargets) implements Serializable {
    public static Pipeline of(Channel... channels) {
        return new Pipeline(List.of(channels), false);
    }

    /** The stages in their order. The mask is made before them, when the pixels are read. */
    private static List<Stage> stages(BandAnalysis band, RadiometricCorrection radiometry, Reading reading) {
        CellMap noise = reading.isWide() ? band.noiseIn(reading.surroundings()) : null;
        CellMap looks = band.looksIn(reading.surroundings(), noise);
        Speckle speckle = band.speckle();
        return List.of(
                noise == null ? Stage.NONE : new NoiseOffset(noise.over(reading.seen()), speckle.looks()),
                radiometry.stage(band.roughestSpeckle()),
                new DarkPixelLift(band.roughestSpeckle()),
                new GapFill(),
                radiometry.pointTargets(band.roughestSpeckle()),
                looks == null ? Stage.NONE : LooksEqualiser.of(looks, reading.seen(), speckle.looks()));
    }

    /** The filtered block of each channel, as the band's own intensities. Gaps and targets hold the input. */
    public List<Window> filter(Source source, Region block, Estimator estimator) {
        MultilookGrid grid = channels.get(0).analysis().grid();
        List<Reading> readings = Reading.of(analyses(), source, cellsFor(source.bounds(), block), NoiseOffset.MARGIN);
        if (readings.stream().noneMatch(reading -> reading.pixels().hasSignal(block))) {
            return each(k -> unchanged(readings.get(k).pixels(), block));
        }
        List<Pass> passes = passes(readings);
        List<Plane> estimates =
                new ArrayList<>(estimator.estimate(each(k -> passes.get(k).seen())));
        for (int stage = passes.get(0).stages.size() - 1; stage >= 0; stage--) {
            for (int k = 0; k < channels.size(); k++) {
                estimates.set(k, passes.get(k).inverse(stage, estimates.get(k)));
            }
            shareTargets(each(k -> passes.get(k).seen()));
        }
        List<Window> pixels = each(k -> Upsampler.apply(
                grid,
                passes.get(k).seen().with(estimates.get(k)),
                readings.get(k).pixels(),
                block));
        shareTargets(pixels);
        return each(k -> deliver(pixels.get(k), readings.get(k).pixels()));
    }

    /** The cells that the estimator sees for a block; {@link NoiseOffset#MARGIN} more where noise is added back. */
    public Region cellsFor(Region band, Region block) {
        Channel first = channels.get(0);
        return Upsampler.cellsFor(first.analysis().grid(), band, block).grown(first.halo());
    }

    /** Some cells of each channel as the estimator would see them. */
    public List<Window> seen(Source source, Region cells) {
        List<Reading> readings = Reading.of(analyses(), source, cells, 0);
        return passes(readings).stream().map(Pass::seen).toList();
    }

    private List<BandAnalysis> analyses() {
        return channels.stream().map(Channel::analysis).toList();
    }

    private List<Pass> passes(List<Reading> readings) {
        return each(k -> new Pass(channels.get(k).analysis(), channels.get(k).radiometry(), readings.get(k)));
    }

    /** Some cells of a band as an estimator would see them. */
    public static Window prepared(BandAnalysis analysis, IntensitySource band, Region cells) {
        Reading reading = Reading.of(List.of(analysis), Source.of(List.of(band)), cells, 0)
                .get(0);
        return new Pass(analysis, new RadiometricCorrection(1, 0), reading).seen();
    }

    /** A channel's stages, the window that each was given, and last the one for the estimator. */
    private static final class Pass {
        private final List<Stage> stages;
        private final List<Window> windows = new ArrayList<>();

        Pass(BandAnalysis band, RadiometricCorrection radiometry, Reading reading) {
            stages = stages(band, radiometry, reading);
            windows.add(reading.surroundings().part(reading.seen()));
            for (Stage stage : stages) {
                windows.add(stage.forward(windows.get(windows.size() - 1)));
            }
        }

        Window seen() {
            return windows.get(stages.size());
        }

        Plane inverse(int stage, Plane estimate) {
            return stages.get(stage).inverse(windows.get(stage), estimate);
        }
    }

    private <T> List<T> each(IntFunction<T> ofChannel) {
        return IntStream.range(0, channels.size()).mapToObj(ofChannel).toList();
    }

    private void shareTargets(List<Window> windows) {
        if (sharedTargets) {
            Mask all = windows.get(0).mask();
            windows.forEach(window -> window.mask().forEach(Mask.Kind.TARGET, all::markTarget));
            windows.forEach(window -> all.forEach(Mask.Kind.TARGET, window.mask()::markTarget));
        }
    }

    private static Window unchanged(MaskedPixels pixels, Region block) {
        return new Window(block, pixels.raw().part(pixels.region(), block), Mask.gaps(block.width(), block.height()));
    }

    private static Window deliver(Window estimate, MaskedPixels pixels) {
        Region block = estimate.region();
        if (!pixels.hasSignal(block)) {
            return unchanged(pixels, block);
        }
        Plane out = estimate.values();
        for (int y = 0; y < out.height(); y++) {
            denormalise(out.row(y), pixels.levels().median());
        }
        int left = block.x() - pixels.region().x();
        int top = block.y() - pixels.region().y();
        estimate.mask().forEachKept((x, y) -> out.row(y)[x] = pixels.raw().row(top + y)[left + x]);
        return estimate;
    }

    private static void denormalise(float[] row, float median) {
        for (int x = 0; x < row.length; x++) {
            row[x] = Math.min(row[x] * median, Float.MAX_VALUE);
        }
    }
}
