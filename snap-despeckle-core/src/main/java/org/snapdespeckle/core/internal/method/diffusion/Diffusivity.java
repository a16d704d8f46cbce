package org.snapdespeckle.core.internal.method.diffusion;

import org.snapdespeckle.core.internal.raster.FastMath;
import org.snapdespeckle.core.internal.raster.Rows;

/** Weickert's diffusivity {@code g = 1 - exp(-C / (l / k)^m)} of an eigenvalue l, for a threshold k. */
final class Diffusivity {
    private final int exponent;
    private final float constant;
    private final float leastRatio;
    private final float greatestRatio;
    private final float[] ratio;

    /** The larger eigenvalue stops diffusion across an edge, and the smaller one along it. */
    record OfEachEigenvalue(int exponent) implements Conduction {
        @Override
        public Diffusivities forRows(int width) {
            Diffusivity diffusivity = new Diffusivity(exponent, width);
            return (larger, smaller, edge, corner, across, along) -> {
                diffusivity.apply(larger, edge, across);
                diffusivity.apply(smaller, corner, along);
            };
        }
    }

    Diffusivity(int exponent, int width) {
        this.exponent = exponent;
        constant = (float) constant(exponent);
        // Beyond these ratios g is 0 or 1 in single precision; stopping there avoids overflow and denormals.
        leastRatio = (float) StrictMath.pow(1e-8, 1.0 / exponent);
        greatestRatio = (float) StrictMath.pow(100, 1.0 / exponent);
        ratio = new float[width];
    }

    /** The C that puts the greatest flux at the threshold: the positive root of {@code exp(C) = 1 + 2 m C}. */
    static double constant(int exponent) {
        double c = 5;
        for (int step = 0; step < 60; step++) {
            c = StrictMath.log(1 + 2 * exponent * c);
        }
        return c;
    }

    void apply(float[] eigenvalue, float threshold, float[] out) {
        limitedRatio(eigenvalue, threshold, threshold / greatestRatio, leastRatio, ratio);
        exponentialSeries(power(exponent, out), constant / 4, out);
        complementOfInverseFourthPower(out);
    }

    /** Returns the ratio to this power: in {@code out}, unless the power is 1. */
    private float[] power(int m, float[] out) {
        if (m == 1) {
            return ratio;
        }
        if (m % 4 == 0) {
            fourthPower(power(m / 4, out), out);
        } else {
            float[] factor = power(m % 2 == 0 ? m / 2 : m - 1, out);
            Rows.multiply(factor, m % 2 == 0 ? factor : ratio, out);
        }
        return out;
    }

    private static void fourthPower(float[] values, float[] out) {
        for (int x = 0; x < out.length; x++) {
            float square = values[x] * values[x];
            out[x] = square * square;
        }
    }

    private static void limitedRatio(float[] eigenvalue, float threshold, float least, float leastRatio, float[] out) {
        float twiceThreshold = 2 * threshold;
        for (int x = 0; x < out.length; x++) {
            out[x] = 0.5f * FastMath.twiceMax(twiceThreshold / FastMath.twiceMax(eigenvalue[x], least), leastRatio);
        }
    }

    /** The series of exp to the third order. On a quarter of the argument it leaves g within 0.001. */
    private static void exponentialSeries(float[] argument, float scale, float[] out) {
        for (int x = 0; x < out.length; x++) {
            float z = scale * argument[x];
            out[x] = 1 + z * (1 + z * (0.5f + z * (1f / 6)));
        }
    }

    private static void complementOfInverseFourthPower(float[] values) {
        for (int x = 0; x < values.length; x++) {
            float square = values[x] * values[x];
            values[x] = 1 - 1 / (square * square);
        }
    }
}
