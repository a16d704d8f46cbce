package org.snapdespeckle.core.internal.group.matrix;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * D² unit vectors p of size D that all make the same angle with each other, which no other set spreads more evenly.
 * A matrix C follows from its projections {@code y = p* C p} as the sum of {@code y ((D + 1) p p* - I) / D}.
 *
 * @param project from a matrix's elements to its projections
 * @param combine the inverse
 */
record Directions(LinearMap project, LinearMap combine) implements Serializable {

    private static final double LONG = Math.sqrt(2 + Math.sqrt(5));

    /** For size 4: x stands for {@link #LONG}, + and - for 1 and -1, i and j for i and -i. */
    private static final List<String> FOUR = List.of(
            "x+++", "x+--", "x-+-", "x--+", "ix+j", "ix-i", "jx+i", "jx-j", "iix-", "ijx+", "jix+", "jjx-", "i+jx",
            "i-ix", "j+ix", "j-jx");

    static Directions of(int size) {
        List<ComplexMatrix> projectors = IntStream.range(0, size * size)
                .mapToObj(k -> projector(size == 4 ? listed(FOUR.get(k)) : displaced(size, k / size, k % size)))
                .toList();
        return new Directions(
                LinearMap.of(size * size, elements -> projections(projectors, ComplexMatrix.hermitian(elements))),
                LinearMap.of(size * size, projections -> matrix(projectors, projections)));
    }

    /** One vector, shifted and modulated, in the first column of a matrix. */
    private static ComplexMatrix displaced(int size, int shift, int frequency) {
        double[] lengths = size == 2 ? new double[] {1 + Math.sqrt(3), Math.sqrt(2)} : new double[] {1, 1, 0};
        double turn = size == 2 ? Math.PI / 4 : Math.PI;
        ComplexMatrix vector = new ComplexMatrix(size);
        for (int i = 0; i < size; i++) {
            double phase = i * (turn + 2 * Math.PI * frequency / size);
            vector.re[(i + shift) % size][0] = lengths[i] * StrictMath.cos(phase);
            vector.im[(i + shift) % size][0] = lengths[i] * StrictMath.sin(phase);
        }
        return vector;
    }

    private static ComplexMatrix listed(String entries) {
        ComplexMatrix vector = new ComplexMatrix(entries.length());
        for (int i = 0; i < entries.length(); i++) {
            switch (entries.charAt(i)) {
                case 'x' -> vector.re[i][0] = LONG;
                case '+' -> vector.re[i][0] = 1;
                case '-' -> vector.re[i][0] = -1;
                case 'i' -> vector.im[i][0] = 1;
                default -> vector.im[i][0] = -1;
            }
        }
        return vector;
    }

    private static ComplexMatrix projector(ComplexMatrix vector) {
        double[] scale = new double[vector.size];
        scale[0] = 1 / vector.adjoint().times(vector).re[0][0];
        return vector.times(ComplexMatrix.diagonal(scale)).times(vector.adjoint());
    }

    private static double[] projections(List<ComplexMatrix> projectors, ComplexMatrix matrix) {
        double[] projections = new double[projectors.size()];
        for (int k = 0; k < projections.length; k++) {
            ComplexMatrix product = projectors.get(k).times(matrix);
            for (int i = 0; i < matrix.size; i++) {
                projections[k] += product.re[i][i];
            }
        }
        return projections;
    }

    private static double[] matrix(List<ComplexMatrix> projectors, double[] projections) {
        int size = projectors.get(0).size;
        double[] sum = new double[projections.length];
        for (int k = 0; k < projections.length; k++) {
            double[] projector = projectors.get(k).elements();
            for (int e = 0; e < sum.length; e++) {
                sum[e] += projections[k] * (size + 1) * projector[e] / size;
            }
            for (int i = 0; i < size; i++) {
                sum[ComplexMatrix.diagonalPlace(size, i)] -= projections[k] / size;
            }
        }
        return sum;
    }
}
