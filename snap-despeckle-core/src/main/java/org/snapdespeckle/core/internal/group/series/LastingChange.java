package org.snapdespeckle.core.internal.group.series;

import java.util.List;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Finds small changes that last, such as a new building, by a change-point test along time.
 *
 * <p>On one date they cannot be told from speckle, so the mean of all dates would show them on the dates before, too.
 * At each pixel the dates are split where the means of their detail differ most. If the two differ by more than speckle
 * explains, each part takes its own mean for the super-image. Detail is the logarithm less its surroundings' mean: a
 * change over a larger area is left to the ratio, whose filter follows it.
 *
 * <p>Every date is {@linkplain #survey surveyed}, then {@linkplain #add added}, and then {@linkplain #scan scanned} in
 * their order, so memory does not depend on their number. Mutable.
 */
final class LastingChange {
    /**
     * What counts as a lasting change.
     *
     * @param dates that each part has at least
     * @param clip in standard deviations, how much one date can count; so a ship cannot pass for a change that lasts
     * @param significance in standard deviations, where a change counts half. Speckle alone reaches it at about one
     *     pixel in 10,000.
     */
    private record Thresholds(int dates, double clip, double significance) {}

    private static final Thresholds THRESHOLDS = new Thresholds(2, 2, 4.6);
    private static final Blur SURROUNDINGS = Blur.gaussian(3);

    private final int dates;
    private final float clip;

    /** The step of a square of 2 x 2 pixels that counts half. */
    private final double half;

    private final Sums surveyed;
    private final Sums all;
    private final Sums first;

    /** Of the best split so far: its step, the first date after it, and the mean detail of each part. */
    private final Plane greatest;

    private final Plane split;
    private final Plane before;
    private final Plane after;

    LastingChange(Region cells, List<Speckle> speckles) {
        dates = speckles.size();
        double variance =
                speckles.stream().mapToDouble(Speckle::logVariance).average().orElseThrow();
        Speckle grain = speckles.get(0);
        double area = 1 + grain.logCorrelation(1, 0) + grain.logCorrelation(0, 1) + grain.logCorrelation(1, 1);
        clip = (float) (THRESHOLDS.clip * Math.sqrt(variance));
        half = THRESHOLDS.significance * Math.sqrt(variance * area / 4);
        greatest = new Plane(cells.width(), cells.height());
        split = greatest.blank();
        before = greatest.blank();
        after = greatest.blank();
        surveyed = new Sums(greatest);
        all = new Sums(greatest);
        first = new Sums(greatest);
    }

    /** How many of the dates, from the first, are to be scanned; none when they are too few for two parts. */
    int datesToScan() {
        return dates < 2 * THRESHOLDS.dates ? 0 : dates - THRESHOLDS.dates;
    }

    void survey(Plane intensity) {
        surveyed.add(detail(intensity), greatest, clip);
    }

    void add(Plane intensity) {
        all.add(detail(intensity), surveyed.mean(), clip);
    }

    /** Tries the split after this date. */
    void scan(int date, Plane intensity) {
        first.add(detail(intensity), surveyed.mean(), clip);
        keepBest(date + 1);
    }

    /** Over some dates: how many are valid, their detail, and its clipped departure from a centre. */
    private static final class Sums {
        private final Plane count;
        private final Plane detail;
        private final Plane departure;

        Sums(Plane like) {
            count = like.blank();
            detail = like.blank();
            departure = like.blank();
        }

        Plane mean() {
            return detail.dividedBy(count);
        }

        void add(Plane date, Plane centre, float clip) {
            for (int y = 0; y < date.height(); y++) {
                float[] row = date.row(y);
                for (int x = 0; x < row.length; x++) {
                    if (!Float.isNaN(row[x])) {
                        count.row(y)[x]++;
                        detail.row(y)[x] += row[x];
                        departure.row(y)[x] += Math.max(-clip, Math.min(row[x] - centre.row(y)[x], clip));
                    }
                }
            }
        }
    }

    private static Plane detail(Plane intensity) {
        Plane log = ValidMean.logarithm(intensity);
        return log.plus(-1, ValidMean.of(log, SURROUNDINGS));
    }

    /** Takes this split wherever it is the best so far in one of the four squares of 2 x 2 that hold the pixel. */
    private void keepBest(int date) {
        Plane step = greatest.blank();
        for (int y = 0; y < step.height(); y++) {
            for (int x = 0; x < step.width(); x++) {
                float early = first.count.row(y)[x];
                float late = all.count.row(y)[x] - early;
                if (Math.min(early, late) >= THRESHOLDS.dates) {
                    float sum = first.departure.row(y)[x];
                    float difference = (all.departure.row(y)[x] - sum) / late - sum / early;
                    step.row(y)[x] = difference * (float) Math.sqrt(early * late / (early + late));
                }
            }
        }
        for (int y = 1; y < step.height(); y++) {
            for (int x = 1; x < step.width(); x++) {
                float size =
                        Math.abs(step.row(y)[x] + step.row(y)[x - 1] + step.row(y - 1)[x] + step.row(y - 1)[x - 1]) / 4;
                for (int k = 0; k < 4; k++) {
                    int i = x - k % 2;
                    int j = y - k / 2;
                    if (size > greatest.row(j)[i] && step.row(j)[i] != 0) {
                        float early = first.count.row(j)[i];
                        greatest.row(j)[i] = size;
                        split.row(j)[i] = date;
                        before.row(j)[i] = first.detail.row(j)[i] / early;
                        after.row(j)[i] = (all.detail.row(j)[i] - first.detail.row(j)[i])
                                / (all.count.row(j)[i] - early);
                    }
                }
            }
        }
    }

    /** The despeckled super-image before and after each change, and the split, each above the next. */
    Plane withSuperImage(Plane image) {
        // A steep step, so that few pixels get half a change.
        Plane weight = greatest.map(size -> size < 0.7 * half ? 0 : 1 - 1 / (1 + StrictMath.pow(size / half, 16)));
        Plane detail = detail(image);
        return Plane.stacked(List.of(
                image.times(before.plus(-1, detail).times(weight).exp(0)),
                image.times(after.plus(-1, detail).times(weight).exp(0)),
                split));
    }

    /** The super-image of one date, from what {@link #withSuperImage} gave. */
    static Plane superImageOf(int date, Plane stacked) {
        int height = stacked.height() / 3;
        Plane image = stacked.window(0, 0, stacked.width(), height);
        for (int y = 0; y < height; y++) {
            float[] row = image.row(y);
            float[] after = stacked.row(height + y);
            float[] split = stacked.row(2 * height + y);
            for (int x = 0; x < row.length; x++) {
                row[x] = date < split[x] ? row[x] : after[x];
            }
        }
        return image;
    }
}
