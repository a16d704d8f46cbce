package org.snapdespeckle.core.internal.raster;

import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;

/** Reading and cropping windows. */
public final class Windows {
    private Windows() {}

    /** Reads a region that may reach beyond the band, into its mirror image. */
    public static Plane read(IntensitySource band, Region region) {
        Region inside = region.intersection(band.bounds());
        Plane pixels = Plane.of(inside.width(), inside.height(), band.read(inside));
        if (inside.equals(region)) {
            return pixels;
        }
        int left = region.x() - inside.x();
        Plane out = new Plane(region.width(), region.height());
        for (int y = 0; y < out.height(); y++) {
            int source = region.y() - inside.y() + y;
            float[] row = out.row(y);
            boolean beyond = source < 0 || source >= inside.height();
            Rows.shift(pixels.mirroredRow(source), beyond ? left + MirrorFill.GLIDE : left, row);
            float[] glided = pixels.mirroredRow(source + MirrorFill.GLIDE);
            for (int x = 0; x < -left; x++) {
                row[x] = glided[Rows.mirror(x + left, glided.length)];
            }
            for (int x = glided.length - left; x < row.length; x++) {
                row[x] = glided[Rows.mirror(x + left, glided.length)];
            }
        }
        return out;
    }

    /** A copy of a window without a margin on every side. */
    public static Plane inset(Plane window, int margin) {
        return window.window(margin, margin, window.width() - 2 * margin, window.height() - 2 * margin);
    }

    /** A copy of one region, from a window that covers another. */
    public static Plane part(Plane window, Region covered, Region wanted) {
        return window.window(wanted.x() - covered.x(), wanted.y() - covered.y(), wanted.width(), wanted.height());
    }

    /** The region of a window that stands alone. */
    public static Region bounds(Plane window) {
        return new Region(0, 0, window.width(), window.height());
    }
}
