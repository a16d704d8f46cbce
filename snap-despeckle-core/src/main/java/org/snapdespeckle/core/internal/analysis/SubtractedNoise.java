package org.snapdespeckle.core.internal.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * The noise that the sample of a scene shows to have been subtracted.
 *
 * @param level in units of the median; 0 when none shows
 * @param hidden whether resampling has taken most clipped pixels away
 * @param evidence what speaks for it, in a few words
 */
public record SubtractedNoise(float level, boolean hidden, String evidence) implements Serializable {
    static final SubtractedNoise NONE = new SubtractedNoise(0, false, "");

    /** With fewer groups of clipped pixels than a few squares hold, noise is corrected only where it shows. */
    private static final int LEAST_GROUPS = 24;

    /**
     * A sample with its noise added back.
     *
     * @param measurable invalid where it tells nothing of the looks
     */
    record Lifted(SubtractedNoise noise, List<Plane> measurable, Optional<Estimate> estimate) {
        static Lifted none(List<Window> windows, Optional<Estimate> plain) {
            return new Lifted(NONE, windows.stream().map(Window::measurable).toList(), plain);
        }
    }

    /** From the speckle that the windows show as they are, and the looks that the user gave. */
    static Lifted lift(List<Window> windows, Optional<Estimate> plain, OptionalDouble given) {
        // Subtraction widens the speckle, so both measures err towards fewer looks.
        double looks = given.orElseGet(() -> Math.max(
                plain.map(estimate -> estimate.speckle().looks()).orElse(1.0),
                ClippedLooks.in(windows).orElse(1)));
        SubtractedNoise noise = in(windows, looks);
        if (noise.level == 0) {
            return Lifted.none(windows, plain);
        }
        List<Plane> bright = new ArrayList<>();
        List<Plane> whole = new ArrayList<>();
        for (Window window : windows) {
            CellMap added = NoiseFloor.map(window, looks, noise);
            bright.add(NoiseFloor.measurable(window, added));
            whole.add(window.measurable().plus(1, added.over(window.region())));
        }
        // Bright ground shows the looks best. Without any, only the correlation is left to measure.
        Optional<Estimate> estimate = SpeckleEstimator.estimate(bright)
                .filter(Estimate::sure)
                .or(() -> SpeckleEstimator.estimate(whole).map(found -> found.withLooks(looks)));
        return new Lifted(noise, bright, estimate);
    }

    private static SubtractedNoise in(List<Window> windows, double looks) {
        List<CellField> fields = windows.stream()
                .map(window -> NoiseFloor.in(window, looks))
                .filter(field -> field.weight() > 0)
                .toList();
        double groups = fields.stream().mapToDouble(CellField::weight).sum();
        if (groups < LEAST_GROUPS) {
            return HiddenNoise.in(windows.stream().map(Window::measurable).toList())
                    .map(hidden -> new SubtractedNoise(
                            (float) hidden.level(),
                            true,
                            String.format(
                                    Locale.ROOT,
                                    "dark ground is %.1f times as rough as bright ground",
                                    hidden.roughness())))
                    .orElse(NONE);
        }
        double clipped = windows.stream()
                        .mapToDouble(w -> w.mask().count(Mask.Kind.CLIPPED))
                        .sum()
                / windows.stream().mapToInt(w -> w.region().area()).sum();
        return new SubtractedNoise(
                (float) (fields.stream().mapToDouble(f -> f.mean() * f.weight()).sum() / groups),
                false,
                String.format(
                        Locale.ROOT,
                        "%.1f%% of the pixels are clipped, and the speckle is too wide in %d dark places",
                        100 * clipped,
                        fields.stream().mapToInt(CellField::count).sum()));
    }
}
