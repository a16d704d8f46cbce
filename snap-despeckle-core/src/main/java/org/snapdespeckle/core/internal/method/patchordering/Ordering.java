package org.snapdespeckle.core.internal.method.patchordering;

import java.io.Serializable;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * The paper's Algorithm 1: a path that moves from each patch to the most similar unvisited one nearby, or to the
 * nearest unvisited one when none is in range.
 *
 * <p>The grid is cut into nearly equal sections, which the path completes one after the other, row by row. This keeps
 * the table of {@link Dissimilarities} in the processor's cache.
 *
 * @param radius how many steps the search reaches in each direction, at most 31
 */
record Ordering(Patches patches, int radius) implements Serializable {
    /** The greatest side of a section, in patches. */
    static final int SECTION = 48;

    /** The origins of all the patches that fit into a positive image of intensity, in the order of the path. */
    int[] path(Plane guide) {
        int columns = patches.count(guide.width());
        int rows = patches.count(guide.height());
        int[] path = new int[columns * rows];
        if (path.length == 0) {
            return path;
        }
        int width = sectionSide(columns);
        int height = sectionSide(rows);
        Dissimilarities table = new Dissimilarities(patches, radius, width, height);
        int done = 0;
        for (int top = 0; top < rows; top += height) {
            for (int left = 0; left < columns; left += width) {
                Region section = new Region(left, top, Math.min(width, columns - left), Math.min(height, rows - top));
                table.measure(guide, section);
                for (int patch : walk(table, section.width(), section.height())) {
                    int row = top + patch / section.width();
                    path[done++] = (row * guide.width() + left + patch % section.width()) * patches.step();
                }
            }
        }
        return path;
    }

    static int sectionSide(int count) {
        int sections = (count + SECTION - 1) / SECTION;
        return (count + sections - 1) / sections;
    }

    /** The path through one section, whose patches are counted row by row. */
    private int[] walk(Dissimilarities table, int columns, int rows) {
        Unvisited unvisited = new Unvisited(columns, rows, radius);
        int[] path = new int[columns * rows];
        for (int k = 1; k < path.length; k++) {
            unvisited.toggle(path[k - 1] % columns, path[k - 1] / columns);
            path[k] = next(table, unvisited, path[k - 1], columns);
        }
        return path;
    }

    /** The unvisited patch to move to, of which there must be one. */
    int next(Dissimilarities table, Unvisited unvisited, int patch, int columns) {
        int side = 2 * radius + 1;
        int column = patch % columns;
        int row = patch / columns;
        int neighbour = mostSimilar(table, unvisited, column, row);
        return neighbour < 0
                ? unvisited.nearest(column, row)
                : patch + (neighbour / side - radius) * columns + neighbour % side - radius;
    }

    /** The best unvisited neighbour, or -1. Several rows share a word, since each loop's end is mispredicted. */
    private int mostSimilar(Dissimilarities table, Unvisited unvisited, int column, int row) {
        int side = 2 * radius + 1;
        int position = table.position(column, row);
        float least = Float.POSITIVE_INFINITY;
        int best = -1;
        int y = 0;
        while (y < side) {
            int firstNeighbour = y * side;
            long candidates = 0;
            for (int used = 0; y < side && used + side <= Long.SIZE; used += side, y++) {
                candidates |= unvisited.around(column, row + y - radius) << used;
            }
            for (; candidates != 0; candidates &= candidates - 1) {
                int neighbour = firstNeighbour + Long.numberOfTrailingZeros(candidates);
                float measure = table.between(position, neighbour);
                if (measure <= least) {
                    least = measure;
                    best = neighbour;
                }
            }
        }
        return best;
    }
}
