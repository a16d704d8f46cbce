package org.snapdespeckle.core.internal.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;

/** What a band's values show it to be. Where they leave any doubt, it is an image. */
public enum Content {
    IMAGE,
    /** A few whole numbers in patches, as in a mask. */
    CODES,
    /** A surface without speckle, such as angles or heights. */
    SMOOTH;

    /** The coarse grid settles nearly all images. Only a band that seems to be none is looked at closely. */
    private static final int GRID = 4;

    private static final int FINE_GRID = 12;
    private static final int WIDTH = 128;
    private static final int HEIGHT = 4;
    private static final int FEWEST_SAMPLES = 200;

    /** Pixels this far apart have speckle of their own, even in a map with several pixels to a radar cell. */
    private static final int NEAR = 4;

    private static final int FAR = 32;
    private static final int MOST_CODES = 16;

    /** The share of pixels that equal the one two further. Bytes of very dark sea reach a half. */
    private static final double LEAST_REPEATED = 0.7;

    /** A bend of this share of the level, in amplitude, would take speckle of more than a thousand looks. */
    private static final double LARGEST_BEND = 0.02;

    /** Values below this may be decibels, whose speckle does not depend on their level. */
    private static final double WIDEST_DECIBELS = 150;

    /** As decibels, the bend of 500 looks. */
    private static final double LARGEST_BEND_IN_DECIBELS = 0.3;

    /** Missing pixels must not be finite. */
    public static Content of(IntensitySource values) {
        return of(values, GRID) == IMAGE ? IMAGE : of(values, FINE_GRID);
    }

    private static Content of(IntensitySource values, int grid) {
        List<float[]> rows = new ArrayList<>();
        for (Region window : ValueSample.windows(values, grid, WIDTH, HEIGHT)) {
            float[] pixels = values.read(window);
            for (int y = 0; y < window.height(); y++) {
                rows.add(Arrays.copyOfRange(pixels, y * window.width(), (y + 1) * window.width()));
            }
        }
        if (areCodes(rows)) {
            return CODES;
        }
        return isSmooth(rows) ? SMOOTH : IMAGE;
    }

    /** One value alone may be the fill around an image that the sample has missed. */
    private static boolean areCodes(List<float[]> rows) {
        Set<Float> codes = new HashSet<>();
        int pairs = 0;
        int repeated = 0;
        for (float[] row : rows) {
            for (int x = 2; x < row.length; x++) {
                if (Float.isFinite(row[x])) {
                    codes.add(row[x]);
                    if (row[x] != Math.rint(row[x]) || codes.size() > MOST_CODES) {
                        return false;
                    }
                    // Zero is as often fill as a code.
                    pairs += row[x] != 0 ? 1 : 0;
                    repeated += row[x] != 0 && row[x] == row[x - 2] ? 1 : 0;
                }
            }
        }
        return codes.size() > 1 && pairs >= FEWEST_SAMPLES && repeated >= LEAST_REPEATED * pairs;
    }

    /** Speckle bends a row sharply, and is no larger between far pixels than between near ones. Fill does not count. */
    private static boolean isSmooth(List<float[]> rows) {
        DoubleStream.Builder bends = DoubleStream.builder();
        DoubleStream.Builder levels = DoubleStream.builder();
        DoubleStream.Builder farSteps = DoubleStream.builder();
        for (float[] row : rows) {
            for (int x = FAR; x < row.length; x++) {
                double bend = Math.abs(row[x] - 2.0 * row[x - NEAR] + row[x - 2 * NEAR]);
                double far = Math.abs(row[x] - row[x - FAR]);
                if (Double.isFinite(bend + far) && far > 0 && row[x] != 0 && row[x - FAR] != 0) {
                    bends.add(bend);
                    levels.add(Math.abs(row[x]));
                    farSteps.add(far);
                }
            }
        }
        double[] sorted = bends.build().sorted().toArray();
        if (sorted.length < FEWEST_SAMPLES) {
            return false;
        }
        double bend = sorted[sorted.length / 2];
        double level = levels.build().sorted().toArray()[sorted.length / 2];
        double far = farSteps.build().sorted().toArray()[sorted.length / 2];
        return bend < far / 2
                && bend < LARGEST_BEND * level
                && (level > WIDEST_DECIBELS || bend < LARGEST_BEND_IN_DECIBELS);
    }
}
