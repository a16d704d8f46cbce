package org.snapdespeckle.core.internal.method.patchordering;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.snapdespeckle.core.internal.raster.Rows;

/** K-SVD over groups: simultaneous sparse coding alternates with a rank-one update of each atom in turn. */
final class Ksvd {
    private static final int ITERATIONS = 5;

    private Ksvd() {}

    /** A patch that uses an atom. The residual is shared with the patch's other uses. */
    private record Use(float[] residual, float coefficient) {}

    /** Trains on groups of mean-free patches. With no group, the atoms are cosines. */
    static Dictionary train(List<float[][]> groups, int size, PatchNoise noise) {
        Dictionary dictionary = Dictionary.of(initialAtoms(groups, size, noise.size()), noise);
        for (int iteration = 0; iteration < ITERATIONS && !groups.isEmpty(); iteration++) {
            dictionary = improve(dictionary, groups);
        }
        return dictionary;
    }

    /**
     * Half patches and half cosines, or more cosines when patches are too few. Patches alone would fill the dictionary
     * with correlated speckle, which the refinement cannot tell from structure.
     */
    private static float[][] initialAtoms(List<float[][]> groups, int size, int side) {
        List<float[]> atoms = new ArrayList<>();
        groups.stream()
                .map(group -> group[0].clone())
                .filter(Vectors::normalise)
                .limit(size / 2 + 1)
                .forEach(atoms::add);
        int frequencies = (int) Math.ceil(Math.sqrt(size - atoms.size() + 1));
        for (int k = 1; atoms.size() < size; k++) {
            atoms.add(cosine(side, k % frequencies, k / frequencies, frequencies));
        }
        return atoms.toArray(float[][]::new);
    }

    private static float[] cosine(int side, int u, int v, int frequencies) {
        float[] wave = new float[side * side];
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                wave[y * side + x] = (float) (StrictMath.cos(Math.PI * (x + 0.5) * u / frequencies)
                        * StrictMath.cos(Math.PI * (y + 0.5) * v / frequencies));
            }
        }
        Vectors.removeMean(wave);
        Vectors.normalise(wave);
        return wave;
    }

    /** One iteration. An atom that no group uses stays as it is. */
    static Dictionary improve(Dictionary dictionary, List<float[][]> groups) {
        List<List<Use>> uses = code(dictionary, groups);
        float[][] atoms = new float[dictionary.size()][];
        for (int atom = 0; atom < atoms.length; atom++) {
            atoms[atom] = update(dictionary.atoms()[atom], uses.get(atom));
        }
        return Dictionary.of(atoms, dictionary.noise());
    }

    private static List<List<Use>> code(Dictionary dictionary, List<float[][]> groups) {
        List<List<Use>> uses = Stream.<List<Use>>generate(ArrayList::new)
                .limit(dictionary.size())
                .toList();
        GroupCoder coder = new GroupCoder(dictionary, groups.get(0).length);
        for (float[][] group : groups) {
            for (int member = 0; member < group.length; member++) {
                coder.put(member, group[member]);
            }
            int count = coder.code();
            for (int member = 0; member < group.length && count > 0; member++) {
                float[] residual = group[member].clone();
                for (int rank = 0; rank < count; rank++) {
                    float coefficient = coder.coefficient(rank, member);
                    Rows.addScaled(-coefficient, dictionary.atoms()[coder.atom(rank)], residual);
                    uses.get(coder.atom(rank)).add(new Use(residual, coefficient));
                }
            }
        }
        return uses;
    }

    /** One step of the power iteration towards the first singular vector of what the atom has to explain. */
    private static float[] update(float[] atom, List<Use> uses) {
        float[] sum = new float[atom.length];
        for (Use use : uses) {
            Rows.addScaled(use.coefficient(), atom, use.residual());
            Rows.addScaled(use.coefficient(), use.residual(), sum);
        }
        float[] updated = Vectors.normalise(sum) ? sum : atom;
        for (Use use : uses) {
            Rows.addScaled(-Vectors.dot(use.residual(), updated), updated, use.residual());
        }
        return updated;
    }
}
