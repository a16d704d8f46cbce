package org.snapdespeckle.core.internal.group.matrix;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.snapdespeckle.core.internal.raster.Rows;

/** A real linear map between as many numbers as a matrix has elements. Immutable. */
final class LinearMap implements Serializable {

    private static final long serialVersionUID = 1;

    private final double[][] weights;

    private LinearMap(double[][] weights) {
        this.weights = weights;
    }

    /** Tabulates a linear function of so many numbers. */
    static LinearMap of(int count, UnaryOperator<double[]> function) {
        double[][] weights = new double[count][count];
        for (int in = 0; in < count; in++) {
            double[] unit = new double[count];
            unit[in] = 1;
            double[] image = function.apply(unit);
            for (int out = 0; out < count; out++) {
                weights[out][in] = image[out];
            }
        }
        return new LinearMap(weights);
    }

    int count() {
        return weights.length;
    }

    LinearMap after(LinearMap first) {
        return of(count(), values -> apply(first.apply(values)));
    }

    double[] apply(double[] values) {
        double[] result = new double[values.length];
        for (int out = 0; out < result.length; out++) {
            for (int in = 0; in < values.length; in++) {
                result[out] += weights[out][in] * values[in];
            }
        }
        return result;
    }

    /** One of the results, for a run of pixels. It is not finite wherever any input is not. */
    void apply(int out, float[][] inputs, float[] result) {
        Arrays.fill(result, 0);
        for (int in = 0; in < inputs.length; in++) {
            Rows.addScaled((float) weights[out][in], inputs[in], result);
        }
    }
}
