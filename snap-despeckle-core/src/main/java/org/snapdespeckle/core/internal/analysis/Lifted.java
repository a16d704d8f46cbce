package org.snapdespeckle.core.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.snapdespeckle.core.internal.mask.Fill;
import org.snapdespeckle.core.internal.mask.Levels;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.stage.Stabiliser;

/**
 * The speckle of a sample once any subtracted noise is added back.
 *
 * @param noise its intensity, or 0 when none shows
 * @param windows with the noise, and invalid where they are clipped
 */
record Lifted(Optional<Estimate> estimate, double noise, List<Plane> windows) {
    /** Holes in the sample from which subtracted noise counts as found. */
    private static final int ENOUGH_HOLES = 24;

    static Lifted of(List<Plane> raw, float median, float saturation, BandAnalysis.Brief brief) {
        List<Plane> unclipped = Saturation.masked(
                raw.stream()
                        .map(w -> Fill.blanked(w, Levels.SILENCE * median, 1))
                        .toList(),
                saturation);
        Lifted plain = new Lifted(SpeckleEstimator.estimate(unclipped), 0, unclipped);
        Levels levels = new Levels(median, saturation);
        List<Plane> masked =
                raw.stream().map(w -> Fill.blanked(w, levels.silence(), 1)).toList();
        if (!brief.corrections().noiseFloor()) {
            return plain;
        }
        // Subtraction widens the speckle, so both measures err towards fewer looks.
        double looks = brief.looks()
                .orElseGet(() -> Math.max(
                        looksOf(plain.estimate), ClippedLooks.in(masked).orElse(1)));
        List<CellField> fields = masked.stream()
                .map(window -> NoiseFloor.in(window, Mask.of(window, levels), looks))
                .filter(field -> field.weight() > 0)
                .toList();
        double holes = fields.stream().mapToDouble(CellField::weight).sum();
        if (holes < ENOUGH_HOLES) {
            return plain;
        }
        double noise = fields.stream().mapToDouble(f -> f.mean() * f.weight()).sum() / holes;
        Stabiliser stabiliser = new Stabiliser(median, looks, true, (float) noise, null, saturation);
        List<Plane> windows = raw.stream().map(stabiliser::measurable).toList();
        // Bright ground shows the looks best.
        Optional<Estimate> estimate = SpeckleEstimator.estimate(windows).filter(Estimate::sure);
        if (estimate.isEmpty()) {
            estimate = SpeckleEstimator.estimate(Saturation.masked(
                            raw.stream().map(stabiliser::apply).toList(), saturation))
                    .map(e -> new Estimate(e.speckle().withLooks(looks), e.sure()));
        }
        return new Lifted(estimate, noise, windows);
    }

    double looks() {
        return looksOf(estimate);
    }

    private static double looksOf(Optional<Estimate> estimate) {
        return estimate.map(e -> e.speckle().looks()).orElse(1.0);
    }
}
