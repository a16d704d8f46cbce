package org.snapdespeckle.core.internal.stage;

import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.MirrorFill;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Ring;
import org.snapdespeckle.core.internal.raster.Windows;

/**
 * Brings an estimate from a coarse grid back to the band's pixels. Its logarithm is interpolated, which keeps edges
 * in place, and the power that this takes from bright ground is given back. Targets keep the band's own pixels.
 */
public final class Upsampler {
    /** The cells that are needed around those of the wanted pixels. */
    public static final int MARGIN = 6;

    private static final int RING = 2;

    /** A target outshines every cell of a ring around it by this factor. */
    private static final float TARGET = 4;

    private Upsampler() {}

    /**
     * Returns the filtered pixels of a block.
     *
     * @param estimate of the cells; NaN where there is no signal. It is used up.
     * @param median the scene's median intensity
     */
    public static Plane of(
            MultilookGrid grid, Plane estimate, Region cells, IntensitySource band, Region block, float median) {
        Plane certainty = estimate.blank();
        for (int y = 0; y < estimate.height(); y++) {
            for (int x = 0; x < estimate.width(); x++) {
                estimate.row(y)[x] /= median;
                boolean usable = estimate.row(y)[x] >= Float.MIN_NORMAL && estimate.row(y)[x] < 1e30f;
                certainty.row(y)[x] = usable ? 1 : 0;
            }
        }
        MirrorFill.apply(estimate, certainty, 0);
        Plane ground = estimate.copy();
        Plane sharp = takeOutTargets(estimate, ground);
        Region covered = grid.pixelsOf(cells);
        Region all = new Region(0, 0, covered.width(), covered.height());
        Plane fine = grid.interpolate(ground.log(0), all).exp(0);
        Blur near = Blur.box(1);
        Plane gain = near.apply(ground).dividedBy(near.apply(grid.average(fine)));
        fine = Windows.part(fine.times(grid.interpolate(gain, all)), covered, block);
        Plane signal = grid.readWithoutGaps(band, block, median);
        Plane out = Windows.read(band, block);
        for (int y = 0; y < out.height(); y++) {
            int cellY = (block.y() + y) / grid.stepY() - cells.y();
            float[] row = out.row(y);
            for (int x = 0; x < row.length; x++) {
                int cellX = (block.x() + x) / grid.stepX() - cells.x();
                float smooth = Math.min(fine.row(y)[x] * median, Float.MAX_VALUE);
                boolean kept = certainty.row(cellY)[cellX] == 0 || (sharp.row(cellY)[cellX] > 0 && row[x] > smooth);
                if (!kept && Float.isFinite(signal.row(y)[x])) {
                    row[x] = smooth;
                }
            }
        }
        return out;
    }

    /** Lowers the cells of each target to the ground around it, and returns 1 in those cells. */
    private static Plane takeOutTargets(Plane estimate, Plane ground) {
        Plane sharp = estimate.blank();
        Plane ring = Ring.max(estimate, RING);
        for (int y = 1; y < estimate.height() - 1; y++) {
            for (int x = 1; x < estimate.width() - 1; x++) {
                float around = ring.row(y)[x];
                for (int k = 0; k < 9 && estimate.row(y)[x] > TARGET * around; k++) {
                    int cellX = x + k % 3 - 1;
                    int cellY = y + k / 3 - 1;
                    if (estimate.row(cellY)[cellX] > 1.5f * around) {
                        ground.row(cellY)[cellX] = around;
                        sharp.row(cellY)[cellX] = 1;
                    }
                }
            }
        }
        return sharp;
    }
}
