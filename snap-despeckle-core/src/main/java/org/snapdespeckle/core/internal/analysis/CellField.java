package org.snapdespeckle.core.internal.analysis;

import java.util.function.ToDoubleBiFunction;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * A quantity that changes slowly, measured in square cells. The cells are anchored at the band's origin, so that
 * neighbouring blocks find the same values where they meet.
 */
public final class CellField {
    public static final int SIDE = 32;

    private final Plane sums;
    private final Plane weights;
    private double totalWeight;

    /** Measures the cell with this top left pixel; a weight of zero means that the cell does not tell. */
    interface Gauge {
        Reading measure(int left, int top);
    }

    record Reading(float value, float weight) {
        static final Reading NONE = new Reading(0, 0);
    }

    /** Measures the whole cells of a window, which is taken to start at the corner of one. */
    CellField(Plane window, Gauge gauge) {
        sums = new Plane(Math.max(1, window.width() / SIDE), Math.max(1, window.height() / SIDE));
        weights = sums.blank();
        for (int y = 0; y < window.height() / SIDE; y++) {
            for (int x = 0; x < window.width() / SIDE; x++) {
                Reading reading = gauge.measure(x * SIDE, y * SIDE);
                sums.row(y)[x] = reading.value * reading.weight;
                weights.row(y)[x] = reading.weight;
                totalWeight += reading.weight;
            }
        }
    }

    /** A value for each whole cell of a window, from its top left pixel. */
    public static Plane each(Plane window, ToDoubleBiFunction<Integer, Integer> value) {
        return new CellField(window, (left, top) -> new Reading((float) value.applyAsDouble(left, top), 1)).sums;
    }

    /** The least region of whole cells around a region. */
    public static Region around(Region region) {
        int left = Math.floorDiv(region.x(), SIDE) * SIDE;
        int top = Math.floorDiv(region.y(), SIDE) * SIDE;
        return new Region(
                left,
                top,
                (region.endX() - left + SIDE - 1) / SIDE * SIDE,
                (region.endY() - top + SIDE - 1) / SIDE * SIDE);
    }

    public double weight() {
        return totalWeight;
    }

    /** The weighted mean of all cells; NaN when none tells. */
    public double mean() {
        double sum = 0;
        for (float value : sums.toArray()) {
            sum += value;
        }
        return sum / totalWeight;
    }

    /** For each cell, the weighted mean of its neighbourhood and of a value that holds where no cell tells. */
    public Plane smoothed(Blur neighbourhood, Plane prior, float priorWeight) {
        Plane mean = neighbourhood.apply(sums);
        Plane weight = neighbourhood.apply(weights);
        for (int y = 0; y < mean.height(); y++) {
            for (int x = 0; x < mean.width(); x++) {
                mean.row(y)[x] = (mean.row(y)[x] + prior.row(y)[x] * priorWeight) / (weight.row(y)[x] + priorWeight);
            }
        }
        return mean;
    }

    /** Interpolates the cells that cover one region to the pixels of another. */
    public static Plane toPixels(Plane cells, Region covered, Region wanted) {
        return new MultilookGrid(SIDE, SIDE)
                .interpolate(
                        cells,
                        new Region(
                                wanted.x() - covered.x(), wanted.y() - covered.y(), wanted.width(), wanted.height()));
    }
}
