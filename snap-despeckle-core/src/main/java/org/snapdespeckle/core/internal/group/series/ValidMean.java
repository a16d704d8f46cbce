package org.snapdespeckle.core.internal.group.series;

import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.FastMath;
import org.snapdespeckle.core.internal.raster.Plane;

/** Local means over the finite pixels of an image. */
final class ValidMean {
    private ValidMean() {}

    /** NaN where the kernel meets no finite pixel. */
    static Plane of(Plane image, Blur kernel) {
        Plane values = image.blank();
        Plane valid = image.blank();
        boolean complete = true;
        for (int y = 0; y < image.height(); y++) {
            complete &= split(image.row(y), values.row(y), valid.row(y));
        }
        Plane mean = kernel.apply(values);
        return complete ? mean : mean.dividedBy(kernel.apply(valid));
    }

    /** The logarithm of an image; NaN where it is not positive and finite. */
    static Plane logarithm(Plane image) {
        Plane out = image.blank();
        for (int y = 0; y < image.height(); y++) {
            logOrNan(image.row(y), out.row(y));
        }
        return out;
    }

    private static void logOrNan(float[] values, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = values[x] >= Float.MIN_NORMAL && Float.isFinite(values[x]) ? FastMath.log(values[x]) : Float.NaN;
        }
    }

    private static boolean split(float[] row, float[] values, float[] valid) {
        boolean complete = true;
        for (int x = 0; x < row.length; x++) {
            if (Float.isFinite(row[x])) {
                values[x] = row[x];
                valid[x] = 1;
            } else {
                complete = false;
            }
        }
        return complete;
    }
}
