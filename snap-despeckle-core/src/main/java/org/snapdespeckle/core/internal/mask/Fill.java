package org.snapdespeckle.core.internal.mask;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Finds fill that nobody declared as no-data: borders, seams, shadow and patches, of any shape and width.
 *
 * <p>Speckle never gives many touching pixels one value, so such a patch holds no measurement. The exception is
 * clipped or coarsely quantised speckle, whose equal pixels touch by chance. But those lie at the foot of the other
 * values, so their patches have dim edges, or else are ragged and lie in a crowd. Fill is cut out of the ground.
 */
public final class Fill {
    /** The cells that are read around a window, so that fill which only just enters it is known as such. */
    public static final int MARGIN = 4;

    /**
     * Lengths and areas are in resolution cells.
     *
     * @param leastArea fewer pixels are dead or clipped ones, which the ground around them can stand in for
     * @param plainArea fewer pixels can be equal by chance, in smooth images of few bits, unless they stand out
     * @param contrast the factor by which a patch stands out from the pixels along its edge
     * @param vicinity how far beyond its edge a patch looks for others; clipped pixels that can form patches are closer
     * @param crowded the share of a patch's edge that has another in its vicinity. It is 0.4 or more in clipped
     *     speckle. Fill has such places only at its notches.
     * @param thick a patch in a crowd is fill, such as shadow in hills, if it is a few pixels thick behind this share
     *     of its edge. Of speckle, only the correlated kind forms such patches, and theirs are not abrupt.
     * @param specks around such a patch, less than this share are thin specks; clipping leaves 3% or more
     * @param abrupt an edge is abrupt if the pixels along it have this share of the power a little further out
     * @param dim with less than this share, it fades out, as around clipped pixels that were interpolated
     * @param solidSide zeros are fill anyhow if they form a square that chance does not, even at 70% of zeros; a patch
     *     of that area may also fade out
     * @param straightRun the same for a row or a column
     */
    private record Thresholds(
            int leastArea,
            int plainArea,
            double contrast,
            int vicinity,
            double crowded,
            double thick,
            double specks,
            double abrupt,
            double dim,
            int solidSide,
            int straightRun) {
        Thresholds scaled(double scale) {
            return new Thresholds(
                    (int) (leastArea * scale * scale),
                    (int) (plainArea * scale * scale),
                    contrast,
                    (int) (vicinity * scale),
                    crowded,
                    thick,
                    specks / scale,
                    abrupt,
                    dim,
                    (int) (solidSide * scale),
                    (int) (straightRun * scale));
        }
    }

