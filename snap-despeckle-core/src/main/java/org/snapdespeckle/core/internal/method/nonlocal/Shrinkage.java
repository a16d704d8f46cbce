package org.snapdespeckle.core.internal.method.nonlocal;

/** Shrinks coefficients and adds up the noise variance that is left in them, lane by lane. */
final class Shrinkage {
    private final float[] gain;

    Shrinkage(int lanes) {
        gain = new float[lanes];
    }

    /** Keeps coefficients whose square exceeds the limit. The step is steep but smooth, which needs no branch. */
    void threshold(float[] coefficients, float[] limit, float[] noiseLeft) {
        step(coefficients, limit, gain);
        attenuate(gain, limit, coefficients, noiseLeft);
    }

    /** The Wiener filter for the signal power of a pilot estimate. */
    void wiener(float[] coefficients, float[] pilot, float[] variance, float[] noiseLeft) {
        signalShare(pilot, variance, gain);
        attenuate(gain, variance, coefficients, noiseLeft);
    }

    private static void step(float[] coefficients, float[] limit, float[] gain) {
        for (int i = 0; i < gain.length; i++) {
            // The small offset keeps the eighth power clear of denormal numbers.
            float t = coefficients[i] * coefficients[i] / limit[i] + 0.001f;
            t *= t;
            t *= t;
            gain[i] = 1 - 1 / (1 + t * t);
        }
    }

    private static void signalShare(float[] pilot, float[] variance, float[] gain) {
        for (int i = 0; i < gain.length; i++) {
            float power = pilot[i] * pilot[i];
            gain[i] = power / (power + variance[i]);
        }
    }

    private static void attenuate(float[] gain, float[] variance, float[] coefficients, float[] noiseLeft) {
        for (int i = 0; i < gain.length; i++) {
            float factor = gain[i];
            noiseLeft[i] += factor * factor * variance[i];
            coefficients[i] *= factor;
        }
    }
}
