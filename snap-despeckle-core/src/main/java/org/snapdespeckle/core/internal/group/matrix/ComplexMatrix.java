package org.snapdespeckle.core.internal.group.matrix;

/** A small, square, mutable complex matrix. */
final class ComplexMatrix {

    final int size;
    final double[][] re;
    final double[][] im;

    /** A matrix of zeros. */
    ComplexMatrix(int size) {
        this.size = size;
        re = new double[size][size];
        im = new double[size][size];
    }

    static ComplexMatrix diagonal(double[] values) {
        ComplexMatrix matrix = new ComplexMatrix(values.length);
        for (int i = 0; i < values.length; i++) {
            matrix.re[i][i] = values[i];
        }
        return matrix;
    }

    static ComplexMatrix hermitian(double[] elements) {
        ComplexMatrix matrix = new ComplexMatrix(sizeFor(elements.length));
        matrix.setElements(elements);
        return matrix;
    }

    /** The size of a matrix with so many elements. */
    static int sizeFor(int elements) {
        return (int) Math.round(Math.sqrt(elements));
    }

    /** Where among the elements the diagonal of a row stands. */
    static int diagonalPlace(int size, int row) {
        return row * (2 * size - row);
    }

    void setElements(double[] elements) {
        int k = 0;
        for (int i = 0; i < size; i++) {
            re[i][i] = elements[k++];
            im[i][i] = 0;
            for (int j = i + 1; j < size; j++) {
                re[i][j] = elements[k++];
                im[i][j] = elements[k++];
                re[j][i] = re[i][j];
                im[j][i] = -im[i][j];
            }
        }
    }

    /** The elements of this matrix, which is Hermitian. */
    double[] elements() {
        double[] elements = new double[size * size];
        int k = 0;
        for (int i = 0; i < size; i++) {
            elements[k++] = re[i][i];
            for (int j = i + 1; j < size; j++) {
                elements[k++] = re[i][j];
                elements[k++] = im[i][j];
            }
        }
        return elements;
    }

    ComplexMatrix times(ComplexMatrix other) {
        ComplexMatrix product = new ComplexMatrix(size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                for (int k = 0; k < size; k++) {
                    product.re[i][j] += re[i][k] * other.re[k][j] - im[i][k] * other.im[k][j];
                    product.im[i][j] += re[i][k] * other.im[k][j] + im[i][k] * other.re[k][j];
                }
            }
        }
        return product;
    }

    /** The conjugate transpose. */
    ComplexMatrix adjoint() {
        ComplexMatrix adjoint = new ComplexMatrix(size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                adjoint.re[j][i] = re[i][j];
                adjoint.im[j][i] = -im[i][j];
            }
        }
        return adjoint;
    }

    /** What {@code C -> this C this*} does to the elements of C. */
    LinearMap congruence() {
        ComplexMatrix adjoint = adjoint();
        return LinearMap.of(
                size * size,
                elements -> times(hermitian(elements)).times(adjoint).elements());
    }
}
