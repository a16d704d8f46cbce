package org.snapdespeckle.core.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.snapdespeckle.core.internal.mask.DarkPixels;
import org.snapdespeckle.core.internal.mask.Levels;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Measures the noise N that was subtracted from the signal S, where the data show it.
 *
 * <p>Subtraction leaves {@code (S + N) speckle - N}, and what would be negative is kept or clipped; coarse quantisation
 * is alike. That predicts three things of a square, and noise is found only where all hold. Clipped pixels lie
 * scattered at one floor. Around them, the mean difference between independent pixels is proportional to
 * {@code S + N}, which gives N. And they are as many as the gamma law puts below N, which limits it.
 */
public final class NoiseFloor {
    /**
     * What counts as evidence.
     *
     * @param floor clipped pixels lie within this factor of the lowest; calibration changes a floor by less in a
     *     square, and the dark pixels of a town have no such common value
     * @param groups of clipped pixels that a cell has at least; a speck of shadow or a stump of a seam makes fewer
     * @param significance the least N as a share of S. Less hardly changes the speckle, and texture can feign it.
     * @param slack how much more N the spread may show than the number of clipped pixels, which resampling lowers
     * @param mostClipped with a greater share of clipped pixels, what is left says nothing of N
     * @param safety what N is multiplied by, since too much is nearly harmless and too little leaves dark ground rough
     * @param caution the share of that which is added to measure the looks, since too much would overstate them
     * @param bright they are measured on ground that is so many times brighter than the noise
     * @param edge the quarters around a clipped pixel differ by less than this factor on one kind of ground
     */
    private record Thresholds(
            float floor,
            int groups,
            double significance,
            double slack,
            double mostClipped,
            float safety,
            float caution,
            float bright,
            double edge) {}

    /** How far around a window noise is measured, in pixels. */
    public static final int REACH = 48;

    private static final Thresholds THRESHOLDS = new Thresholds(1.05f, 5, 0.25, 1.5, 0.7, 1.15f, 0.65f, 2.5f, 4);
    private static final int SIDE = CellMap.SIDE;
    private static final int RADIUS = 5;
    private static final int LAG = 3;
    private static final int PROBES = 16;

    /** The ground around one clipped pixel: its mean, the noise that its spread implies, and its clipped share. */
    private record Probe(double level, double noise, double share) {}

    private final Plane window;
    private final Mask mask;
    private final Speckle speckle;
    private final double meanDifference;

    private NoiseFloor(Plane window, Mask mask, double looks) {
        this.window = window;
        this.mask = mask;
        speckle = new Speckle(looks, 0, 0);
        // Gini's mean difference of a gamma variable of unit mean.
        meanDifference = 2 * speckle.amplitudeMean() / Math.sqrt(Math.PI * looks);
    }

    /** Measures a window. Each square counts by its groups of clipped pixels. */
    static CellField in(Window window, double looks) {
        // Nearly all squares have too few to be looked at.
        int[][] clipped =
                new int[window.values().height() / SIDE + 1][window.values().width() / SIDE + 1];
        window.mask().forEach(Mask.Kind.CLIPPED, (x, y) -> clipped[y / SIDE][x / SIDE]++);
        NoiseFloor floor = new NoiseFloor(window.values(), window.mask(), looks);
        return new CellField(
                window.values(),
                (left, top) -> clipped[top / SIDE][left / SIDE] < THRESHOLDS.groups
                        ? CellField.Reading.NONE
                        : floor.measure(left, top));
    }

    /**
     * What is added back. Where a square and its neighbours show none, the scene's noise holds. Nowhere is it more than
     * the darkest ground of the square allows, which is more when its clipped pixels are hidden.
     */
    static CellMap map(Window window, double looks, SubtractedNoise ofScene) {
        double slack = ofScene.hidden() ? THRESHOLDS.slack * THRESHOLDS.slack : 1;
        Plane measured = in(window, looks).smoothed(Blur.box(1), ofScene.level(), 0.5f);
        NoiseFloor floor = new NoiseFloor(window.values(), window.mask(), looks);
        Plane cells = CellField.each(window.values(), (left, top) -> {
            float noise = measured.row(top / SIDE)[left / SIDE];
            return noise == 0 ? 0 : THRESHOLDS.safety * Math.min(noise, slack * floor.mostAllowed(left, top));
        });
        return new CellMap(window.region(), cells);
    }

    /** The window with noise added back, invalid where clipping or an error in the noise would falsify the looks. */
    static Plane measurable(Window window, CellMap map) {
        Plane added = map.over(window.region());
        Plane out = window.measurable().plus(THRESHOLDS.caution, added);
        Plane level = Blur.box(3).apply(window.values());
        for (int y = 0; y < out.height(); y++) {
            for (int x = 0; x < out.width(); x++) {
                if (level.row(y)[x] < THRESHOLDS.bright * added.row(y)[x]) {
                    out.row(y)[x] = Float.NaN;
                }
            }
        }
        return out;
    }

