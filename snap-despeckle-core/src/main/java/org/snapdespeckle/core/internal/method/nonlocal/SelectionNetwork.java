package org.snapdespeckle.core.internal.method.nonlocal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Brings the smallest of n keys to the front, in order, in every lane of n arrays at once: Batcher's odd-even merge
 * network without the comparators that only order the rest. Having no branches, it vectorises.
 *
 * <p>Keys are whole numbers below 2^23, for which the arithmetic that stands in for min and max is exact.
 */
final class SelectionNetwork {
    static final float KEY_LIMIT = 1 << 23;

    private record Comparator(int low, int high) {}

    private final Comparator[] comparators;

    SelectionNetwork(int keys, int wanted) {
        List<Comparator> all = new ArrayList<>();
        sort(0, Integer.highestOneBit(2 * keys - 1), all);
        boolean[] matters = new boolean[keys];
        Arrays.fill(matters, 0, wanted, true);
        Deque<Comparator> needed = new ArrayDeque<>();
        for (int k = all.size() - 1; k >= 0; k--) {
            Comparator comparator = all.get(k);
            if (comparator.high < keys && (matters[comparator.low] || matters[comparator.high])) {
                matters[comparator.low] = true;
                matters[comparator.high] = true;
                needed.addFirst(comparator);
            }
        }
        comparators = needed.toArray(Comparator[]::new);
    }

    private static void sort(int first, int count, List<Comparator> out) {
        if (count > 1) {
            sort(first, count / 2, out);
            sort(first + count / 2, count / 2, out);
            merge(first, count, 1, out);
        }
    }

    private static void merge(int first, int count, int stride, List<Comparator> out) {
        if (2 * stride >= count) {
            out.add(new Comparator(first, first + stride));
            return;
        }
        merge(first, count, 2 * stride, out);
        merge(first + stride, count, 2 * stride, out);
        for (int k = first + stride; k + stride < first + count; k += 2 * stride) {
            out.add(new Comparator(k, k + stride));
        }
    }

    void apply(float[][] keys) {
        for (Comparator comparator : comparators) {
            order(keys[comparator.low], keys[comparator.high]);
        }
    }

    private static void order(float[] low, float[] high) {
        for (int i = 0; i < low.length; i++) {
            float sum = low[i] + high[i];
            float gap = Math.abs(low[i] - high[i]);
            low[i] = 0.5f * (sum - gap);
            high[i] = 0.5f * (sum + gap);
        }
    }
}
