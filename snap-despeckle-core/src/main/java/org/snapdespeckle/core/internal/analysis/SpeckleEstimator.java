package org.snapdespeckle.core.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Grain;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Finds looks and correlation from the variogram of amplitude on a scene's flattest ground.
 *
 * <p>The sample is cut into cells. A cell counts as flat when its <em>neighbours</em> vary little: choosing by its own
 * variance would pick lucky draws of speckle and overstate the looks. What texture remains there
 * is separated from the speckle by {@link VariogramFit}, and waves by {@link Swell}.
 */
public final class SpeckleEstimator {
    /**
     * Which cells count as flat, and when they are enough.
     *
     * @param fewest cells, below which nothing is measured
     * @param enough cells, which are taken even if the share gives fewer; half of them make a sure estimate
     * @param share of all cells; most scenes have that much water or fields
     * @param outlier a chosen cell whose own variation is this far above the others' holds an edge or a target
     * @param textured with this much more variation than its speckle explains, the flattest ground is not flat
     */
    private record Thresholds(int fewest, int enough, double share, double outlier, double textured) {}

    private static final Thresholds THRESHOLDS = new Thresholds(4, 24, 0.15, 1.5, 1.25);
    private static final int MOST_SPECTRA = 32;

    private SpeckleEstimator() {}

    private record Ranked(Cell cell, double surroundings, Plane window, int left, int top) {
        /** The larger square around this cell, if it has no gap. */
        Stream<Plane> square() {
            int x = Math.min(Math.max(0, left - Cell.SIDE / 2), window.width() - Swell.SIDE);
            int y = Math.min(Math.max(0, top - Cell.SIDE / 2), window.height() - Swell.SIDE);
            Plane square = window.window(x, y, Swell.SIDE, Swell.SIDE);
            float sum = 0;
            for (float value : square.toArray()) {
                sum += value;
            }
            return x >= 0 && y >= 0 && Float.isFinite(sum) ? Stream.of(square) : Stream.empty();
        }
    }

    static Optional<Estimate> in(List<Window> windows) {
        return estimate(windows.stream().map(Window::measurable).toList());
    }

    /** The speckle in windows of intensity, in which invalid pixels are not finite; empty without flat ground. */
    public static Optional<Speckle> speckleIn(List<Plane> windows) {
        return estimate(windows).map(Estimate::speckle);
    }

    static Optional<Estimate> estimate(List<Plane> windows) {
        List<Ranked> ranked = new ArrayList<>();
        windows.forEach(window -> rank(window, ranked));
        List<Ranked> flat = flatCells(ranked);
        if (flat.size() < THRESHOLDS.fewest) {
            return Optional.empty();
        }
        Optional<Swell> swell = Swell.in(Selection.evenly(flat, MOST_SPECTRA).stream()
                .flatMap(Ranked::square)
                .toList());
        Cell mean = swell.map(Swell::floor)
                .orElseGet(() -> Cell.mean(flat.stream().map(Ranked::cell).toList()));
        double roughLooks = Speckle.looksOf(mean.variogramX()[2]);
        VariogramFit x = VariogramFit.of(mean.variogramX(), roughLooks);
        VariogramFit y = VariogramFit.of(mean.variogramY(), roughLooks);
        double sill = (x.sill() + y.sill()) / 2;
        return Optional.of(new Estimate(
                new Speckle(Speckle.looksOf(sill), x.correlation(), y.correlation(), grain(mean, x, y, roughLooks)),
                flat.size() >= THRESHOLDS.enough / 2 && mean.variation() <= THRESHOLDS.textured * sill,
                swell.map(Swell::share).orElse(0.0),
                mean.tail()));
    }

    /** What the fits along the axes leave unexplained. */
    private static Grain grain(Cell mean, VariogramFit x, VariogramFit y, double looks) {
        Speckle model = new Speckle(looks, x.correlation(), y.correlation());
        double sill = (x.sill() + y.sill()) / 2;
        double diagonal = sill * (1 - model.amplitudeCorrelation(1, 1)) + Math.hypot(x.slope(), y.slope());
        return new Grain(
                (diagonal - mean.falling()) / sill,
                (diagonal - mean.rising()) / sill,
                1 - model.amplitudeCorrelation(2, 0) + (2 * x.slope() - mean.variogramX()[1]) / x.sill(),
                1 - model.amplitudeCorrelation(0, 2) + (2 * y.slope() - mean.variogramY()[1]) / y.sill());
    }

    private static List<Ranked> flatCells(List<Ranked> ranked) {
        ranked.sort(Comparator.comparingDouble(Ranked::surroundings));
        int count = Math.min(ranked.size(), Math.max(THRESHOLDS.enough, (int) (THRESHOLDS.share * ranked.size())));
        List<Ranked> cells = ranked.subList(0, count).stream()
                .sorted(Comparator.comparingDouble(one -> one.cell.variation()))
                .toList();
        if (cells.isEmpty()) {
            return cells;
        }
        double limit = THRESHOLDS.outlier * cells.get(count / 3).cell.variation();
        return cells.stream().filter(one -> one.cell.variation() <= limit).toList();
    }

    private static void rank(Plane window, List<Ranked> ranked) {
        int columns = window.width() / Cell.SIDE;
        int rows = window.height() / Cell.SIDE;
        @Nullable Cell[] cells = new Cell[columns * rows];
        for (int k = 0; k < cells.length; k++) {
            cells[k] = Cell.measure(window, k % columns * Cell.SIDE, k / columns * Cell.SIDE);
        }
        for (int k = 0; k < cells.length; k++) {
            Cell cell = cells[k];
            if (cell == null) {
                continue;
            }
            double sum = 0;
            int count = 0;
            for (int y = Math.max(0, k / columns - 1); y <= Math.min(rows - 1, k / columns + 1); y++) {
                for (int x = Math.max(0, k % columns - 1); x <= Math.min(columns - 1, k % columns + 1); x++) {
                    Cell neighbour = cells[y * columns + x];
                    if (neighbour != null && y * columns + x != k) {
                        sum += StrictMath.log(neighbour.variation());
                        count++;
                    }
                }
            }
            ranked.add(new Ranked(
                    cell,
                    count == 0 ? Double.MAX_VALUE : sum / count,
                    window,
                    k % columns * Cell.SIDE,
                    k / columns * Cell.SIDE));
        }
    }
}
