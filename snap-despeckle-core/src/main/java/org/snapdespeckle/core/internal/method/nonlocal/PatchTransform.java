package org.snapdespeckle.core.internal.method.nonlocal;

/**
 * Orthonormal transforms of many signals at once: sample n of every signal lies in array n. Each is a chain of
 * butterflies and rotations, done in place by loops short enough to be vectorised. Array 0 receives the mean's
 * coefficient; the order and signs of the others do not matter to shrinkage.
 */
enum PatchTransform {
    /** The 8-point DCT-II, by the flow graph of Loeffler, Ligtenberg and Moschytz. */
    DCT,
    /** The Haar wavelet, to full depth; the number of arrays is any power of two. */
    HAAR;

    /** The side of a patch. */
    static final int SIZE = 8;

    private static final float HALF_ROOT = (float) Math.sqrt(0.5);

    private static final Rotation BY_ONE = Rotation.of(-1);
    private static final Rotation BY_TWO = Rotation.of(2);
    private static final Rotation BY_THREE = Rotation.of(-3);

    void forward(float[][] a) {
        if (this == DCT) {
            fold(a);
            twoLevels(a[0], a[3], a[1], a[2]);
            BY_TWO.apply(a[3], a[2], 1);
            BY_THREE.apply(a[7], a[4], 1);
            BY_ONE.apply(a[6], a[5], 1);
            twoLevels(a[7], a[5], a[6], a[4]);
            return;
        }
        int stride = 1;
        for (; 4 * stride <= a.length; stride *= 4) {
            for (int k = 0; k < a.length; k += 4 * stride) {
                twoLevels(a[k], a[k + stride], a[k + 2 * stride], a[k + 3 * stride]);
            }
        }
        if (stride < a.length) {
            butterfly(a[0], a[stride]);
        }
    }

    void inverse(float[][] a) {
        if (this == DCT) {
            undoTwoLevels(a[7], a[5], a[6], a[4]);
            BY_ONE.apply(a[6], a[5], -1);
            BY_THREE.apply(a[7], a[4], -1);
            BY_TWO.apply(a[3], a[2], -1);
            undoTwoLevels(a[0], a[3], a[1], a[2]);
            fold(a);
            return;
        }
        int stride = a.length;
        if (Integer.numberOfTrailingZeros(stride) % 2 == 1) {
            stride /= 2;
            butterfly(a[0], a[stride]);
        }
        for (stride /= 4; stride > 0; stride /= 4) {
            for (int k = 0; k < a.length; k += 4 * stride) {
                undoTwoLevels(a[k], a[k + stride], a[k + 2 * stride], a[k + 3 * stride]);
            }
        }
    }

    /** The basis functions of a patch's side, at [coefficient][position]. */
    float[][] basis() {
        float[][] basis = new float[SIZE][SIZE];
        for (int n = 0; n < SIZE; n++) {
            basis[n][n] = 1;
        }
        forward(basis);
        return basis;
    }

    /** Splits eight samples into their even and odd parts, or joins these. */
    private static void fold(float[][] a) {
        for (int n = 0; n < SIZE / 2; n++) {
            butterfly(a[n], a[SIZE - 1 - n]);
        }
    }

    private static void butterfly(float[] a, float[] b) {
        for (int i = 0; i < a.length; i++) {
            float first = a[i];
            float second = b[i];
            a[i] = (first + second) * HALF_ROOT;
            b[i] = (first - second) * HALF_ROOT;
        }
    }

    /** Three butterflies in one pass over memory: (a, b), (c, d) and then (a, c). */
    private static void twoLevels(float[] a, float[] b, float[] c, float[] d) {
        for (int i = 0; i < a.length; i++) {
            float p = a[i];
            float q = b[i];
            float r = c[i];
            float s = d[i];
            a[i] = ((p + q) + (r + s)) * 0.5f;
            c[i] = ((p + q) - (r + s)) * 0.5f;
            b[i] = (p - q) * HALF_ROOT;
            d[i] = (r - s) * HALF_ROOT;
        }
    }

    private static void undoTwoLevels(float[] a, float[] b, float[] c, float[] d) {
        for (int i = 0; i < a.length; i++) {
            float first = a[i] + c[i];
            float second = a[i] - c[i];
            float q = b[i] * (2 * HALF_ROOT);
            float s = d[i] * (2 * HALF_ROOT);
            a[i] = (first + q) * 0.5f;
            b[i] = (first - q) * 0.5f;
            c[i] = (second + s) * 0.5f;
            d[i] = (second - s) * 0.5f;
        }
    }

    private record Rotation(float cos, float tan) {
        static Rotation of(int sixteenthsOfPi) {
            double angle = sixteenthsOfPi * Math.PI / 16;
            return new Rotation((float) StrictMath.cos(angle), (float) StrictMath.tan(angle));
        }

        /** The cosine is factored out, since a sum of two products by constants is not vectorised reliably. */
        void apply(float[] a, float[] b, float direction) {
            float scale = cos;
            float slope = direction * tan;
            for (int i = 0; i < a.length; i++) {
                float first = a[i];
                float second = b[i];
                a[i] = (first + slope * second) * scale;
                b[i] = (second - slope * first) * scale;
            }
        }
    }
}
