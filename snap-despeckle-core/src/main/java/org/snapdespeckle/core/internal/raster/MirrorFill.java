package org.snapdespeckle.core.internal.raster;

import java.util.Arrays;
import org.snapdespeckle.core.Region;

/**
 * Fills gaps with the mirror image of the ground beside them, so that a filter sees speckle of the right level there.
 * Any constant would darken or brighten the rim.
 */
public final class MirrorFill {
    /**
     * How far a mirror image of speckle is moved along its edge. In a true mirror every grain would meet its twin, and
     * filters would take the pair for a line across the edge.
     */
    public static final int GLIDE = 3;

    private static final int NONE = -1;

    private MirrorFill() {}

    /** Extends an image that covers one region to a larger one; the image itself if they are the same. */
    public static Plane extended(Plane pixels, Region inside, Region region) {
        if (inside.equals(region)) {
            return pixels;
        }
        int left = region.x() - inside.x();
        Plane out = new Plane(region.width(), region.height());
        for (int y = 0; y < out.height(); y++) {
            int source = region.y() - inside.y() + y;
            float[] row = out.row(y);
            boolean beyond = source < 0 || source >= inside.height();
            Rows.shift(pixels.mirroredRow(source), beyond ? left + GLIDE : left, row);
            float[] glided = pixels.mirroredRow(source + GLIDE);
            for (int x = 0; x < -left; x++) {
                row[x] = glided[Rows.mirror(x + left, glided.length)];
            }
            for (int x = glided.length - left; x < row.length; x++) {
                row[x] = glided[Rows.mirror(x + left, glided.length)];
            }
        }
        return out;
    }

    /** Replaces each pixel of zero certainty; with no certain pixel at all, by 1. */
    public static void apply(Plane image, Plane certainty, int glide) {
        int width = image.width();
        int height = image.height();
        int[] nearest = nearestCertain(certainty);
        for (int y = 0; y < height; y++) {
            float[] row = image.row(y);
            float[] certain = certainty.row(y);
            for (int x = 0; x < width; x++) {
                int site = nearest[y * width + x];
                if (certain[x] != 0) {
                    continue;
                }
                if (site == NONE) {
                    row[x] = 1;
                    continue;
                }
                int siteX = site & 0xffff;
                int siteY = site >> 16;
                boolean beside = Math.abs(siteX - x) >= Math.abs(siteY - y);
                int mirrorX = 2 * siteX - x + (beside ? 0 : glide);
                int mirrorY = 2 * siteY - y + (beside ? glide : 0);
                boolean usable = mirrorX >= 0
                        && mirrorX < width
                        && mirrorY >= 0
                        && mirrorY < height
                        && certainty.row(mirrorY)[mirrorX] != 0;
                row[x] = usable ? image.row(mirrorY)[mirrorX] : image.row(siteY)[siteX];
            }
        }
    }

    /** For each pixel, the nearest certain one as {@code y << 16 | x}, by two sweeps that pass on neighbours' best. */
    private static int[] nearestCertain(Plane certainty) {
        int width = certainty.width();
        int height = certainty.height();
        int[] nearest = new int[width * height];
        Arrays.fill(nearest, NONE);
        for (int direction = 1; direction >= -1; direction -= 2) {
            for (int y = direction > 0 ? 0 : height - 1; y >= 0 && y < height; y += direction) {
                float[] certain = certainty.row(y);
                int before = y - direction;
                for (int x = direction > 0 ? 0 : width - 1; x >= 0 && x < width; x += direction) {
                    if (certain[x] != 0) {
                        nearest[y * width + x] = y << 16 | x;
                        continue;
                    }
                    int best = nearest[y * width + x];
                    if (x - direction >= 0 && x - direction < width) {
                        best = nearer(best, nearest[y * width + x - direction], x, y);
                    }
                    if (before >= 0 && before < height) {
                        for (int side = Math.max(0, x - 1); side <= Math.min(width - 1, x + 1); side++) {
                            best = nearer(best, nearest[before * width + side], x, y);
                        }
                    }
                    nearest[y * width + x] = best;
                }
            }
        }
        return nearest;
    }

    private static int nearer(int site, int other, int x, int y) {
        return other != NONE && (site == NONE || distance(other, x, y) < distance(site, x, y)) ? other : site;
    }

    private static int distance(int site, int x, int y) {
        int dx = (site & 0xffff) - x;
        int dy = (site >> 16) - y;
        return dx * dx + dy * dy;
    }
}
