package org.snapdespeckle.core.internal.method.patchordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * The block similarity measure between each patch of a section of the grid and its neighbours. Not thread-safe.
 *
 * <p>The measure is the sum over pixels of {@code ln((a + b) / sqrt(a b))}. Only its rank matters, so the table holds
 * the product of {@code (a + b) / (2 sqrt(a b))}, which needs no logarithm. It is 1 for equal patches, and overflows to
 * infinity for 8 x 8 patches that differ by 18 dB throughout.
 *
 * <p>For one offset between patches, the factors of the whole section are computed at once and multiplied over
 * sliding windows, so that overlapping patches share them. Each pair of patches is stored once.
 */
final class Dissimilarities {
    private final Patches patches;
    private final int radius;
    private final int stride;
    private final int length;
    private final Map<Window, List<Phase>> phases = new LinkedHashMap<>();
    private final float[] table;
    private final int[] neighbours;
    private final float[] product;
    private final float[] first;
    private final float[] second;
    private final float[] total;

    /** How many pixels of one phase a patch holds along each axis. */
    private record Window(int columns, int rows) {}

    /** The guide's pixels that lie at {@code x, y} from a grid point, as {@code sqrt(a)} and {@code 1/(2 sqrt(a))}. */
    private record Phase(int x, int y, float[] root, float[] halfInverse) {}

    /** Makes room for sections of up to this many columns and rows of patches. */
    Dissimilarities(Patches patches, int radius, int columns, int rows) {
        this.patches = patches;
        this.radius = radius;
        stride = Math.max(columns + span(0) - 1, radius + 1);
        length = stride * (rows + span(0) - 1);
        for (int y = 0; y < patches.step(); y++) {
            for (int x = 0; x < patches.step(); x++) {
                phases.computeIfAbsent(new Window(span(x), span(y)), window -> new ArrayList<>())
                        .add(new Phase(x, y, new float[length], new float[length]));
            }
        }
        int side = 2 * radius + 1;
        int pairs = side * side / 2;
        table = new float[pairs * length];
        neighbours = new int[side * side];
        for (int k = 0; k < pairs; k++) {
            neighbours[pairs + 1 + k] = k * length;
            neighbours[pairs - 1 - k] = k * length - distance(pairs + 1 + k);
        }
        product = new float[length];
        first = new float[length];
        second = new float[length];
        total = new float[length];
    }

    /**
     * The measure between a patch of the section and a neighbour within it.
     *
     * @param position from {@link #position}
     * @param neighbour counted row by row through the search square, whose centre is the patch itself
     */
    float between(int position, int neighbour) {
        return table[position + neighbours[neighbour]];
    }

    int position(int column, int row) {
        return row * stride + column;
    }

    /** Fills the table for a section, which is given in columns and rows of the grid. */
    void measure(Plane guide, Region section) {
        phases.values().forEach(list -> list.forEach(phase -> load(guide, section, phase)));
        for (int neighbour = neighbours.length / 2 + 1; neighbour < neighbours.length; neighbour++) {
            System.arraycopy(measure(distance(neighbour)), 0, table, neighbours[neighbour], length);
        }
    }

    private int span(int phase) {
        return (patches.size() - phase + patches.step() - 1) / patches.step();
    }

    private int distance(int neighbour) {
        int side = 2 * radius + 1;
        return position(neighbour % side - radius, neighbour / side - radius);
    }

    private void load(Plane guide, Region section, Phase phase) {
        int step = patches.step();
        float[] root = phase.root();
        Arrays.fill(root, 1);
        for (int row = 0; row < section.height() + span(phase.y()) - 1; row++) {
            float[] pixels = guide.row((section.y() + row) * step + phase.y());
            for (int column = 0; column < section.width() + span(phase.x()) - 1; column++) {
                root[position(column, row)] = (float) Math.sqrt(pixels[(section.x() + column) * step + phase.x()]);
            }
        }
        for (int k = 0; k < length; k++) {
            phase.halfInverse()[k] = 0.5f / root[k];
        }
    }

    /** Pairs that wrap round an edge of the section come out as nonsense, which is never read. */
    private float[] measure(int distance) {
        boolean firstWindow = true;
        for (Map.Entry<Window, List<Phase>> entry : phases.entrySet()) {
            float[] out = firstWindow ? total : product;
            Arrays.fill(out, 1);
            for (Phase phase : entry.getValue()) {
                shift(phase.root(), distance, first);
                shift(phase.halfInverse(), distance, second);
                multiplyByFactors(phase.root(), phase.halfInverse(), first, second, out);
            }
            slide(out, entry.getKey().columns(), 1);
            slide(out, entry.getKey().rows(), stride);
            if (!firstWindow) {
                multiply(product, total);
            }
            firstWindow = false;
        }
        return total;
    }

    /** Replaces each value by the product of {@code count} values from it on, {@code spacing} apart. */
    private void slide(float[] values, int count, int spacing) {
        if (count % 2 == 0) {
            multiply(shift(values, spacing, first), values);
            slide(values, count / 2, 2 * spacing);
        } else if (count > 1) {
            shift(values, spacing, first);
            multiply(first, shift(first, spacing, second), values);
            for (int done = 3; done < count; done++) {
                multiply(shift(second, spacing, second), values);
            }
        }
    }

    private float[] shift(float[] values, int distance, float[] out) {
        int kept = Math.max(0, length - distance);
        System.arraycopy(values, length - kept, out, 0, kept);
        Arrays.fill(out, kept, length, 1);
        return out;
    }

    private static void multiplyByFactors(float[] a, float[] overA, float[] b, float[] overB, float[] out) {
        for (int k = 0; k < out.length; k++) {
            out[k] *= a[k] * overB[k] + b[k] * overA[k];
        }
    }

    private static void multiply(float[] a, float[] out) {
        for (int k = 0; k < out.length; k++) {
            out[k] *= a[k];
        }
    }

    private static void multiply(float[] a, float[] b, float[] out) {
        for (int k = 0; k < out.length; k++) {
            out[k] *= a[k] * b[k];
        }
    }
}
