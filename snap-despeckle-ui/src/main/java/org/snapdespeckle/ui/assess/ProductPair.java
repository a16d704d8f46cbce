package org.snapdespeckle.ui.assess;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The noisy and the filtered product that an assessment starts with, by their places among the open products. */
public record ProductPair(int noisy, int filtered) {
    /**
     * An open product.
     *
     * @param despeckled whether one of our filters has left its record in it
     */
    public record Open(String name, int width, int height, boolean despeckled) {
        private boolean isFilteredFrom(Open source) {
            // SNAP's own filters add _Spk too.
            return hasSizeOf(source) && name.startsWith(source.name + "_Spk");
        }

        private boolean mayBeFilteredFrom(Open source) {
            return hasSizeOf(source) && despeckled && !source.despeckled;
        }

        private boolean hasSizeOf(Open other) {
            return width == other.width && height == other.height;
        }
    }

    /** The pair that the selected product is a part of. Names count first, and then the product opened last. */
    public static Optional<ProductPair> around(int selected, List<Open> products) {
        return find(selected, products, Open::isFilteredFrom)
                .or(() -> find(selected, products, Open::mayBeFilteredFrom));
    }

    private static Optional<ProductPair> find(int selected, List<Open> products, BiPredicate<Open, Open> follows) {
        return IntStream.iterate(products.size() - 1, other -> other >= 0, other -> other - 1)
                .boxed()
                .flatMap(other -> Stream.of(new ProductPair(selected, other), new ProductPair(other, selected)))
                .filter(pair -> follows.test(products.get(pair.filtered), products.get(pair.noisy)))
                .findFirst();
    }
}
