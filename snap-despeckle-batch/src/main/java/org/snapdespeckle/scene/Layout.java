package org.snapdespeckle.scene;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.io.Failures;

/**
 * How files lie on each other as one stack, whose bands are those of the first file, then those of the second, and so
 * on. It is all that another process needs to open the stack again.
 *
 * @param groups the stack's bands that are filtered together
 */
public record Layout(List<Layer> layers, List<List<Integer>> groups) implements Serializable {

    /**
     * One file of a stack.
     *
     * @param place in the stack's pixels
     */
    public record Layer(Region place, List<BandChoice> choices) implements Serializable {

        /** Whether each of the stack's blocks holds whole tiles of this file. */
        public boolean isAligned() {
            return place.x() % FilterPlan.BLOCK_SIZE == 0 && place.y() % FilterPlan.BLOCK_SIZE == 0;
        }

        /** The part of one of the stack's regions that the file covers, in the file's own pixels. */
        Region part(Region region) {
            Region part = place.intersection(region);
            return new Region(part.x() - place.x(), part.y() - place.y(), part.width(), part.height());
        }

        /** A band of the file as a band of the stack, which is missing beyond the file. */
        IntensitySource inStack(IntensitySource band, Region stack) {
            return place.equals(stack)
                    ? band
                    : new Computed(stack.width(), stack.height(), region -> padded(band, region));
        }

        private float[] padded(IntensitySource band, Region region) {
            Region part = part(region);
            float[] samples = new float[region.area()];
            Arrays.fill(samples, Float.NaN);
            if (part.area() > 0) {
                float[] own = band.read(part);
                int first = (place.y() + part.y() - region.y()) * region.width() + place.x() + part.x() - region.x();
                for (int y = 0; y < part.height(); y++) {
                    System.arraycopy(own, y * part.width(), samples, first + y * region.width(), part.width());
                }
            }
            return samples;
        }

        /** A band of the stack as a band of the file. */
        IntensitySource inFile(IntensitySource band) {
            return new Computed(
                    place.width(),
                    place.height(),
                    part -> band.read(
                            new Region(place.x() + part.x(), place.y() + part.y(), part.width(), part.height())));
        }
    }

    private record Computed(int width, int height, Function<Region, float[]> pixels) implements IntensitySource {
        @Override
        public float[] read(Region region) {
            return pixels.apply(region);
        }
    }

    /** A file by itself. */
    public static Layout of(Scene scene, Grouping grouping) {
        List<List<Integer>> groups = Failures.naming(scene.name(), () -> scene.groups(grouping)).stream()
                .map(group -> group.stream().map(scene.bands()::indexOf).toList())
                .toList();
        return new Layout(List.of(new Layer(scene.bounds(), scene.choices())), groups);
    }

    /** The smallest rectangle around all the files. */
    public Region bounds() {
        return new Region(
                0,
                0,
                layers.stream().mapToInt(layer -> layer.place.endX()).max().orElse(0),
                layers.stream().mapToInt(layer -> layer.place.endY()).max().orElse(0));
    }

    /** The place among the stack's bands of a layer's first band. */
    int firstBand(int layer) {
        return layers.subList(0, layer).stream()
                .mapToInt(before -> before.choices.size())
                .sum();
    }

    /** For each of the stack's bands, its layer. */
    List<Integer> layerOfBands() {
        return IntStream.range(0, layers.size())
                .boxed()
                .flatMap(layer -> Collections.nCopies(layers.get(layer).choices.size(), layer).stream())
                .toList();
    }
}
