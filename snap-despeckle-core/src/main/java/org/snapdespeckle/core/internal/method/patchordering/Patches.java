package org.snapdespeckle.core.internal.method.patchordering;

import java.io.Serializable;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Square patches on a regular grid that starts at an image's top-left corner. A patch is named by its origin, the
 * index of its top-left pixel when the image is stored row by row.
 *
 * @param size the side of a patch
 * @param step the distance between neighbours, at most {@code size}
 */
public record Patches(int size, int step) implements Serializable {
    public int area() {
        return size * size;
    }

    /** How many whole patches fit along a side of an image. */
    int count(int length) {
        return length < size ? 0 : (length - size) / step + 1;
    }

    /** A copy of an image, mirrored to the right and down until the patches cover it exactly. */
    Plane padded(Plane image) {
        return image.window(0, 0, covered(image.width()), covered(image.height()));
    }

    private int covered(int length) {
        return size + (Math.max(0, length - size) + step - 1) / step * step;
    }

    /** Copies a patch, row by row. */
    public void read(float[] image, int width, int origin, float[] patch) {
        for (int y = 0; y < size; y++) {
            System.arraycopy(image, origin + y * width, patch, y * size, size);
        }
    }

    /** Adds a patch to an image. */
    public void add(float[] patch, float[] image, int width, int origin) {
        for (int y = 0, x = 0, k = 0; k < patch.length; k++) {
            image[origin + y + x] += patch[k];
            if (++x == size) {
                x = 0;
                y += width;
            }
        }
    }

    /** Turns the sum of all the patches of a padded image into their mean, and cuts the padding off. */
    public Plane average(float[] sum, int width, int height) {
        int stride = covered(width);
        float[] alongX = coverage(stride);
        float[] alongY = coverage(covered(height));
        Plane mean = new Plane(width, height);
        for (int y = 0; y < height; y++) {
            float[] row = mean.row(y);
            for (int x = 0; x < width; x++) {
                row[x] = sum[y * stride + x] / (alongX[x] * alongY[y]);
            }
        }
        return mean;
    }

    private float[] coverage(int length) {
        float[] coverage = new float[length];
        for (int start = 0; start + size <= length; start += step) {
            for (int k = start; k < start + size; k++) {
                coverage[k]++;
            }
        }
        return coverage;
    }
}
