package org.snapdespeckle.core.internal.group.matrix;

import java.util.Arrays;

/** Diagonalises small Hermitian matrices by Jacobi's rotations. It reuses its arrays, so it serves one thread. */
final class Eigen {

    private static final int MOST_SWEEPS = 20;

    /** The squared share of the matrix that may be left off the diagonal: less than a float's rounding. */
    private static final double TOLERANCE = 1e-18;

    private final int size;
    private final ComplexMatrix matrix;
    private final ComplexMatrix vectors;
    private final double[] values;

    Eigen(int size) {
        this.size = size;
        matrix = new ComplexMatrix(size);
        vectors = new ComplexMatrix(size);
        values = new double[size];
    }

    static Eigen of(double[] elements) {
        Eigen eigen = new Eigen(ComplexMatrix.sizeFor(elements.length));
        eigen.decompose(elements);
        return eigen;
    }

    /** The eigenvalues themselves, not a copy, in descending order. */
    double[] values() {
        return values;
    }

    /** The eigenvectors as columns. */
    ComplexMatrix vectors() {
        return vectors;
    }

    void decompose(double[] elements) {
        matrix.setElements(elements);
        for (int i = 0; i < size; i++) {
            Arrays.fill(vectors.re[i], 0);
            Arrays.fill(vectors.im[i], 0);
            vectors.re[i][i] = 1;
        }
        double negligible = 0;
        for (double element : elements) {
            negligible += TOLERANCE * element * element;
        }
        int sweeps = 0;
        while (sweeps < MOST_SWEEPS && sweep(negligible)) {
            sweeps++;
        }
        for (int i = 0; i < size; i++) {
            values[i] = matrix.re[i][i];
            for (int j = i; j > 0 && values[j] > values[j - 1]; j--) {
                swap(j, j - 1);
            }
        }
    }

    /** Writes the elements of the matrix that has these eigenvectors, and the values as they are now. */
    void compose(double[] elements) {
        int place = 0;
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                double re = 0;
                double im = 0;
                for (int k = 0; k < size; k++) {
                    re += values[k] * (vectors.re[i][k] * vectors.re[j][k] + vectors.im[i][k] * vectors.im[j][k]);
                    im += values[k] * (vectors.im[i][k] * vectors.re[j][k] - vectors.re[i][k] * vectors.im[j][k]);
                }
                elements[place++] = re;
                if (j > i) {
                    elements[place++] = im;
                }
            }
        }
    }

    /** Returns whether anything was left to rotate away. */
    private boolean sweep(double negligible) {
        boolean rotated = false;
        for (int p = 0; p < size; p++) {
            for (int q = p + 1; q < size; q++) {
                double square = matrix.re[p][q] * matrix.re[p][q] + matrix.im[p][q] * matrix.im[p][q];
                if (square > negligible) {
                    rotate(p, q, square);
                    rotated = true;
                }
            }
        }
        return rotated;
    }

    /** Makes the entry at p, q zero, whose squared magnitude is given. */
    private void rotate(int p, int q, double square) {
        double half = (matrix.re[q][q] - matrix.re[p][p]) / 2;
        double tangentPerMagnitude = 1 / (half + Math.copySign(Math.sqrt(half * half + square), half));
        double shift = tangentPerMagnitude * square;
        double cos = 1 / Math.sqrt(1 + tangentPerMagnitude * shift);
        double sinRe = cos * tangentPerMagnitude * matrix.re[p][q];
        double sinIm = cos * tangentPerMagnitude * matrix.im[p][q];
        for (int k = 0; k < size; k++) {
            mix(vectors.re[k], vectors.im[k], p, q, cos, sinRe, sinIm);
            if (k != p && k != q) {
                mix(matrix.re[k], matrix.im[k], p, q, cos, sinRe, sinIm);
                mirror(k, p);
                mirror(k, q);
            }
        }
        matrix.re[p][p] -= shift;
        matrix.re[q][q] += shift;
        matrix.re[p][q] = 0;
        matrix.im[p][q] = 0;
        mirror(p, q);
    }

    private static void mix(double[] re, double[] im, int p, int q, double cos, double sinRe, double sinIm) {
        double firstRe = re[p];
        double firstIm = im[p];
        re[p] = cos * firstRe - (sinRe * re[q] + sinIm * im[q]);
        im[p] = cos * firstIm - (sinRe * im[q] - sinIm * re[q]);
        re[q] = cos * re[q] + (sinRe * firstRe - sinIm * firstIm);
        im[q] = cos * im[q] + (sinRe * firstIm + sinIm * firstRe);
    }

    private void mirror(int row, int column) {
        matrix.re[column][row] = matrix.re[row][column];
        matrix.im[column][row] = -matrix.im[row][column];
    }

    private void swap(int p, int q) {
        swap(values, p, q);
        for (int k = 0; k < size; k++) {
            swap(vectors.re[k], p, q);
            swap(vectors.im[k], p, q);
        }
    }

    private static void swap(double[] row, int p, int q) {
        double first = row[p];
        row[p] = row[q];
        row[q] = first;
    }
}
