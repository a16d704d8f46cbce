package org.snapdespeckle.core.internal.raster;

/** Functions of each value of a row, written without branches or bit patterns so that they are vectorised. */
public final class Pointwise {
    private Pointwise() {}

    /** Sets {@code out = min(max(row, low), high)}, to within the rounding of their differences. */
    public static void clamp(float[] row, float low, float high, float[] out) {
        float sum = low + high;
        for (int x = 0; x < out.length; x++) {
            out[x] = 0.5f * (Math.abs(row[x] - low) - Math.abs(row[x] - high) + sum);
        }
    }

    /** Sets {@code row = gain exp(scale row) + offset}, to five digits for exponents within 30, and three within 60. */
    public static void exp(float[] row, float scale, float gain, float offset) {
        series(row, scale / 128);
        raise(row, gain, offset);
    }

    private static void series(float[] row, float scale) {
        for (int x = 0; x < row.length; x++) {
            float r = scale * row[x];
            row[x] = 1 + r * (1 + r * (0.5f + r * (1f / 6 + r * (1f / 24 + r * (1f / 120 + r * (1f / 720))))));
        }
    }

    /** To the power of 128. */
    private static void raise(float[] row, float gain, float offset) {
        for (int x = 0; x < row.length; x++) {
            float power = row[x] * row[x];
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            row[x] = gain * (power * power) + offset;
        }
    }
}
