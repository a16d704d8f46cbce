package org.snapdespeckle.core.internal.group.interferogram;

import java.util.Collections;
import java.util.List;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.group.Plan;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.pipeline.Channel;
import org.snapdespeckle.core.internal.pipeline.Pipeline;
import org.snapdespeckle.core.internal.pipeline.Source;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.stage.RadiometricCorrection;
import org.snapdespeckle.core.internal.tiling.BlockGrid;

/**
 * Filters an interferogram's phase, keeps its magnitude, and estimates its coherence.
 *
 * @param analysis of the magnitude, with the interferogram's looks
 * @param bands how many the interferogram came in
 * @param minCoherence below it, i and q become no-data
 */
record InterferogramPlan(BandAnalysis analysis, PhaseInference inference, int bands, float minCoherence)
        implements Plan {
    private static final BlockFilter KEPT = new Kept();

    /** What becomes of the magnitude. Its margins are those that the fringes need. */
    private record Kept() implements BlockFilter {
        /** With the overlap, a block's window is a multiple of the network's. */
        @Override
        public int halo() {
            return 28;
        }

        @Override
        public int overlap() {
            return 8;
        }

        @Override
        public RadiometricCorrection restoration() {
            return RadiometricCorrection.NONE;
        }

        @Override
        public Plane apply(Plane intensity, Plane certainty) {
            return intensity;
        }
    }

    static Pipeline pipeline(BandAnalysis magnitude) {
        Channel phase = new Channel(magnitude.companion(), KEPT);
        return Pipeline.of(new Channel(magnitude, KEPT), phase, phase, phase);
    }

    @Override
    public List<BandAnalysis> analyses() {
        return Collections.nCopies(bands, analysis);
    }

    @Override
    public List<IntensitySource> apply(List<? extends IntensitySource> parts) {
        Source source = PhaseChannels.of(parts);
        Region scene = analysis.grid().cellsOf(source.bounds());
        Pipeline pipeline = pipeline(analysis);
        return BlockGrid.together(
                source.bounds(),
                pipeline.channels().get(0).overlap(),
                3,
                block -> assemble(
                        pipeline.filter(source, block, channels -> estimate(channels, scene)),
                        source.pixels().apply(block).get(0)));
    }

    private List<Plane> estimate(List<Window> channels, Region scene) {
        Plane magnitude = channels.get(0).values();
        Plane offset = magnitude.filled(PhaseChannels.OFFSET);
        ComplexPlane estimate = inference
                .apply(Patch.of(channels, scene))
                .map(part -> part.window(0, 0, magnitude.width(), magnitude.height()));
        Plane coherence = estimate.magnitude();
        ComplexPlane phasor = estimate.map(part -> part.dividedBy(coherence).plus(1, offset));
        return List.of(magnitude, phasor.real(), phasor.imaginary(), coherence);
    }

    /** Turns the filtered channels into i, q and coherence, in place. */
    private List<Plane> assemble(List<Window> channels, Plane magnitude) {
        Plane coherence = channels.get(3).values();
        Plane real = channels.get(1).values();
        Plane imaginary = channels.get(2).values();
        for (int y = 0; y < real.height(); y++) {
            assemble(magnitude.row(y), real.row(y), imaginary.row(y), coherence.row(y));
        }
        List<Plane> out = List.of(real, imaginary, coherence);
        // Fill has one magnitude and one phase. Either alone can be measured.
        channels.get(0).mask().forEach(Mask.Kind.GAP, (x, y) -> {
            if (channels.get(1).mask().at(x, y) == Mask.Kind.GAP
                    && Float.isFinite(magnitude.row(y)[x])) {
                out.forEach(band -> band.row(y)[x] = Encoding.NO_DATA);
            }
        });
        return out;
    }

    private void assemble(float[] magnitude, float[] real, float[] imaginary, float[] coherence) {
        for (int x = 0; x < real.length; x++) {
            if (Float.isFinite(magnitude[x])) {
                float i = real[x] - PhaseChannels.OFFSET + 1e-12f;
                float q = imaginary[x] - PhaseChannels.OFFSET;
                float length = (float) Math.sqrt(i * i + q * q);
                coherence[x] = Math.max(PhaseInference.LEAST_COHERENCE, Math.min(coherence[x], 1));
                boolean masked = coherence[x] < minCoherence;
                real[x] = masked ? Encoding.NO_DATA : i / length * magnitude[x];
                imaginary[x] = masked ? Encoding.NO_DATA : q / length * magnitude[x];
            } else {
                real[x] = magnitude[x];
                imaginary[x] = magnitude[x];
                coherence[x] = magnitude[x];
            }
        }
    }
}
