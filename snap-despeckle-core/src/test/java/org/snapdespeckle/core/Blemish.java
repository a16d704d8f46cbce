package org.snapdespeckle.core;

import java.util.Random;
import java.util.function.BiPredicate;

/** Damage that products have and do not declare. Each is drawn anew, for a square image. */
enum Blemish {
    BORDER(0, true) {
        @Override
        BiPredicate<Integer, Integer> draw(Random random, int side) {
            int width = 1 + random.nextInt(6);
            boolean alongRows = random.nextBoolean();
            return (x, y) -> (alongRows ? y : side - 1 - x) < width;
        }
    },
    /** A product that is partly filled with zeros. */
    FOOTPRINT(0, true) {
        @Override
        BiPredicate<Integer, Integer> draw(Random random, int side) {
            double slope = random.nextDouble(0.02, 0.4);
            return (x, y) -> x < slope * y || y < slope * (side - x);
        }
    },
    /** The thin gap between two swaths. */
    SEAM(0, true) {
        @Override
        BiPredicate<Integer, Integer> draw(Random random, int side) {
            double angle = random.nextDouble(Math.PI);
            double width = random.nextDouble(1, 5);
            return (x, y) ->
                    Math.abs((x - side / 2.0) * Math.cos(angle) + (y - side / 2.0) * Math.sin(angle)) < width / 2;
        }
    },
    /** Shadow that terrain flattening has set to zero. */
    SHADOW(0, false) {
        @Override
        BiPredicate<Integer, Integer> draw(Random random, int side) {
            BiPredicate<Integer, Integer> all = (x, y) -> false;
            for (int k = 0; k < 6; k++) {
                double centreX = random.nextDouble(side);
                double centreY = random.nextDouble(side);
                double radius = random.nextDouble(1, 5);
                all = all.or((x, y) -> Math.hypot(x - centreX, (y - centreY) / 2) < radius);
            }
            return all;
        }
    },
    DEAD_PIXELS(0, false) {
        @Override
        BiPredicate<Integer, Integer> draw(Random random, int side) {
            return scattered(random);
        }
    },
    HOT_PIXELS(1e5, true) {
        @Override
        BiPredicate<Integer, Integer> draw(Random random, int side) {
            return scattered(random);
        }
    },
    BORDER_NOISE(2e-4, true) {
        @Override
        BiPredicate<Integer, Integer> draw(Random random, int side) {
            return BORDER.draw(random, side);
        }
    },
    CONSTANT_PATCH(5, true) {
        @Override
        BiPredicate<Integer, Integer> draw(Random random, int side) {
            int size = random.nextInt(10, side / 3);
            return (x, y) -> x < size && y > side - size;
        }
    };

    /** The value of the damaged pixels, where ground is about 1. */
    final double value;

    /** Whether they are to come out as they went in. */
    final boolean stays;

    Blemish(double value, boolean stays) {
        this.value = value;
        this.stays = stays;
    }

    /** Which pixels, by column and row, are damaged. */
    abstract BiPredicate<Integer, Integer> draw(Random random, int side);

    private static BiPredicate<Integer, Integer> scattered(Random random) {
        int left = random.nextInt(20);
        int pitch = random.nextInt(30, 60);
        return (x, y) -> y % pitch == 17 && (x + y / 3) % pitch == left;
    }
}
