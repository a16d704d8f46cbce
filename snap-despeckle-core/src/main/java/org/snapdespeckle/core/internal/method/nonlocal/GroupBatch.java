package org.snapdespeckle.core.internal.method.nonlocal;

import static org.snapdespeckle.core.internal.method.nonlocal.PatchTransform.SIZE;

import org.snapdespeckle.core.internal.raster.Rows;

/**
 * The 3-D spectra of the groups of several neighbouring references, laid out so that every step is a loop over all of
 * them: lane {@code 8 g + v} of an array belongs to group g and vertical coefficient v.
 */
final class GroupBatch {
    private final PatchTransform transform;
    /** At [member][horizontal position or coefficient][lane]. */
    private final float[][][] byMember;
    /** The same arrays, at [horizontal coefficient][member][lane]. */
    private final float[][][] byCoefficient;

    GroupBatch(PatchTransform transform, int groupSize, int groups) {
        this.transform = transform;
        byMember = new float[groupSize][SIZE][lanes(groups)];
        byCoefficient = new float[SIZE][groupSize][];
        for (int member = 0; member < groupSize; member++) {
            for (int u = 0; u < SIZE; u++) {
                byCoefficient[u][member] = byMember[member][u];
            }
        }
    }

    /** The length of the arrays of a batch. */
    static int lanes(int groups) {
        return Rows.alignedLength(SIZE * groups);
    }

    /** Loads the 2-D spectra of the patches that start at {@code xs[member][group], ys[member][group]}. */
    void gather(ColumnSpectra image, int[][] xs, int[][] ys, int groups) {
        for (int member = 0; member < byMember.length; member++) {
            for (int g = 0; g < groups; g++) {
                image.gather(xs[member][g], ys[member][g], byMember[member], SIZE * g);
            }
            transform.forward(byMember[member]);
        }
    }

    /** The arrays of one horizontal coefficient, by member. */
    float[][] across(int u) {
        return byCoefficient[u];
    }

    /** Returns the patches to their places. */
    void scatter(Aggregation image, int[][] xs, int[][] ys, int groups, float[] weights) {
        for (int member = 0; member < byMember.length; member++) {
            transform.inverse(byMember[member]);
            for (int g = 0; g < groups; g++) {
                image.add(xs[member][g], ys[member][g], byMember[member], SIZE * g, weights[g]);
            }
        }
    }
}
