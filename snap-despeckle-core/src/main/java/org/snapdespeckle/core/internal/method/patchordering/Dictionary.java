package org.snapdespeckle.core.internal.method.patchordering;

import java.io.Serializable;

/**
 * Atoms of unit norm and zero mean, and the noise that they are to tell from signal. The arrays are never changed.
 *
 * @param weights for each atom, the inverse of the noise's standard deviation along it
 */
record Dictionary(float[][] atoms, float[] weights, PatchNoise noise) implements Serializable {
    static Dictionary of(float[][] atoms, PatchNoise noise) {
        float[] weights = new float[atoms.length];
        for (int atom = 0; atom < atoms.length; atom++) {
            weights[atom] = (float) (1 / Math.sqrt(noise.varianceAlong(atoms[atom])));
        }
        return new Dictionary(atoms, weights, noise);
    }

    int size() {
        return atoms.length;
    }

    /** The number of pixels of an atom. */
    int area() {
        return atoms[0].length;
    }
}