    /** More noise would have clipped more pixels of the darkest small square than it has. */
    private double mostAllowed(int left, int top) {
        Squares squares = new Squares();
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                squares.add(x, y, Math.max(0, window.row(top + y)[left + x]));
            }
        }
        return squares.darkest()
                .map(square -> {
                    int clipped = clippedIn(
                            left + square.left(), top + square.top(), Squares.SIDE, Squares.SIDE, square.mean());
                    return clipped > THRESHOLDS.mostClipped * Squares.AREA
                            ? Double.POSITIVE_INFINITY
                            : THRESHOLDS.slack * square.mean() * noiseThatClips((clipped + 0.5) / Squares.AREA);
                })
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Counts by the ground's level too, since amid many clipped pixels not each stands out from its neighbours. */
    private int clippedIn(int left, int top, int width, int height, double level) {
        int count = 0;
        for (int y = top; y < top + height; y++) {
            for (int x = left; x < left + width; x++) {
                count += isClipped(x, y) || window.row(y)[x] <= DarkPixels.DEPTH * level ? 1 : 0;
            }
        }
        return count;
    }

    private CellField.Reading measure(int left, int top) {
        List<int[]> clipped = new ArrayList<>();
        float least = Float.MAX_VALUE;
        for (int y = top; y < top + SIDE; y++) {
            for (int x = left; x < left + SIDE; x++) {
                if (isClipped(x, y)) {
                    clipped.add(new int[] {x, y});
                    least = Math.min(least, window.row(y)[x]);
                }
            }
        }
        float floor = Math.max(Levels.SILENCE, THRESHOLDS.floor * least);
        clipped.removeIf(pixel -> window.row(pixel[1])[pixel[0]] > floor);
        int groups = (int) clipped.stream()
                .filter(pixel -> !isClipped(pixel[0] - 1, pixel[1]) && !isClipped(pixel[0], pixel[1] - 1))
                .count();
        if (groups < THRESHOLDS.groups) {
            return CellField.Reading.NONE;
        }
        List<Probe> probes = new ArrayList<>();
        for (int[] pixel : Selection.evenly(clipped, PROBES)) {
            Probe probe = probe(pixel[0], pixel[1]);
            if (Double.isFinite(probe.noise) && (least < 0 || !isAtEdge(pixel[0], pixel[1]))) {
                probes.add(probe);
            }
        }
        if (4 * probes.size() < Math.min(clipped.size(), PROBES)) {
            return CellField.Reading.NONE;
        }
        double level = median(probes, Probe::level);
        double share = median(probes, Probe::share);
        // Clipping narrows the spread, by about the share of the clipped pixels.
        double spread = median(probes, Probe::noise) * (least < 0 ? 1 : 1 + share);
        double counted = Math.abs(level) * noiseThatClips(share);
        double noise = Math.max(-least, Math.min(spread, THRESHOLDS.slack * counted));
        return Math.min(spread, counted) > THRESHOLDS.significance * level
                ? new CellField.Reading((float) noise, groups - THRESHOLDS.groups + 1)
                : CellField.Reading.NONE;
    }

    /** The noise that clips this share of the pixels, as a multiple of the mean of what is left. */
    private double noiseThatClips(double share) {
        double cut = speckle.quantile(Math.min(share, THRESHOLDS.mostClipped));
        return cut / speckle.meanAbove(cut);
    }

    private boolean isClipped(int x, int y) {
        return x >= 0 && y >= 0 && mask.at(x, y) == Mask.Kind.CLIPPED;
    }

    /** At a shore, a shadow or a dark border, the spread is that of two kinds of ground. */
    private boolean isAtEdge(int centreX, int centreY) {
        double darkest = Double.MAX_VALUE;
        double brightest = 0;
        for (int corner = 0; corner < 4; corner++) {
            double sum = 0;
            for (int k = 0; k < RADIUS * RADIUS; k++) {
                int x = centreX + (corner % 2 == 0 ? -1 : 1) * (1 + k % RADIUS);
                int y = centreY + (corner / 2 == 0 ? -1 : 1) * (1 + k / RADIUS);
                sum += window.row(Math.max(0, Math.min(y, window.height() - 1)))[
                        Math.max(0, Math.min(x, window.width() - 1))];
            }
            darkest = Math.min(darkest, sum);
            brightest = Math.max(brightest, sum);
        }
        return brightest > THRESHOLDS.edge * darkest;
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
        int dark = clippedIn(left, top, right - left + 1, bottom - top + 1, sum / count) - 1;
        double share = dark / (double) ((right - left + 1) * (bottom - top + 1));
        return new Probe(sum / count, (differences / meanDifference - sum) / count, share);
    }

    private static double median(List<Probe> probes, ToDoubleFunction<Probe> part) {
        return Selection.median(probes.stream().mapToDouble(part));
    }
}
