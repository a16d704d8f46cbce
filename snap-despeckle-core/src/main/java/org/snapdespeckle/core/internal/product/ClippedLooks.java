package org.snapdespeckle.core.internal.product;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * The looks of ground so dark that noise removal has clipped it everywhere. The share of the holes says at which
 * quantile the gamma law was cut, and the variation of what is left then depends on the looks alone.
 */
final class ClippedLooks {
    private static final int SIDE = CellField.SIDE;
    private static final int MOST_CELLS = 32;
    private static final double MOST_LOOKS = 16;

    /** The variation is the variance over the squared mean; the texture is the share of it between small squares. */
    private record Cell(double holes, double variation, double texture) {}

    private ClippedLooks() {}

    /** From the flattest cells with holes, in windows whose gaps are invalid; 1 when there is none. */
    static double in(List<Plane> windows) {
        List<Cell> cells = new ArrayList<>();
        for (Plane window : windows) {
            for (Region region : Windows.bounds(window).tiles(SIDE, SIDE)) {
                if (region.area() == SIDE * SIDE) {
                    cell(window, region).ifPresent(cells::add);
                }
            }
        }
        double[] looks = cells.stream()
                .sorted(Comparator.comparingDouble(Cell::texture))
                .limit(Math.min(MOST_CELLS, (cells.size() + 2) / 3))
                .mapToDouble(ClippedLooks::looksOf)
                .sorted()
                .toArray();
        return looks.length == 0 ? 1 : looks[looks.length / 2];
    }

    private static Optional<Cell> cell(Plane window, Region region) {
        float floor = NoiseLevel.floor(window, region.x(), region.y());
        Squares squares = new Squares();
        double power = 0;
        int holes = 0;
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                float value = window.row(region.y() + y)[region.x() + x];
                double above = Float.isFinite(value) ? Math.max(0, value - floor) : Double.NaN;
                holes += above == 0 ? 1 : 0;
                squares.add(x, y, above);
                power += above * above / (SIDE * SIDE);
            }
        }
        double mean = squares.mean();
        double variance = power - mean * mean;
        double between = squares.scatter() / Squares.COUNT;
        double share = holes / (double) (SIDE * SIDE);
        return share > 0.01 && share < 0.8 && variance > 0
                ? Optional.of(new Cell(share, variance / (mean * mean), between / variance))
                : Optional.empty();
    }

    private static double looksOf(Cell cell) {
        double low = 1;
        double high = MOST_LOOKS;
        for (int step = 0; step < 7; step++) {
            double middle = Math.sqrt(low * high);
            if (variation(middle, cell.holes) > cell.variation) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Of {@code max(0, speckle - q)}, where q is the quantile of this share. */
    static double variation(double looks, double holes) {
        double q = new Speckle(looks, 0, 0).quantile(holes);
        double first = RegularizedGamma.Q.value(looks + 1, looks * q);
        double second = (1 + 1 / looks) * RegularizedGamma.Q.value(looks + 2, looks * q);
        double mean = first - q * (1 - holes);
        return (second - 2 * q * first + q * q * (1 - holes)) / (mean * mean) - 1;
    }
}
