package org.snapdespeckle.core.internal.method.patchordering;

import java.io.Serializable;
import java.util.Arrays;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * The paper's first step: every run of consecutive patches on the path is coded with common atoms, and each patch
 * becomes the mean of its estimates.
 */
record CoarseStage(Logarithm logarithm, Ordering ordering, Dictionary dictionary, int groupSize)
        implements Serializable {
    /** The image that orders the patches of noisy intensity. */
    static Plane guide(Plane intensity) {
        return Blur.box(1).apply(intensity);
    }

    /** Returns the filtered logarithm of {@code intensity}. */
    Plane apply(Plane intensity) {
        Patches patches = ordering.patches();
        Plane padded = patches.padded(intensity);
        int[] path = ordering.path(guide(padded));
        float[] sum = filter(logarithm.apply(padded).toArray(), padded.width(), path);
        return patches.average(sum, intensity.width(), intensity.height());
    }

    /** The sum of the filtered patches. The k-th of the path is member {@code k % members} of its groups. */
    private float[] filter(float[] image, int width, int[] path) {
        Patches patches = ordering.patches();
        int members = Math.min(groupSize, path.length);
        GroupCoder coder = new GroupCoder(dictionary, members);
        Estimate[] estimates = new Estimate[members];
        Arrays.setAll(estimates, member -> new Estimate(dictionary.atoms()));
        float[] patch = new float[patches.area()];
        float[] sum = new float[image.length];
        for (int k = 0; k < path.length + members; k++) {
            int member = k % members;
            if (k >= members) {
                estimates[member].finish(patch);
                patches.add(patch, sum, width, path[k - members]);
            }
            if (k < path.length) {
                patches.read(image, width, path[k], patch);
                estimates[member].mean = Vectors.removeMean(patch);
                coder.put(member, patch);
                if (k >= members - 1) {
                    collect(coder, estimates);
                }
            }
        }
        return sum;
    }

    private static void collect(GroupCoder coder, Estimate[] estimates) {
        int count = coder.code();
        for (int member = 0; member < estimates.length; member++) {
            estimates[member].groups++;
            for (int rank = 0; rank < count; rank++) {
                estimates[member].add(coder.atom(rank), coder.coefficient(rank, member));
            }
        }
    }

    /** The sum of one patch's codes. Its groups mostly choose the same atoms, so each is turned into pixels once. */
    private static final class Estimate {
        private final float[][] atoms;
        private final float[] coefficients;
        private final boolean[] inUse;
        private final int[] used;
        private int count;
        private int groups;
        private float mean;

        Estimate(float[][] atoms) {
            this.atoms = atoms;
            coefficients = new float[atoms.length];
            inUse = new boolean[atoms.length];
            used = new int[atoms.length];
        }

        void add(int atom, float coefficient) {
            if (!inUse[atom]) {
                inUse[atom] = true;
                used[count++] = atom;
            }
            coefficients[atom] += coefficient;
        }

        /** Writes the mean of the estimates and starts afresh. */
        void finish(float[] patch) {
            Arrays.fill(patch, mean);
            for (int k = 0; k < count; k++) {
                int atom = used[k];
                Rows.addScaled(coefficients[atom] / groups, atoms[atom], patch);
                coefficients[atom] = 0;
                inUse[atom] = false;
            }
            count = 0;
            groups = 0;
        }
    }
}
