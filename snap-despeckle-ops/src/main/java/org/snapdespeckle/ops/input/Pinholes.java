package org.snapdespeckle.ops.input;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;

/**
 * Mends the lone voids of a calibrated SLC. SNAP 14's Calibration writes the no-data value 0 wherever i is 0, and all
 * versions do where i and q are. These pixels are dark ground, not gaps.
 *
 * <p>A pinhole takes the samples of its median neighbour, so it still counts as speckle, and a bright target does not
 * spread into it. Left at 0, it would look like the trace of subtracted noise.
 */
final class Pinholes {
    static final String NOTICE = "Single pixels amid valid ground are marked as no-data, which Calibration does to dark"
            + " pixels of an SLC. They get the filtered value.";

    /** The most voids that touch along their sides by chance. Borders, burst edges and lost lines are larger. */
    private static final int LARGEST = 8;

    private volatile boolean found;

    /** Whether any pixel that has been read was one. */
    boolean areFound() {
        return found;
    }

    /** The first of the parts, mended. They are one real band, or i and q in either order. */
    IntensitySource mended(List<IntensitySource> parts) {
        IntensitySource band = parts.get(0);
        return band.withPixels(region -> {
            float[] samples = band.read(region);
            for (float sample : samples) {
                if (sample == 0) {
                    mend(samples, region, parts);
                    break;
                }
            }
            return samples;
        });
    }

    private void mend(float[] samples, Region region, List<IntensitySource> parts) {
        Region area = region.grown(LARGEST).intersection(parts.get(0).bounds());
        float[] own = parts.get(0).read(area);
        float[] power = own.clone();
        if (parts.size() == 2) {
            float[] other = parts.get(1).read(area);
            for (int k = 0; k < power.length; k++) {
                power[k] = own[k] * own[k] + other[k] * other[k];
            }
        }
        Window window = new Window(power, area.width());
        for (int k = 0; k < samples.length; k++) {
            if (samples[k] == 0) {
                int pixel = (k / region.width() + region.y() - area.y()) * area.width()
                        + k % region.width()
                        + region.x()
                        - area.x();
                int donor = power[pixel] == 0 && window.isLone(pixel) ? window.medianNeighbour(pixel) : pixel;
                if (donor != pixel) {
                    samples[k] = own[donor];
                    found = true;
                }
            }
        }
    }

    /** Pixels by their places, row by row. */
    private static final class Window {
        private final float[] power;
        private final int width;
        private final int[] group = new int[LARGEST];

        Window(float[] power, int width) {
            this.power = power;
            this.width = width;
        }

        boolean isLone(int pixel) {
            group[0] = pixel;
            int size = 1;
            for (int k = 0; k < size; k++) {
                for (int side = 1; side < 9; side += 2) {
                    int next = neighbour(group[k], side);
                    if (next >= 0 && isVoid(next) && !isInGroup(next, size)) {
                        if (size == LARGEST) {
                            return false;
                        }
                        group[size++] = next;
                    }
                }
            }
            return true;
        }

        /** The pixel itself if no neighbour is valid. */
        int medianNeighbour(int pixel) {
            List<Integer> valid = IntStream.range(0, 9)
                    .map(place -> neighbour(pixel, place))
                    .filter(next -> next >= 0 && !isVoid(next))
                    .boxed()
                    .sorted(Comparator.comparingDouble(next -> power[next]))
                    .toList();
            return valid.isEmpty() ? pixel : valid.get((valid.size() - 1) / 2);
        }

        /** The pixel at one of the nine places of the 3 x 3 square around another, or -1 beyond the window. */
        private int neighbour(int pixel, int place) {
            int x = pixel % width + place % 3 - 1;
            int next = (pixel / width + place / 3 - 1) * width + x;
            return x >= 0 && x < width && next >= 0 && next < power.length ? next : -1;
        }

        private boolean isVoid(int pixel) {
            return power[pixel] == 0 || !Float.isFinite(power[pixel]);
        }

        private boolean isInGroup(int pixel, int size) {
            for (int k = 0; k < size; k++) {
                if (group[k] == pixel) {
                    return true;
                }
            }
            return false;
        }
    }
}
