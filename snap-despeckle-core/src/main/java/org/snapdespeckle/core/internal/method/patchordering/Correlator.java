package org.snapdespeckle.core.internal.method.patchordering;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Inner products with all the atoms of a dictionary at once. Not thread-safe. */
final class Correlator {
    private final float[][] atoms;
    /** The atoms transposed, so that loops run along the dictionary. */
    private final float[][] pixels;

    private final float[] @Nullable [] gram;

    Correlator(float[][] atoms) {
        this.atoms = atoms;
        pixels = new float[atoms[0].length][atoms.length];
        for (int atom = 0; atom < atoms.length; atom++) {
            for (int k = 0; k < pixels.length; k++) {
                pixels[k][atom] = atoms[atom][k];
            }
        }
        gram = new float[atoms.length][];
    }

    void correlate(float[] patch, float[] out) {
        Arrays.fill(out, 0);
        Vectors.addCombination(patch, pixels, patch.length, out);
    }

    /** An atom's row of the Gram matrix, computed when first needed; not to be changed. */
    float[] gram(int atom) {
        float[] row = gram[atom];
        if (row == null) {
            row = new float[atoms.length];
            correlate(atoms[atom], row);
            gram[atom] = row;
        }
        return row;
    }
}
