package org.snapdespeckle.core.internal.method.patchordering;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * The ordering of Ram, Elad and Cohen: a path starts at a random patch, and moves with equal chance to the nearest or
 * the second nearest unvisited one, in Euclidean distance. As in {@link Ordering}, no path leaves its section of the
 * grid. The chances are drawn repeatably. Not thread-safe.
 */
public final class RandomPaths {
    private final Ordering ordering;
    private final Plane guide;
    private final List<Region> sections;
    private final Dissimilarities table;
    private final Random random = new Random(0);

    /**
     * Visits patches of one kind.
     *
     * @param marked whether they are the marked ones
     * @param origins see {@link Patches}
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Path(boolean marked, int[] origins) {}

    /**
     * Prepares to order an image's patches, which lie one pixel apart.
     *
     * @param radius how far the search reaches, at most 31
     * @param deviation of the image's noise
     */
    public RandomPaths(Plane image, int patchSize, int radius, double deviation) {
        Patches patches = new Patches(patchSize, 1);
        ordering = new Ordering(patches, radius);
        // The block similarity of exp(c u) sums ln cosh(c d / 2), which for a small c ranks like the sum of d^2.
        guide = image.map(u -> Math.max(-80, Math.min(u / (4 * deviation), 80))).exp(0);
        int columns = patches.count(image.width());
        int rows = patches.count(image.height());
        int width = Ordering.sectionSide(columns);
        int height = Ordering.sectionSide(rows);
        sections = new Region(0, 0, columns, rows).tiles(width, height);
        table = new Dissimilarities(patches, radius, width, height);
    }

    /** Paths that visit every patch {@code count} times, and keep those whose origins are marked apart. */
    public List<Path> draw(int count, IntPredicate marked) {
        List<Path> paths = new ArrayList<>();
        for (Region section : sections) {
            table.measure(guide, section);
            for (boolean kind : new boolean[] {true, false}) {
                int[] members = IntStream.range(0, section.area())
                        .filter(patch -> marked.test(origin(section, patch)) == kind)
                        .toArray();
                for (int k = 0; k < count && members.length > 0; k++) {
                    paths.add(new Path(kind, walk(section, members)));
                }
            }
        }
        return paths;
    }

    private int origin(Region section, int patch) {
        return (section.y() + patch / section.width()) * guide.width() + section.x() + patch % section.width();
    }

    private int[] walk(Region section, int[] members) {
        int columns = section.width();
        Unvisited unvisited = new Unvisited(columns, section.height(), ordering.radius(), members);
        int[] origins = new int[members.length];
        int patch = members[random.nextInt(members.length)];
        origins[0] = origin(section, patch);
        for (int k = 1; k < origins.length; k++) {
            unvisited.toggle(patch % columns, patch / columns);
            int next = ordering.next(table, unvisited, patch, columns);
            if (k < origins.length - 1 && random.nextBoolean()) {
                int nearest = next;
                unvisited.toggle(nearest % columns, nearest / columns);
                next = ordering.next(table, unvisited, patch, columns);
                unvisited.toggle(nearest % columns, nearest / columns);
            }
            patch = next;
            origins[k] = origin(section, patch);
        }
        return origins;
    }
}
