package org.snapdespeckle.core.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.mask.DarkPixels;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * The looks of ground so dark that noise removal has clipped it everywhere. The clipped share says at which quantile
 * the gamma law was cut, and the variation of what is left then depends on the looks alone.
 */
final class ClippedLooks {
    /**
     * Which cells tell the looks.
     *
     * @param leastShare of clipped pixels; fewer give too uncertain a quantile
     * @param mostShare with more, too little is left
     * @param mostLooks beyond these the variation no longer changes, so a cell that needs more does not fit the law
     * @param foot the dim pixels are those up to this share of the mean
     * @param leastFoot how many of the dim pixels that the law predicts must be there. Dead pixels and a quicklook's
     *     black lie apart from the other values, not at their foot.
     */
    private record Thresholds(double leastShare, double mostShare, double mostLooks, double foot, double leastFoot) {}

    private static final Thresholds THRESHOLDS = new Thresholds(0.02, 0.8, 16, 0.2, 0.6);
    private static final int SIDE = CellMap.SIDE;
    private static final int MOST_CELLS = 32;

    /** Shares of clipped and of dim pixels; variance over the squared mean; the share of it between small squares. */
    private record Cell(double clipped, double dim, double variation, double texture) {}

    private ClippedLooks() {}

    /** From the flattest clipped cells; empty unless most of them fit the law. */
    static OptionalDouble in(List<Window> windows) {
        List<Cell> cells = new ArrayList<>();
        for (Window window : windows) {
            Region bounds = window.values().bounds();
            boolean clipped = window.mask().count(Mask.Kind.CLIPPED) > THRESHOLDS.leastShare * SIDE * SIDE;
            for (Region region : bounds.tiles(SIDE, SIDE)) {
                if (clipped && region.area() == SIDE * SIDE) {
                    cell(window.values().part(bounds, region).toArray()).ifPresent(cells::add);
                }
            }
        }
        int count = Math.min(MOST_CELLS, (cells.size() + 2) / 3);
        double[] looks = cells.stream()
                .sorted(Comparator.comparingDouble(Cell::texture))
                .limit(count)
                .flatMapToDouble(cell -> looksOf(cell).stream())
                .sorted()
                .toArray();
        return 2 * looks.length > count ? OptionalDouble.of(looks[looks.length / 2]) : OptionalDouble.empty();
    }

    private static Optional<Cell> cell(float[] pixels) {
        double level = 0;
        for (float pixel : pixels) {
            level += Float.isFinite(pixel) ? Math.max(0, pixel) / pixels.length : Double.NaN;
        }
        Squares squares = new Squares();
        double power = 0;
        double clipped = 0;
        double dim = 0;
        for (int k = 0; k < pixels.length; k++) {
            double above = Math.max(0, pixels[k] / level - DarkPixels.DEPTH);
            clipped += above == 0 ? 1.0 / pixels.length : 0;
            dim += above > 0 && above < THRESHOLDS.foot ? 1.0 / pixels.length : 0;
            squares.add(k % SIDE, k / SIDE, above);
            power += above * above / pixels.length;
        }
        double mean = squares.mean();
        double variance = power - mean * mean;
        return clipped > THRESHOLDS.leastShare && clipped < THRESHOLDS.mostShare && variance > 0
                ? Optional.of(new Cell(clipped, dim, variance / (mean * mean), squares.scatter() / variance))
                : Optional.empty();
    }

    private static OptionalDouble looksOf(Cell cell) {
        double low = 1;
        double high = THRESHOLDS.mostLooks;
        if (variation(high, cell.clipped) > cell.variation) {
            return OptionalDouble.empty();
        }
        for (int step = 0; step < 7; step++) {
            double middle = Math.sqrt(low * high);
            if (variation(middle, cell.clipped) > cell.variation) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Speckle law = new Speckle(low, 0, 0);
        double cut = law.quantile(cell.clipped);
        double predicted = law.probabilityBelow(cut + THRESHOLDS.foot * law.meanAbove(cut)) - cell.clipped;
        return cell.dim >= THRESHOLDS.leastFoot * predicted ? OptionalDouble.of(low) : OptionalDouble.empty();
    }

    /** Of {@code max(0, speckle - q)}, where q is the quantile of this share. */
    static double variation(double looks, double clipped) {
        Speckle law = new Speckle(looks, 0, 0);
        double cut = law.quantile(clipped);
        double mean = law.meanAbove(cut);
        return law.squareAbove(cut) / (mean * mean) - 1;
    }
}
