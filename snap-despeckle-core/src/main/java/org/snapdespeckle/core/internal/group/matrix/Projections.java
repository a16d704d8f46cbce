package org.snapdespeckle.core.internal.group.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.snapdespeckle.core.internal.pipeline.WindowFilter;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Windows;
import org.snapdespeckle.core.internal.stage.Conditioned;

/**
 * Takes the projections of one block through the steps of a {@link WindowFilter}, with one difference: what is a strong
 * scatterer in any is one in all. Otherwise its matrix would be half filtered, or some of its power would be both kept
 * and shared among its neighbours.
 */
final class Projections {

    /** A filtered projection, with the margin that restoration needs. */
    private record Filtered(int index, Plane power, Plane estimate) {}

    private final WindowFilter window;
    private final int margin;
    private final boolean[][] scatterers;
    private final boolean[][][] gaps;
    private final Plane stack;
    private final List<Filtered> filtered = new ArrayList<>();
    private int added;

    /** For so many projections of a block of this size. */
    Projections(WindowFilter window, int count, int width, int height) {
        this.window = window;
        margin = window.restoration().halo();
        scatterers = new boolean[height + 2 * margin][width + 2 * margin];
        gaps = new boolean[count][height][width];
        stack = new Plane(width, count * height);
    }

    /** Filters the next projection, which has the window's halo and a median of about 1. */
    void add(Plane projection) {
        int index = added++;
        int halo = window.halo();
        int height = gaps[index].length;
        boolean signal = false;
        for (int y = 0; y < height; y++) {
            float[] row = stack.row(index * height + y);
            System.arraycopy(projection.row(y + halo), halo, row, 0, row.length);
            signal = signal || hasSignal(row);
        }
        if (!signal) {
            return;
        }
        Conditioned seen = Conditioned.of(projection, 1, window.speckle());
        int inset = window.filter().halo();
        Plane estimate = Windows.inset(window.filter().apply(seen.positive(), seen.certainty()), inset);
        Filtered result = new Filtered(index, Windows.inset(seen.power(), inset), estimate);
        filtered.add(result);
        window.restoration().markScatterers(result.power, estimate, window.speckle(), scatterers);
        for (int y = 0; y < scatterers.length; y++) {
            markIsolated(seen, y);
        }
        for (int y = 0; y < height; y++) {
            float[] certainty = seen.certainty().row(y + halo);
            for (int x = 0; x < stack.width(); x++) {
                gaps[index][y][x] = certainty[x + halo] == 0;
            }
        }
    }

    private static boolean hasSignal(float[] row) {
        for (float value : row) {
            if (value > 0 && Float.isFinite(value)) {
                return true;
            }
        }
        return false;
    }

    /** Marks the scatterers that were taken out before the filter. */
    private void markIsolated(Conditioned seen, int y) {
        int inset = window.filter().halo();
        float[] kept = seen.kept().row(y + inset);
        float[] certainty = seen.certainty().row(y + inset);
        boolean[] marks = scatterers[y];
        for (int x = 0; x < marks.length; x++) {
            if (kept[x + inset] * certainty[x + inset] > 0) {
                marks[x] = true;
            }
        }
    }

    /** The estimates, each above the next, once all projections are added. Gaps hold the input. */
    Plane restored() {
        for (Filtered result : filtered) {
            for (int y = 0; y < scatterers.length; y++) {
                copyWhere(scatterers[y], true, result.estimate.row(y), 0, result.power.row(y));
            }
            window.restoration().apply(result.power, result.estimate, window.speckle());
            boolean[][] own = gaps[result.index];
            for (int y = 0; y < own.length; y++) {
                copyWhere(
                        own[y],
                        false,
                        result.estimate.row(y + margin),
                        margin,
                        stack.row(result.index * own.length + y));
            }
        }
        return stack;
    }

    private static void copyWhere(boolean[] marks, boolean wanted, float[] from, int start, float[] to) {
        for (int x = 0; x < marks.length; x++) {
            if (marks[x] == wanted) {
                to[x] = from[x + start];
            }
        }
    }

    /** Which pixels of a row of the block are to keep their matrix. */
    boolean[] scatterers(int y) {
        return Arrays.copyOfRange(scatterers[y + margin], margin, margin + stack.width());
    }
}
