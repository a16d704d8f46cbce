package org.snapdespeckle.core.internal.method;

import java.util.Arrays;
import java.util.List;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.mask.Levels;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.pipeline.Pipeline;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;
import org.snapdespeckle.core.internal.stage.DarkPixelLift;
import org.snapdespeckle.core.internal.tiling.BlockGrid;
import org.snapdespeckle.core.quality.SpeckleSimulator;

/** What a method may learn from: a band's speckle and a bounded sample of its pixels. */
public final class BandSample {
    private static final int SIMULATED_SIDE = 160;
    private static final Blur CLIPPED_GROUND = Blur.box(7);

    /** Four times the share of single-look speckle that is as dark as a clipped pixel. */
    private static final double MOST_CLIPPED = 0.1;

    private final IntensitySource band;
    private final BandAnalysis analysis;

    /** Pixels as {@link BlockFilter#apply} gets them. */
    public record Excerpt(Plane intensity, Plane certainty) {
        /** At most so many rows of this window. */
        public Excerpt firstRows(int most) {
            int rows = Math.min(most, intensity.height());
            return new Excerpt(
                    intensity.window(0, 0, intensity.width(), rows), certainty.window(0, 0, intensity.width(), rows));
        }
    }

    public BandSample(IntensitySource band, BandAnalysis analysis) {
        this.band = band;
        this.analysis = analysis;
    }

    public Speckle speckle() {
        return analysis.speckle();
    }

    /**
     * Up to {@code most} windows spread over the scene, of 1 to 256 pixels a side. There are none when the sample
     * met no valid pixel.
     */
    public List<Excerpt> windows(int most) {
        return analysis.sampled().stream().limit(most).map(this::unclipped).toList();
    }

    /** A region that the user chose; of a large one, the central 512 x 512 pixels. */
    public Excerpt window(Region region) {
        if (!band.bounds().contains(region)) {
            throw new DespeckleException("The region " + region + " reaches beyond the band, which is " + band.width()
                    + " x " + band.height() + " pixels");
        }
        int width = Math.min(region.width(), BlockGrid.SIZE);
        int height = Math.min(region.height(), BlockGrid.SIZE);
        Region centre = new Region(
                region.x() + (region.width() - width) / 2, region.y() + (region.height() - height) / 2, width, height);
        return cells(analysis.grid().cellsOf(centre));
    }

    /** A square of pure, {@linkplain Speckle#isotropic isotropic} speckle; always the same. */
    public static Excerpt simulatedFlatGround(Speckle speckle) {
        float[] ones = new float[SIMULATED_SIDE * SIMULATED_SIDE];
        Arrays.fill(ones, 1);
        IntensitySource flat = new SpeckleSimulator(
                        speckle.looks(), speckle.isotropic().correlationX(), 0)
                .apply(IntensitySource.of(SIMULATED_SIDE, SIMULATED_SIDE, ones), 0);
        Plane pixels = Plane.of(SIMULATED_SIDE, SIMULATED_SIDE, flat.read(flat.bounds()));
        Window seen = new DarkPixelLift(speckle).forward(Window.of(pixels.bounds(), pixels, Levels.UNIT));
        return new Excerpt(seen.values(), seen.mask().certainty());
    }

    /** Ground with many clipped pixels has too little variance even after its correction, so it counts as a gap. */
    private Excerpt unclipped(Region cells) {
        Window seen = Pipeline.prepared(analysis, band, cells);
        Plane clipped = seen.values().blank();
        seen.mask().forEach(Mask.Kind.CLIPPED, (x, y) -> clipped.row(y)[x] = 1);
        return new Excerpt(
                seen.values(),
                seen.mask()
                        .certainty()
                        .combine(CLIPPED_GROUND.apply(clipped), (own, share) -> share > MOST_CLIPPED ? 0 : own));
    }

    private Excerpt cells(Region cells) {
        Window seen = Pipeline.prepared(analysis, band, cells);
        return new Excerpt(seen.values(), seen.mask().certainty());
    }
}
