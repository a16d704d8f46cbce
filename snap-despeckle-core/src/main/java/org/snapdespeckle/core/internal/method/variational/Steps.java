package org.snapdespeckle.core.internal.method.variational;

/** The formulas of {@link Admm} on whole rows, cut into loops that are short enough to be vectorised. */
final class Steps {
    // The penalties of w = z, |p| = p.m, p = grad z, q = div n and n = m.
    static final float MU1 = DataTerm.PENALTY;
    static final float MU2 = 0.002f;
    static final float MU3 = 0.3f;
    static final float MU4 = 0.02f;
    static final float MU5 = 0.1f;

    /** Keeps a length that divides from zero. */
    private static final float TINY = 1e-30f;

    private Steps() {}

    static void divergence(float[] right, float[] left, float[] below, float[] above, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = (right[x] - left[x]) + (below[x] - above[x]);
        }
    }

    /** A damped step of z towards w and along the divergence of its force. */
    static void descend(float[] divergence, float[] w, float[] u1, float[] z) {
        for (int x = 0; x < z.length; x++) {
            z[x] -= MU1 / (MU1 + 8 * MU3) * (z[x] - w[x] + u1[x]) + MU3 / (MU1 + 8 * MU3) * divergence[x];
        }
    }

    /** Newton's step for w on the data term plus mu1 / 2 (w - target)^2. */
    static void newtonStep(float[] weight, float[] pull, float[] target, float[] w, float[] step) {
        for (int x = 0; x < step.length; x++) {
            step[x] = (weight[x] - pull[x] + MU1 * (w[x] - target[x])) / (2 * pull[x] + MU1);
        }
    }

    static void limitAndSubtract(float[] step, float[] w) {
        for (int x = 0; x < step.length; x++) {
            float limited = Math.max(-1, Math.min(step[x], 1));
            step[x] = limited;
            w[x] -= limited;
        }
    }

    /** Replaces s, which lies between -1 and 1, by exp(s / 2). */
    static void exponentialOfHalf(float[] step) {
        for (int x = 0; x < step.length; x++) {
            float s = step[x];
            step[x] = 1 + s * (1f / 2 + s * (1f / 8 + s * (1f / 48 + s * (1f / 384 + s * (1f / 3840)))));
        }
    }

    static void multiplyByFourthPower(float[] factor, float[] out) {
        for (int x = 0; x < out.length; x++) {
            float square = factor[x] * factor[x];
            out[x] *= square * square;
        }
    }

    /** What the shrinkage that gives q takes off div n - u4. */
    static void limitCurvature(float[] divergence, float[] state, float[] g, float threshold, float[] out) {
        for (int x = 0; x < out.length; x++) {
            float limit = threshold * g[x];
            out[x] = Math.max(-limit, Math.min(2 * divergence[x] - state[x], limit));
        }
    }

    /** A component of p before its shrinkage. */
    static void propose(float[] gradient, float[] alignment, float[] m, float[] u3, float[] p) {
        for (int x = 0; x < p.length; x++) {
            p[x] = gradient[x] + alignment[x] * m[x] - u3[x];
        }
    }

    static void length(float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = (float) Math.sqrt(a[x] * a[x] + b[x] * b[x] + TINY);
        }
    }

    static void shrink(float[] length, float[] g, float threshold, float[] alignment, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = Math.max(length[x] - threshold * g[x] - alignment[x], 0);
        }
    }

    static void rescale(float[] wanted, float[] present, float[] a, float[] b) {
        for (int x = 0; x < a.length; x++) {
            float factor = wanted[x] / present[x];
            a[x] *= factor;
            b[x] *= factor;
        }
    }

    static void boundaryWeight(float[] gradientX, float[] gradientY, float[] g) {
        for (int x = 0; x < g.length; x++) {
            g[x] = 1 / (1 + (float) Math.sqrt(gradientX[x] * gradientX[x] + gradientY[x] * gradientY[x]));
        }
    }

    /** A damped step of n towards m and along the gradient of the curvature's force. */
    static void moveNormal(float[] nextForce, float[] force, float[] u5, float[] m, float[] n) {
        for (int x = 0; x < n.length; x++) {
            n[x] += MU4 / (MU5 + 8 * MU4) * (nextForce[x] - force[x]) - MU5 / (MU5 + 8 * MU4) * (u5[x] + n[x] - m[x]);
        }
    }

    /** A component of m before its projection. */
    static void proposeUnit(float[] n, float[] alignment, float[] p, float[] u5, float[] m) {
        for (int x = 0; x < m.length; x++) {
            m[x] = n[x] + MU3 / MU5 * alignment[x] * p[x] + u5[x];
        }
    }

    static void inverseLengthAboveOne(float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = 1 / (float) Math.sqrt(Math.max(a[x] * a[x] + b[x] * b[x], 1));
        }
    }

    /** Scales a component of m into the unit disc, and updates the multiplier of n = m. */
    static void project(float[] factor, float[] n, float[] m, float[] u5) {
        for (int x = 0; x < m.length; x++) {
            float projected = m[x] * factor[x];
            m[x] = projected;
            u5[x] += n[x] - projected;
        }
    }

    /** Updates the multiplier of p = grad z, and the force on z. */
    static void ascend(float[] p, float[] gradient, float[] u3, float[] force) {
        for (int x = 0; x < force.length; x++) {
            float residual = p[x] - gradient[x];
            float multiplier = u3[x] + residual;
            u3[x] = multiplier;
            force[x] = multiplier + residual;
        }
    }

    /** Updates the multiplier of |p| = p.m. */
    static void align(float[] length, float[] px, float[] mx, float[] py, float[] my, float[] alignment) {
        for (int x = 0; x < alignment.length; x++) {
            alignment[x] += MU2 / MU3 * (length[x] - px[x] * mx[x] - py[x] * my[x]);
        }
    }
}
