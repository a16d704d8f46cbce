package org.snapdespeckle.core.internal.group.matrix;

import java.util.Arrays;

/** Makes matrices positive definite without changing their trace. It reuses its arrays, so it serves one thread. */
final class EigenvalueFloor {

    private final int size;
    private final ComplexMatrix work;
    private final Eigen eigen;

    EigenvalueFloor(int size) {
        this.size = size;
        work = new ComplexMatrix(size);
        eigen = new Eigen(size);
    }

    /**
     * Lifts the eigenvalues to at least a share of the trace, at the cost of the others in proportion to their height
     * above that floor. A matrix without a positive trace becomes zero.
     */
    void apply(double[] elements, double share) {
        double trace = 0;
        for (int i = 0; i < size; i++) {
            trace += elements[ComplexMatrix.diagonalPlace(size, i)];
        }
        double floor = share * trace;
        if (trace <= 0) {
            Arrays.fill(elements, 0);
        } else if (!isAbove(elements, floor)) {
            eigen.decompose(elements);
            double[] values = eigen.values();
            double above = 0;
            for (int i = 0; i < size; i++) {
                values[i] = Math.max(values[i] - floor, 0);
                above += values[i];
            }
            for (int i = 0; i < size; i++) {
                values[i] = floor + values[i] * (trace - size * floor) / above;
            }
            eigen.compose(elements);
        }
    }

    /** Whether all eigenvalues are, which the pivots of an elimination tell far sooner than the eigenvalues. */
    private boolean isAbove(double[] elements, double floor) {
        work.setElements(elements);
        for (int k = 0; k < size; k++) {
            double[] re = work.re[k];
            double[] im = work.im[k];
            double pivot = re[k] - floor;
            if (!(pivot > 0)) {
                return false;
            }
            for (int i = k + 1; i < size; i++) {
                double factorRe = re[i] / pivot;
                double factorIm = im[i] / pivot;
                for (int j = i; j < size; j++) {
                    work.re[i][j] -= factorRe * re[j] + factorIm * im[j];
                    work.im[i][j] -= factorRe * im[j] - factorIm * re[j];
                }
            }
        }
        return true;
    }
}
