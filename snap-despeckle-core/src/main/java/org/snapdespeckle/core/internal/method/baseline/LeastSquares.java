package org.snapdespeckle.core.internal.method.baseline;

/** Ridge regression with few unknowns, by Gauss-Jordan elimination on the normal equations. */
final class LeastSquares {
    private LeastSquares() {}

    /**
     * The weights w that minimise {@code |sum of w[k] columns[k] - wanted|^2 + ridge |wanted|^2 |w|^2}.
     *
     * @param wanted not all zero
     * @param ridge positive
     */
    static float[] fit(float[][] columns, float[] wanted, double ridge) {
        int n = columns.length;
        double[][] system = new double[n][n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= n; j++) {
                system[i][j] = dot(columns[i], j < n ? columns[j] : wanted);
            }
            system[i][i] += ridge * dot(wanted, wanted);
        }
        for (int pivot = 0; pivot < n; pivot++) {
            for (int i = 0; i < n; i++) {
                double factor = i == pivot ? 0 : system[i][pivot] / system[pivot][pivot];
                for (int j = pivot; j <= n; j++) {
                    system[i][j] -= factor * system[pivot][j];
                }
            }
        }
        float[] weights = new float[n];
        for (int i = 0; i < n; i++) {
            weights[i] = (float) (system[i][n] / system[i][i]);
        }
        return weights;
    }

    private static double dot(float[] a, float[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += (double) a[k] * b[k];
        }
        return sum;
    }
}
