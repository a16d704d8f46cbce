package org.snapdespeckle.core.internal.pipeline;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.SpeckleStatistics.Origin;
import org.snapdespeckle.core.internal.analysis.BandModel;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.PairFilter;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Windows;
import org.snapdespeckle.core.internal.speckle.Speckle;
import org.snapdespeckle.core.internal.stage.Conditioned;
import org.snapdespeckle.core.internal.stage.RadiometricCorrection;

/**
 * A method with the steps that all methods share around it: conditioning before, restoration after.
 *
 * @param median the scene's median intensity
 */
public record WindowFilter(BlockFilter filter, RadiometricCorrection restoration, Speckle speckle, float median)
        implements Serializable {
    public static WindowFilter of(BlockFilter filter, BandModel model, float median) {
        // With guessed looks, nothing tells a filter's bias from chance: all local power is restored.
        Origin origin = model.statistics().origin();
        boolean guessed = origin == Origin.METADATA || origin == Origin.FALLBACK;
        RadiometricCorrection restoration =
                guessed ? new RadiometricCorrection(filter.restoration().sigma(), 0) : filter.restoration();
        return new WindowFilter(filter, restoration, model.speckle(), median);
    }

    /** The margin that a window needs around the pixels that are wanted. */
    public int halo() {
        return filter.halo() + restoration.halo();
    }

    /** Filters a window of a band's own values and returns it without its halo. Invalid pixels pass unchanged. */
    public Plane apply(Plane raw) {
        return run(raw, null);
    }

    /** The same, but the method sees the ratio to a positive guide, which is multiplied back before restoration. */
    public Plane applyToRatio(Plane raw, Plane guide) {
        return run(raw, guide);
    }

    /** Filters the same window of two bands. Where the other band has a gap, each is filtered by itself. */
    public static List<Plane> together(PairFilter pair, List<WindowFilter> filters, List<Plane> raw) {
        if (!raw.stream().allMatch(WindowFilter::hasSignal)) {
            return List.of(filters.get(0).apply(raw.get(0)), filters.get(1).apply(raw.get(1)));
        }
        List<Conditioned> windows =
                List.of(filters.get(0).condition(raw.get(0)), filters.get(1).condition(raw.get(1)));
        List<Plane> estimates =
                pair.together(windows.get(0).positive(), windows.get(1).positive());
        List<Plane> out = new ArrayList<>();
        for (int k = 0; k < 2; k++) {
            WindowFilter own = filters.get(k);
            own.replaceWhereAlone(windows.get(k), windows.get(1 - k).certainty(), estimates.get(k));
            out.add(own.finish(Windows.inset(raw.get(k), own.halo()), windows.get(k), estimates.get(k), null));
        }
        return out;
    }

    private void replaceWhereAlone(Conditioned window, Plane otherCertainty, Plane estimate) {
        Plane alone = null;
        for (int y = 0; y < estimate.height(); y++) {
            float[] own = window.certainty().row(y);
            float[] other = otherCertainty.row(y);
            for (int x = Arrays.mismatch(own, other); x >= 0 && x < own.length; x++) {
                if (own[x] > other[x]) {
                    alone = alone == null ? filter.apply(window.positive(), window.certainty()) : alone;
                    estimate.row(y)[x] = alone.row(y)[x];
                }
            }
        }
    }

    private Plane run(Plane raw, @Nullable Plane guide) {
        Plane out = Windows.inset(raw, halo());
        if (!hasSignal(out)) {
            return out;
        }
        Conditioned window = condition(guide == null ? raw : raw.dividedBy(guide));
        return finish(out, window, filter.apply(window.positive(), window.certainty()), guide);
    }

    private Conditioned condition(Plane raw) {
        return Conditioned.of(raw, median, speckle, !restoration.equals(RadiometricCorrection.NONE));
    }

    /** Restores power to the filter's result, and writes it over the input pixels that are not kept. */
    private Plane finish(Plane out, Conditioned window, Plane filtered, @Nullable Plane guide) {
        int halo = halo();
        Plane estimate = withoutFilterHalo(filtered);
        Plane power = withoutFilterHalo(window.power());
        if (guide != null) {
            Plane factor = withoutFilterHalo(guide);
            estimate = estimate.times(factor);
            power = power.times(factor);
        }
        restoration.apply(power, estimate, speckle);
        int margin = restoration.halo();
        for (int y = 0; y < out.height(); y++) {
            deliver(estimate.row(y + margin), margin, window.kept().row(y + halo), halo, out.row(y));
        }
        return out;
    }

    private Plane withoutFilterHalo(Plane window) {
        return Windows.inset(window, filter.halo());
    }

    private void deliver(float[] estimate, int estimateStart, float[] kept, int keptStart, float[] out) {
        for (int x = 0; x < out.length; x++) {
            if (kept[x + keptStart] == 0) {
                float value = estimate[x + estimateStart] * median;
                out[x] = value > Float.MAX_VALUE ? Float.MAX_VALUE : value;
            }
        }
    }

    private static boolean hasSignal(Plane window) {
        for (int y = 0; y < window.height(); y++) {
            for (float value : window.row(y)) {
                if (value > 0 && Float.isFinite(value)) {
                    return true;
                }
            }
        }
        return false;
    }
}
