package org.snapdespeckle.core.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.snapdespeckle.core.internal.raster.Plane;

/** What the differences between the pixels of some images, along one axis, tell of their spacing. */
final class Differences {
    private static final int SQUARE = 32;
    private static final int MOST_SQUARES = 128;

    /** Beyond any run of repeated pixels. */
    private static final int FAR = 10;

    /** Chance is known only roughly, so it is taken off this many times. */
    private static final double MARGIN = 1.25;

    private Differences() {}

    /**
     * The share of the pixels that repeat their neighbour, beyond chance. Values of few bits are equal by chance, as
     * distant pixels show; neighbours are so more often, by as much as they differ less.
     *
     * @param least the share that matters; the result is 0 unless most squares have half of it
     */
    static double repeats(List<Plane> images, int dx, int dy, double least) {
        Tally near = new Tally();
        Tally far = new Tally();
        int plain = 0;
        int repeating = 0;
        for (Square square : squares(images, FAR * dx, FAR * dy)) {
            Tally ownNear = square.tally(dx, dy);
            Tally ownFar = square.tally(FAR * dx, FAR * dy);
            // Where chance is much of it, as in shadow of a few bits, too little is left to tell by.
            if (ownFar.equal < ownFar.count / 8) {
                near.add(ownNear);
                far.add(ownFar);
                plain++;
                repeating += beyondChance(ownNear, ownFar) > least / 2 ? 1 : 0;
            }
        }
        // Resampling repeats pixels everywhere; a blemish does so in a few squares.
        return 2 * repeating > plain ? beyondChance(near, far) : 0;
    }

    private static double beyondChance(Tally near, Tally far) {
        double chance = far.share() * far.meanOfUnequal() / near.meanOfUnequal();
        return near.count == near.equal ? 0 : Math.max(0, (near.share() - MARGIN * chance) / (1 - chance));
    }

    /** Pairs of pixels: how many, how many are equal, and the sum of their relative differences. */
    private static final class Tally {
        private long count;
        private long equal;
        private double differences;

        void add(Tally other) {
            count += other.count;
            equal += other.equal;
            differences += other.differences;
        }

        double share() {
            return equal / (double) count;
        }

        double meanOfUnequal() {
            return differences / (count - equal);
        }
    }

    /**
     * The factor by which the mean second difference of the amplitude grows from a lag to twice that lag, in the median
     * square. It is 1 for white speckle and 4 for a smooth image; NaN when the images are too small, or constant.
     */
    static double growth(List<Plane> images, int dx, int dy) {
        return Selection.median(squares(images, 4 * dx, 4 * dy).stream()
                .mapToDouble(square -> square.secondDifference(dx, dy, 2) / square.secondDifference(dx, dy, 1)));
    }

    /** Evenly chosen squares, each of which can be moved by so much within its image. */
    private static List<Square> squares(List<Plane> images, int reachX, int reachY) {
        List<Square> all = new ArrayList<>();
        for (Plane image : images) {
            for (int top = 0; top + SQUARE + reachY <= image.height(); top += SQUARE) {
                for (int left = 0; left + SQUARE + reachX <= image.width(); left += SQUARE) {
                    all.add(new Square(image, left, top));
                }
            }
        }
        return Selection.evenly(all, MOST_SQUARES);
    }

    private record Square(Plane image, int left, int top) {
        /** Of the pairs whose pixels are both positive. */
        Tally tally(int dx, int dy) {
            Tally tally = new Tally();
            for (int y = top; y < top + SQUARE; y++) {
                float[] row = image.row(y);
                float[] other = image.row(y + dy);
                for (int x = left; x < left + SQUARE; x++) {
                    float a = row[x];
                    float b = other[x + dx];
                    if (a > 0 && b > 0) {
                        tally.count++;
                        tally.equal += a == b ? 1 : 0;
                        tally.differences += Math.abs(a - b) / (a + b);
                    }
                }
            }
            return tally;
        }

        /** The mean size, relative to the level, at a multiple of a lag; NaN where the square has a gap. */
        double secondDifference(int dx, int dy, int multiple) {
            double sum = 0;
            for (int y = top + 2 * dy; y < top + 2 * dy + SQUARE; y++) {
                float[] before = image.row(y - multiple * dy);
                float[] row = image.row(y);
                float[] after = image.row(y + multiple * dy);
                for (int x = left + 2 * dx; x < left + 2 * dx + SQUARE; x++) {
                    double ends = amplitude(before[x - multiple * dx]) + amplitude(after[x + multiple * dx]);
                    double middle = 2 * amplitude(row[x]);
                    sum += Math.abs(ends - middle) / (ends + middle + Float.MIN_NORMAL);
                }
            }
            return sum / (SQUARE * SQUARE);
        }

        private static double amplitude(float intensity) {
            return Math.sqrt(Math.max(0, intensity));
        }
    }
}
