package org.snapdespeckle.core.internal.method.nonlocal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * Finds, for each reference patch of a grid, similar patches nearby, the most similar first.
 *
 * <p>The offsets are dealt into classes, each class puts up its best, and a {@link SelectionNetwork} ranks these. A
 * key holds the compressed distance above the offset's index, so nothing here branches.
 */
final class Matcher {
    /** Reference rows matched at once: enough for long loops, few enough to stay in cache. */
    private static final int BAND = 6;

    /** With this many classes for each member, two of a group's best seldom fall into the same class. */
    private static final int CLASSES_PER_MEMBER = 8;

    private static final int INDICES = 1 << 10;

    /** Adding and subtracting this rounds to a multiple of {@link #INDICES}. */
    private static final float ROUNDER = 1.5f * (1 << 23) * INDICES;

    private final Search search;
    private final PatchDistances distances;
    private final Offset[] offsets;
    private final SelectionNetwork network;
    private final float[][] ranking;
    private final float[] keys;
    private final float typicalDistance;
    private int row;

    private record Offset(int dx, int dy, int offsetClass) {}

    /** Distances are resolved most finely around those of a guide whose noise has the given variance. */
    Matcher(Plane guide, Search search, float typicalVariance) {
        this.search = search;
        distances = new PatchDistances(guide, search, BAND);
        typicalDistance = 2 * typicalVariance * distances.sampleCount();
        offsets = offsets(search);
        int classes = Arrays.stream(offsets).mapToInt(Offset::offsetClass).max().orElseThrow() + 1;
        network = new SelectionNetwork(classes, search.groupSize() - 1);
        keys = new float[Rows.alignedLength(BAND * distances.pitch())];
        ranking = new float[classes][keys.length];
    }

    /** The disc around a reference, column by column. */
    private static Offset[] offsets(Search search) {
        int radius = search.radius();
        List<Offset> offsets = new ArrayList<>();
        Map<List<Integer>, Integer> squares = new HashMap<>();
        for (int dx = -radius; dx <= radius; dx++) {
            for (int dy = -radius; dy <= radius; dy++) {
                if ((dx != 0 || dy != 0) && dx * dx + dy * dy <= radius * (radius + 1)) {
                    int square = squares.computeIfAbsent(
                            List.of(Math.floorDiv(dx, search.spacing()), Math.floorDiv(dy, search.spacing())),
                            unseen -> squares.size());
                    offsets.add(new Offset(dx, dy, square % (CLASSES_PER_MEMBER * search.groupSize())));
                }
            }
        }
        return offsets.toArray(Offset[]::new);
    }

    /** Makes a row of the grid the current one. Rows come in order from 0. */
    void moveTo(int gridRow) {
        row = gridRow;
        if (row % BAND != 0) {
            return;
        }
        distances.startBand(row);
        for (float[] least : ranking) {
            Arrays.fill(least, SelectionNetwork.KEY_LIMIT);
        }
        for (int index = 0; index < offsets.length; index++) {
            Offset offset = offsets[index];
            distances.measure(offset.dx, offset.dy, keys);
            toKeys(keys, typicalDistance, index);
            Rows.fastMin(keys, ranking[offset.offsetClass], ranking[offset.offsetClass]);
        }
        network.apply(ranking);
    }

    /** Writes where the members of some groups of the current row start, at [member][group]; 0 is the reference. */
    void positions(int firstColumn, int count, int[][] xs, int[][] ys) {
        int y = search.margin() + row * search.step();
        for (int g = 0; g < count; g++) {
            xs[0][g] = search.margin() + (firstColumn + g) * search.step();
            ys[0][g] = y;
        }
        int firstLane = row % BAND * distances.pitch() + firstColumn;
        for (int member = 1; member < xs.length; member++) {
            for (int g = 0; g < count; g++) {
                Offset offset = offsets[(int) ranking[member - 1][firstLane + g] & (INDICES - 1)];
                xs[member][g] = xs[0][g] + offset.dx;
                ys[member][g] = y + offset.dy;
            }
        }
    }

    private static void toKeys(float[] values, float typical, float index) {
        for (int i = 0; i < values.length; i++) {
            float compressed = (SelectionNetwork.KEY_LIMIT - 2 * INDICES) * values[i] / (values[i] + typical);
            values[i] = compressed + ROUNDER - ROUNDER + index;
        }
    }
}
