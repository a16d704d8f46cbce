package org.snapdespeckle.core.internal.network;

/**
 * The one-dimensional transforms of F(4, 3), on the points 0, 1, -1, 2, -2 and infinity. Lavin and Gray, "Fast
 * algorithms for convolutional neural networks", 2016.
 */
final class Winograd {
    static final int SIZE = 6;

    /** Transforms three weights into six. */
    static final double[][] WEIGHTS = {
        {1 / 4.0, 0, 0},
        {-1 / 6.0, -1 / 6.0, -1 / 6.0},
        {-1 / 6.0, 1 / 6.0, -1 / 6.0},
        {1 / 24.0, 1 / 12.0, 1 / 6.0},
        {1 / 24.0, -1 / 12.0, 1 / 6.0},
        {0, 0, 1}
    };

    private Winograd() {}

    /** Transforms six neighbouring inputs. */
    static void forward(float[][] in, float[][] out, int n) {
        end(in[0], in[2], in[4], out[0], n);
        pair(in[1], in[2], in[3], in[4], 4, 1, out[1], out[2], n);
        pair(in[1], in[2], in[3], in[4], 1, 2, out[3], out[4], n);
        end(in[1], in[3], in[5], out[5], n);
    }

    /** Transforms six products into four outputs. */
    static void inverse(float[][] in, float[][] out, int n) {
        even(in[0], in[1], in[2], in[3], in[4], out[0], out[2], n);
        odd(in[1], in[2], in[3], in[4], in[5], out[1], out[3], n);
    }

    private static void end(float[] a, float[] b, float[] c, float[] out, int n) {
        for (int k = 0; k < n; k++) {
            out[k] = c[k] + 4 * a[k] - 5 * b[k];
        }
    }

    private static void pair(
            float[] a, float[] b, float[] c, float[] d, float weight, float gain, float[] plus, float[] minus, int n) {
        for (int k = 0; k < n; k++) {
            float even = d[k] - weight * b[k];
            float odd = gain * (c[k] - weight * a[k]);
            plus[k] = even + odd;
            minus[k] = even - odd;
        }
    }

    private static void even(float[] first, float[] a, float[] b, float[] c, float[] d, float[] p, float[] q, int n) {
        for (int k = 0; k < n; k++) {
            float inner = a[k] + b[k];
            float outer = c[k] + d[k];
            p[k] = first[k] + inner + outer;
            q[k] = inner + 4 * outer;
        }
    }

    private static void odd(float[] a, float[] b, float[] c, float[] d, float[] last, float[] p, float[] q, int n) {
        for (int k = 0; k < n; k++) {
            float inner = a[k] - b[k];
            float outer = c[k] - d[k];
            float end = last[k] + inner;
            p[k] = inner + 2 * outer;
            q[k] = end + 8 * outer;
        }
    }
}
