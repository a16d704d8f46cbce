package org.snapdespeckle.core.internal.method.patchordering;

import java.util.Arrays;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * Simultaneous orthogonal matching pursuit: codes a group of mean-free patches with the same few atoms. Not
 * thread-safe.
 *
 * <p>Atoms are added until the residual is no more than noise, or half as many as a patch has pixels are in use. The
 * residuals are never formed: their energy and their correlations with the dictionary are updated through the Gram
 * matrix. A patch's own correlations are computed when first needed and kept until it is replaced, so sliding groups
 * share them.
 */
final class GroupCoder {
    /** An atom with less energy outside the span of the chosen ones would make the fit ill-conditioned. */
    private static final float DEPENDENT = 1e-3f;

    private final Dictionary dictionary;
    private final Correlator correlator;
    private final float tolerance;
    private final float[][] patches;
    private final float[] energies;
    private final boolean[] correlated;
    private final float[][] correlations;
    private final float[][] residualCorrelations;
    private final float[] scores;
    private final float[] projections;
    private final int[] chosen;
    /** For each chosen atom, the dictionary's correlations with its part orthogonal to the earlier ones. */
    private final float[][] directions;
    /** The norms of those parts. */
    private final float[] norms;
    /** By chosen atom and patch: first along the orthogonal directions, in the end along the atoms. */
    private final float[][] coefficients;

    GroupCoder(Dictionary dictionary, int groupSize) {
        this.dictionary = dictionary;
        correlator = new Correlator(dictionary.atoms());
        tolerance = (float) (groupSize * dictionary.noise().energy());
        patches = new float[groupSize][dictionary.area()];
        energies = new float[groupSize];
        correlated = new boolean[groupSize];
        correlations = new float[groupSize][dictionary.size()];
        residualCorrelations = new float[groupSize][dictionary.size()];
        scores = new float[dictionary.size()];
        chosen = new int[dictionary.area() / 2];
        directions = new float[chosen.length][dictionary.size()];
        projections = new float[chosen.length];
        norms = new float[chosen.length];
        coefficients = new float[chosen.length][groupSize];
    }

    /** Replaces a member of the group by a copy of a mean-free patch. */
    void put(int member, float[] patch) {
        System.arraycopy(patch, 0, patches[member], 0, patch.length);
        energies[member] = Vectors.dot(patch, patch);
        correlated[member] = false;
    }

    /** Codes the group and returns how many atoms it needs. */
    int code() {
        float residual = 0;
        for (float energy : energies) {
            residual += energy;
        }
        int count = 0;
        while (residual > tolerance && count < chosen.length) {
            if (count == 0) {
                scorePatches();
            } else {
                scoreResiduals(count - 1);
            }
            if (!choose(count)) {
                break;
            }
            residual -= Vectors.dot(coefficients[count], coefficients[count]);
            count++;
        }
        backSubstitute(count);
        return count;
    }

    /** The index in the dictionary of the atom that was chosen at this rank. */
    int atom(int rank) {
        return chosen[rank];
    }

    float coefficient(int rank, int member) {
        return coefficients[rank][member];
    }

    /** Scores the atoms by the sum of their absolute correlations with the patches. */
    private void scorePatches() {
        Arrays.fill(scores, 0);
        for (int member = 0; member < patches.length; member++) {
            if (!correlated[member]) {
                correlator.correlate(patches[member], correlations[member]);
                correlated[member] = true;
            }
            System.arraycopy(correlations[member], 0, residualCorrelations[member], 0, scores.length);
            addMagnitudes(correlations[member], scores);
        }
    }

    /** Takes the atom of this rank out of the residuals' correlations, and scores the atoms by what is left. */
    private void scoreResiduals(int rank) {
        float[] direction = directions[rank];
        Rows.scale(1 / norms[rank], correlator.gram(chosen[rank]), direction);
        for (int earlier = 0; earlier < rank; earlier++) {
            projections[earlier] = -directions[earlier][chosen[rank]] / norms[rank];
        }
        Vectors.addCombination(projections, directions, rank, direction);
        Arrays.fill(scores, 0);
        for (int member = 0; member < patches.length; member++) {
            deflate(direction, coefficients[rank][member], residualCorrelations[member], scores);
        }
    }

    /** Adds the atom whose score is greatest beside its own noise, unless it depends on the chosen ones. */
    private boolean choose(int rank) {
        Rows.multiply(scores, dictionary.weights(), scores);
        int atom = indexOfGreatest(scores);
        float energy = 1;
        for (int earlier = 0; earlier < rank; earlier++) {
            energy -= directions[earlier][atom] * directions[earlier][atom];
        }
        if (energy < DEPENDENT) {
            return false;
        }
        chosen[rank] = atom;
        norms[rank] = (float) Math.sqrt(energy);
        for (int member = 0; member < patches.length; member++) {
            coefficients[rank][member] = residualCorrelations[member][atom] / norms[rank];
        }
        return true;
    }

    private void backSubstitute(int count) {
        for (int rank = count - 1; rank >= 0; rank--) {
            float[] row = coefficients[rank];
            for (int member = 0; member < row.length; member++) {
                float value = row[member];
                for (int later = rank + 1; later < count; later++) {
                    value -= directions[rank][chosen[later]] * coefficients[later][member];
                }
                row[member] = value / norms[rank];
            }
        }
    }

    private static int indexOfGreatest(float[] values) {
        int best = 0;
        float greatest = values[0];
        for (int k = 1; k < values.length; k++) {
            if (values[k] > greatest) {
                greatest = values[k];
                best = k;
            }
        }
        return best;
    }

    private static void deflate(float[] direction, float weight, float[] row, float[] scores) {
        for (int k = 0; k < scores.length; k++) {
            float left = row[k] - weight * direction[k];
            row[k] = left;
            scores[k] += Math.abs(left);
        }
    }

    private static void addMagnitudes(float[] a, float[] out) {
        for (int k = 0; k < out.length; k++) {
            out[k] += Math.abs(a[k]);
        }
    }
}
