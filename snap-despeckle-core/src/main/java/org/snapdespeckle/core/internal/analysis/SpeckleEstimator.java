package org.snapdespeckle.core.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Finds looks and correlation from the variogram of amplitude on a scene's flattest ground.
 *
 * <p>The sample is cut into cells. A cell counts as flat when its <em>neighbours</em> vary little: choosing by its own
 * variance would pick lucky draws of speckle and overstate the looks. What texture remains there
 * is separated from the speckle by {@link VariogramFit}.
 */
public final class SpeckleEstimator {
    private static final int FEWEST_CELLS = 4;
    private static final int ENOUGH_CELLS = 24;
    private static final double FLAT_SHARE = 0.15;
    private static final double OUTLIER = 1.5;
    private static final double TEXTURED = 1.25;

    private SpeckleEstimator() {}

    private record Ranked(Cell cell, double surroundings) {}

    /** Estimates from windows of intensity, in which invalid pixels are not finite; empty without flat ground. */
    public static Optional<Estimate> estimate(List<Plane> windows) {
        List<Cell> flat = flatCells(windows);
        if (flat.size() < FEWEST_CELLS) {
            return Optional.empty();
        }
        double[] alongX = mean(flat, Cell::variogramX);
        double[] alongY = mean(flat, Cell::variogramY);
        double roughLooks = Speckle.looksOf(alongX[2]);
        VariogramFit x = VariogramFit.of(alongX, roughLooks);
        VariogramFit y = VariogramFit.of(alongY, roughLooks);
        double sill = (x.sill() + y.sill()) / 2;
        double variation = flat.stream().mapToDouble(Cell::variation).sum() / flat.size();
        return Optional.of(new Estimate(
                new Speckle(Speckle.looksOf(sill), x.correlation(), y.correlation()),
                flat.size() >= ENOUGH_CELLS / 2 && variation <= TEXTURED * sill));
    }

    private static List<Cell> flatCells(List<Plane> windows) {
        List<Ranked> ranked = new ArrayList<>();
        for (Plane window : windows) {
            rank(window, ranked);
        }
        ranked.sort(Comparator.comparingDouble(Ranked::surroundings));
        int count = Math.min(ranked.size(), Math.max(ENOUGH_CELLS, (int) (FLAT_SHARE * ranked.size())));
        List<Cell> cells = ranked.subList(0, count).stream()
                .map(Ranked::cell)
                .sorted(Comparator.comparingDouble(Cell::variation))
                .toList();
        if (cells.isEmpty()) {
            return cells;
        }
        double limit = OUTLIER * cells.get(count / 3).variation();
        return cells.stream().filter(cell -> cell.variation() <= limit).toList();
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
            ranked.add(new Ranked(cell, count == 0 ? Double.MAX_VALUE : sum / count));
        }
    }

    private static double[] mean(List<Cell> cells, Function<Cell, double[]> variogram) {
        double[] mean = new double[Cell.LAGS];
        for (Cell cell : cells) {
            for (int lag = 0; lag < Cell.LAGS; lag++) {
                mean[lag] += variogram.apply(cell)[lag] / cells.size();
            }
        }
        return mean;
    }
}
