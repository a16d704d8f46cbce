package org.snapdespeckle.core.internal.analysis;

import java.util.function.ToDoubleBiFunction;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

/** Measurements in the squares of a {@link CellMap}, each with a weight. */
final class CellField {
    private static final int SIDE = CellMap.SIDE;

    private final Plane sums;
    private final Plane weights;
    private double totalWeight;
    private int count;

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
                count += reading.weight > 0 ? 1 : 0;
            }
        }
    }

    /** A value for each whole cell of a window, from its top left pixel. */
    static Plane each(Plane window, ToDoubleBiFunction<Integer, Integer> value) {
        return new CellField(window, (left, top) -> new Reading((float) value.applyAsDouble(left, top), 1)).sums;
    }

    /** How many squares tell. */
    int count() {
        return count;
    }

    double weight() {
        return totalWeight;
    }

    /** The weighted mean of all cells; NaN when none tells. */
    double mean() {
        double sum = 0;
        for (float value : sums.toArray()) {
            sum += value;
        }
        return sum / totalWeight;
    }

    /** For each cell, the weighted mean of its neighbourhood and of a value that holds where no cell tells. */
    Plane smoothed(Blur neighbourhood, float prior, float priorWeight) {
        Plane mean = neighbourhood.apply(sums);
        Plane weight = neighbourhood.apply(weights);
        for (int y = 0; y < mean.height(); y++) {
            for (int x = 0; x < mean.width(); x++) {
                mean.row(y)[x] = (mean.row(y)[x] + prior * priorWeight) / (weight.row(y)[x] + priorWeight);
            }
        }
        return mean;
    }
}
