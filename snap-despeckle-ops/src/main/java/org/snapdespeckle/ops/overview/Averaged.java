package org.snapdespeckle.ops.overview;

import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;

/**
 * A band reduced by a whole factor. A pixel is the mean of the valid intensities in its cell; where fewer than half are
 * valid, it is invalid as the first of those is.
 */
record Averaged(IntensitySource fine, int factor) implements IntensitySource {
    @Override
    public int width() {
        return (fine.width() + factor - 1) / factor;
    }

    @Override
    public int height() {
        return (fine.height() + factor - 1) / factor;
    }

    @Override
    public float[] read(Region region) {
        float[] means = new float[region.area()];
        int rows = Math.max(1, FilterPlan.BLOCK_SIZE / factor);
        for (int top = 0; top < region.height(); top += rows) {
            int height = Math.min(rows, region.height() - top);
            Region area = new Region(
                            region.x() * factor, (region.y() + top) * factor, region.width() * factor, height * factor)
                    .intersection(fine.bounds());
            float[] pixels = fine.read(area);
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < region.width(); x++) {
                    means[(top + y) * region.width() + x] = mean(pixels, area, x * factor, y * factor);
                }
            }
        }
        return means;
    }

    private float mean(float[] pixels, Region area, int left, int top) {
        int right = Math.min(left + factor, area.width());
        int bottom = Math.min(top + factor, area.height());
        double sum = 0;
        int valid = 0;
        float invalid = 0;
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                float pixel = pixels[y * area.width() + x];
                if (Float.isFinite(pixel)) {
                    sum += pixel;
                    valid++;
                } else if (invalid == 0) {
                    invalid = pixel;
                }
            }
        }
        return 2 * valid >= (right - left) * (bottom - top) ? (float) (sum / valid) : invalid;
    }
}
