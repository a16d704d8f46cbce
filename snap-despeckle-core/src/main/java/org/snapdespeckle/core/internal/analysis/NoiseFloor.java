package org.snapdespeckle.core.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.snapdespeckle.core.internal.mask.DarkPixels;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Measures the noise N that was subtracted from the signal S, where the data show it.
 *
 * <p>Subtraction leaves {@code (S + N) speckle - N}, and what would be negative is kept or clipped; coarse quantisation
 * is alike. That predicts three things of a cell, and noise is found only where all hold. Clipped pixels lie scattered.
 * Around them, the mean difference between independent pixels is proportional to {@code S + N}, which gives N. And they
 * are as many as the gamma law puts below N, which limits it.
 */
public final class NoiseFloor {
    /**
     * What counts as evidence.
     *
     * @param groups of clipped pixels that a cell has at least; a speck of shadow or a stump of a seam makes fewer
     * @param significance the least N as a share of S. Less hardly changes the speckle, and texture can feign it.
     * @param slack how much more N the spread may show than the number of clipped pixels, which resampling lowers
     * @param unnoticed the share of clipped pixels that a cell may have without showing any
     * @param safety what N is multiplied by, since too much is nearly harmless and too little leaves dark ground rough
     */
    private record Thresholds(int groups, double significance, double slack, double unnoticed, float safety) {}

    private static final Thresholds THRESHOLDS = new Thresholds(5, 0.25, 1.5, 0.005, 1.15f);
    private static final int SIDE = CellField.SIDE;
    private static final int RADIUS = 5;
    private static final int LAG = 3;
    private static final int PROBES = 16;

    /** The ground around one clipped pixel: its mean, the noise that its spread implies, and its clipped share. */
    private record Probe(double level, double noise, double share) {}

    private final Plane window;
    private final Mask mask;
    private final Speckle speckle;
    private final double meanDifference;

    /** The share of pixels that speckle alone makes so dark. */
    private final double natural;

    private NoiseFloor(Plane window, Mask mask, double looks) {
        this.window = window;
        this.mask = mask;
        speckle = new Speckle(looks, 0, 0);
        // Gini's mean difference of a gamma variable of unit mean.
        meanDifference = 2 * speckle.amplitudeMean() / Math.sqrt(Math.PI * looks);
        natural = speckle.probabilityBelow(DarkPixels.DEPTH);
    }

    /** Measures a window whose gaps are invalid. Each cell counts by its groups of clipped pixels. */
    public static CellField in(Plane window, Mask mask, double looks) {
        return new CellField(
                window,
                mask.has(Mask.Kind.CLIPPED)
                        ? new NoiseFloor(window, mask, looks)::measure
                        : (left, top) -> CellField.Reading.NONE);
    }

    /**
     * What is added back in each cell. Where a cell and its neighbours show none, the scene's noise holds, but never so
     * much that it would have shown.
     */
    public static Plane lift(Plane window, Mask mask, double looks, float ofScene) {
        double quantile = new Speckle(looks, 0, 0).quantile(THRESHOLDS.unnoticed);
        Plane prior = CellField.each(
                window,
                (left, top) ->
                        ofScene == 0 ? 0 : Math.min(ofScene, darkest(window, left, top) * quantile / (1 - quantile)));
        Plane cells = in(window, mask, looks).smoothed(Blur.box(1), prior, 0.5f);
        for (int y = 0; y < cells.height(); y++) {
            Rows.scale(THRESHOLDS.safety, cells.row(y), cells.row(y));
        }
        return cells;
    }

    private static double darkest(Plane window, int left, int top) {
        Squares squares = new Squares();
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                squares.add(x, y, window.row(top + y)[left + x]);
            }
        }
        return Math.max(0, squares.least());
    }

    private CellField.Reading measure(int left, int top) {
        List<int[]> clipped = new ArrayList<>();
        int groups = 0;
        float least = 0;
        for (int y = top; y < top + SIDE; y++) {
            for (int x = left; x < left + SIDE; x++) {
                if (mask.at(x, y) == Mask.Kind.CLIPPED) {
                    clipped.add(new int[] {x, y});
                    groups += isClipped(x - 1, y) || isClipped(x, y - 1) ? 0 : 1;
                    least = Math.min(least, window.row(y)[x]);
                }
            }
        }
        if (groups < THRESHOLDS.groups || clipped.size() < 2 * natural * SIDE * SIDE) {
            return CellField.Reading.NONE;
        }
        List<Probe> probes = new ArrayList<>();
        for (int k = 0; k < clipped.size(); k += (clipped.size() + PROBES - 1) / PROBES) {
            Probe probe = probe(clipped.get(k)[0], clipped.get(k)[1]);
            if (Double.isFinite(probe.noise)) {
                probes.add(probe);
            }
        }
        if (probes.isEmpty()) {
            return CellField.Reading.NONE;
        }
        double level = median(probes, Probe::level);
        double share = median(probes, Probe::share);
        // Clipping narrows the spread, by about the share of the clipped pixels.
        double spread = median(probes, Probe::noise) * (least < 0 ? 1 : 1 + share);
        double noise = Math.max(-least, Math.min(spread, THRESHOLDS.slack * Math.abs(level) * noiseThatClips(share)));
        return noise > THRESHOLDS.significance * level
                ? new CellField.Reading((float) noise, groups - THRESHOLDS.groups + 1)
                : CellField.Reading.NONE;
    }

    /** The noise that clips this share of the pixels, as a multiple of the mean of what is left. */
    private double noiseThatClips(double share) {
        double cut = speckle.quantile(Math.min(share, 0.9));
        return cut / speckle.meanAbove(cut);
    }

    private boolean isClipped(int x, int y) {
        return x >= 0 && y >= 0 && mask.at(x, y) == Mask.Kind.CLIPPED;
    }

    private Probe probe(int centreX, int centreY) {
        int left = Math.max(0, centreX - RADIUS);
        int right = Math.min(centreX + RADIUS, window.width() - 1);
        int top = Math.max(0, centreY - RADIUS);
        int bottom = Math.min(centreY + RADIUS, window.height() - 1);
        double sum = 0;
        double differences = 0;
        int count = 0;
        for (int y = top; y <= bottom - LAG; y++) {
            float[] row = window.row(y);
            float[] below = window.row(y + LAG);
            for (int x = left; x <= right - LAG; x++) {
                double four = (double) row[x] + row[x + LAG] + below[x] + below[x + LAG];
                if (Double.isFinite(four)) {
                    sum += four / 4;
                    differences += (Math.abs(row[x] - below[x + LAG]) + Math.abs(row[x + LAG] - below[x])) / 2;
                    count++;
                }
            }
        }
        // The pixel at the centre was chosen for being clipped, so it does not count.
        int dark = -1;
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                boolean low = window.row(y)[x] <= DarkPixels.DEPTH * sum / count && mask.at(x, y) != Mask.Kind.GAP;
                dark += low || isClipped(x, y) ? 1 : 0;
            }
        }
        double share = dark / (double) ((right - left + 1) * (bottom - top + 1));
        return new Probe(sum / count, (differences / meanDifference - sum) / count, share);
    }

    private static double median(List<Probe> probes, ToDoubleFunction<Probe> part) {
        return probes.stream().mapToDouble(part).sorted().toArray()[probes.size() / 2];
    }
}
