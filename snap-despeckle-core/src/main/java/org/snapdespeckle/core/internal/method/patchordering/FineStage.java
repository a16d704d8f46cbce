package org.snapdespeckle.core.internal.method.patchordering;

import java.io.Serializable;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * The paper's second step: the patches of the coarse estimate are ordered afresh, and the matrix that they form is
 * hard-thresholded in the Haar domain.
 */
record FineStage(Ordering ordering, float threshold) implements Serializable {
    /** Refines an image of log intensity. */
    Plane apply(Plane coarse) {
        Patches patches = ordering.patches();
        Plane padded = patches.padded(coarse);
        int[] path = ordering.path(padded.exp(0));
        float[] image = padded.toArray();
        float[] sum = new float[image.length];
        HaarShrinkage haar = new HaarShrinkage(patches.area(), threshold);
        float[][] run = new float[HaarShrinkage.RUN][patches.area()];
        for (int start = 0; start < path.length; start += run.length) {
            int count = Math.min(run.length, path.length - start);
            for (int k = 0; k < count; k++) {
                patches.read(image, padded.width(), path[start + k], run[k]);
            }
            haar.apply(run, count);
            for (int k = 0; k < count; k++) {
                patches.add(run[k], sum, padded.width(), path[start + k]);
            }
        }
        return patches.average(sum, coarse.width(), coarse.height());
    }
}
