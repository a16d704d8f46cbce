package org.snapdespeckle.core.internal.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Picks from measurements. */
final class Selection {
    private Selection() {}

    /** At most so many items, at even steps. */
    static <T> List<T> evenly(List<T> items, int most) {
        int count = Math.min(items.size(), most);
        return IntStream.range(0, count)
                .mapToObj(k -> items.get(k * items.size() / count))
                .toList();
    }

    /** Of the finite values; NaN if there is none. */
    static double median(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