    private static final Thresholds THRESHOLDS = new Thresholds(16, 64, 10, 8, 0.2, 0.65, 0.012, 0.8, 0.3, 16, 96);
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};

    private final Plane raw;
    private final float silence;
    private final Thresholds thresholds;
    private final boolean[][] visited;

    /** The pixels of the present patch, as {@code y << 16 | x}. */
    private int[] patch = new int[256];

    private Plane out;
    private boolean chanceZeros;

    private Fill(Plane raw, float silence, double scale) {
        this.raw = raw;
        this.silence = silence;
        thresholds = THRESHOLDS.scaled(scale);
        visited = new boolean[raw.height()][raw.width()];
        out = raw;
    }

    /**
     * The image with NaN in place of its fill; the image itself if it has none.
     *
     * @param silence up to this magnitude, a pixel counts as zero
     * @param scale the side of a resolution cell in pixels
     */
    static Plane blanked(Plane raw, float silence, double scale) {
        Fill fill = new Fill(raw, silence, scale);
        for (int y = 0; y < raw.height(); y++) {
            float[] row = raw.row(y);
            float[] above = y > 0 ? raw.row(y - 1) : new float[row.length];
            for (int x = nextSeed(row, above, silence, 0); x < row.length; x = nextSeed(row, above, silence, x + 1)) {
                if (!fill.visited[y][x]) {
                    fill.judge(x, y);
                }
            }
        }
        if (fill.chanceZeros) {
            fill.blankRectangles(fill.thresholds.solidSide, fill.thresholds.solidSide);
            fill.blankRectangles(fill.thresholds.straightRun, 1);
            fill.blankRectangles(1, fill.thresholds.straightRun);
        }
        return fill.out;
    }

    /** The next valid pixel that is zero or repeats a neighbour, or the row's length. */
    private static int nextSeed(float[] row, float[] above, float silence, int from) {
        for (int x = from; x < row.length; x++) {
            float size = Math.abs(row[x]);
            if (size <= silence
                    || ((row[x] == above[x] || (x > 0 && row[x] == row[x - 1])) && size <= Float.MAX_VALUE)) {
                return x;
            }
        }
        return row.length;
    }

    private void judge(int x, int y) {
        float value = valueAt(x, y);
        int area = flood(x, y, value);
        if (area < thresholds.leastArea) {
            return;
        }
        if (!isFill(area, value)) {
            chanceZeros |= value == 0;
            return;
        }
        for (int k = 0; k < area; k++) {
            blank(patch[k] & 0xffff, patch[k] >> 16);
        }
    }

    /** NaN beyond the image. */
    private float valueAt(int x, int y) {
        if (x < 0 || y < 0 || x >= raw.width() || y >= raw.height()) {
            return Float.NaN;
        }
        float value = raw.row(y)[x];
        return Math.abs(value) <= silence ? 0 : value;
    }

    /** Gathers the pixels of this value that touch, also at their corners, and returns their number. */
    private int flood(int startX, int startY, float value) {
        int area = 1;
        patch[0] = startY << 16 | startX;
        visited[startY][startX] = true;
        for (int k = 0; k < area; k++) {
            if (area + 8 > patch.length) {
                patch = Arrays.copyOf(patch, 2 * patch.length);
            }
            int centreX = patch[k] & 0xffff;
            int centreY = patch[k] >> 16;
            for (int y = Math.max(0, centreY - 1); y <= Math.min(centreY + 1, raw.height() - 1); y++) {
                float[] row = raw.row(y);
                boolean[] seen = visited[y];
                for (int x = Math.max(0, centreX - 1); x <= Math.min(centreX + 1, row.length - 1); x++) {
                    if (!seen[x] && (value == 0 ? Math.abs(row[x]) <= silence : row[x] == value)) {
                        seen[x] = true;
                        patch[area++] = y << 16 | x;
                    }
                }
            }
        }
        return area;
    }

    private boolean isFill(int area, float value) {
        int inward = thresholds.vicinity / 4;
        int edges = 0;
        int near = 0;
        int thick = 0;
        double edge = 0;
        double along = 0;
        double further = 0;
        for (int k = 0; k < area; k++) {
            int x = patch[k] & 0xffff;
            int y = patch[k] >> 16;
            for (int[] side : SIDES) {
                float next = valueAt(x + side[0], y + side[1]);
                if (next != value && Float.isFinite(next)) {
                    edges++;
                    edge += Math.abs(next);
                    thick += valueAt(x - side[0], y - side[1]) == value
                                    && valueAt(x - side[0] * inward, y - side[1] * inward) == value
                            ? 1
                            : 0;
                    near += recurs(value, x, y, side) ? 1 : 0;
                    float beyond =
                            valueAt(x + side[0] * thresholds.vicinity / 2, y + side[1] * thresholds.vicinity / 2);
                    if (beyond != value && Float.isFinite(beyond)) {
                        along += Math.abs((double) next - value);
                        further += Math.abs((double) beyond - value);
                    }
                }
            }
        }
        double ratio = Math.abs((double) value) * edges / edge;
        if (area < thresholds.plainArea && ratio < thresholds.contrast && ratio > 1 / thresholds.contrast) {
            return false;
        }
        if (near > thresholds.crowded * edges) {
            return thick >= thresholds.thick * edges
                    && along >= thresholds.abrupt * further
                    && !liesAmongSpecks(area, value);
        }
        return along >= thresholds.dim * further || area >= thresholds.solidSide * thresholds.solidSide;
    }

    private boolean liesAmongSpecks(int area, float value) {
        int margin = thresholds.solidSide;
        IntSummaryStatistics columns =
                Arrays.stream(patch, 0, area).map(pixel -> pixel & 0xffff).summaryStatistics();
        IntSummaryStatistics rows =
                Arrays.stream(patch, 0, area).map(pixel -> pixel >> 16).summaryStatistics();
        int reach = thresholds.vicinity / 8;
        int specks = 0;
        int valid = 0;
        for (int y = rows.getMin() - margin; y <= rows.getMax() + margin; y++) {
            for (int x = columns.getMin() - margin; x <= columns.getMax() + margin; x++) {
                float own = valueAt(x, y);
                valid += Float.isFinite(own) ? 1 : 0;
                specks += own == value && valueAt(x - reach, y) != value && valueAt(x + reach, y) != value ? 1 : 0;
            }
        }
        return specks > thresholds.specks * valid;
    }

    private boolean recurs(float value, int x, int y, int[] side) {
        for (int d = 2; d <= thresholds.vicinity; d++) {
            if (valueAt(x + d * side[0], y + d * side[1]) == value) {
                return true;
            }
        }
        return false;
    }

    /** Blanks every rectangle of this size that holds only zeros and invalid pixels. */
    private void blankRectangles(int width, int height) {
        int[] silentAbove = new int[raw.width()];
        int[] blankedDownTo = new int[raw.width()];
        for (int y = 0; y < raw.height(); y++) {
            float[] row = raw.row(y);
            int run = 0;
            for (int x = 0; x < row.length; x++) {
                float size = Math.abs(row[x]);
                // Only a square may lean on invalid pixels: a line along their edge would take in every clipped one.
                boolean silent = size <= silence || (width == height && !Float.isFinite(size));
                silentAbove[x] = silent ? silentAbove[x] + 1 : 0;
                run = silentAbove[x] >= height ? run + 1 : 0;
                for (int column = run == width ? x - width + 1 : x; run >= width && column <= x; column++) {
                    for (int line = Math.max(y - height + 1, blankedDownTo[column]); line <= y; line++) {
                        blank(column, line);
                    }
                    blankedDownTo[column] = y + 1;
                }
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void blank(int x, int y) {
        out = out == raw ? raw.copy() : out;
        out.row(y)[x] = Float.NaN;
    }
}
