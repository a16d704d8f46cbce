package org.snapdespeckle.core.internal.network;

import java.lang.management.ManagementFactory;
import java.lang.management.PlatformManagedObject;

/**
 * Weights that are multiplied with a list of arrays: nearly all of the network's arithmetic.
 *
 * <p>The loop is bound by its loads and stores, so it takes as many arrays at once as Java 17 still vectorises: three
 * outputs from three inputs, with fused multiply-adds. Where the processor lacks those, as before 2013, a plain loop
 * stands in, whose last bits differ.
 */
final class WeightMatrix {
    private static final int GROUP = 3;
    private static final boolean FUSED = processorFuses();

    /** Squares of 3 x 3, row by row, filled up with zeros. */
    private final float[] weights;

    private final int outputs;
    private final int inputs;

    WeightMatrix(Tensors.Tensor plain) {
        outputs = plain.rows();
        inputs = plain.columns();
        int columns = whole(inputs);
        weights = new float[whole(outputs) * columns];
        for (int o = 0; o < outputs; o++) {
            for (int i = 0; i < inputs; i++) {
                int square = (o - o % GROUP) * columns + (i - i % GROUP) * GROUP;
                weights[square + o % GROUP * GROUP + i % GROUP] = plain.values()[o * inputs + i];
            }
        }
    }

    int outputs() {
        return outputs;
    }

    /** Adds to each output the weighted sum of the first {@code n} values of the inputs. Further arrays are ignored. */
    void multiplyAdd(float[][] in, float[][] out, int n) {
        multiplyAdd(in, out, n, FUSED);
    }

    void multiplyAdd(float[][] in, float[][] out, int n, boolean fused) {
        int at = 0;
        for (int o = 0; o < outputs; o += GROUP) {
            for (int i = 0; i < inputs; i += GROUP, at += GROUP * GROUP) {
                addSquare(in, i, out, o, at, n, fused);
            }
        }
    }

    /** Long on purpose: the JIT compiler does not inline it, and would not vectorise it if it did. */
    private void addSquare(float[][] in, int i, float[][] out, int o, int at, int n, boolean fused) {
        // A missing array is stood in for by the first of its group, with a weight of zero.
        float[] a = in[i];
        float[] b = in[i + 1 < inputs ? i + 1 : i];
        float[] c = in[i + 2 < inputs ? i + 2 : i];
        float[] p = out[o];
        float[] q = out[o + 1 < outputs ? o + 1 : o];
        float[] r = out[o + 2 < outputs ? o + 2 : o];
        if (!fused) {
            addPlain(a, b, c, p, at, n);
            addPlain(a, b, c, q, at + GROUP, n);
            addPlain(a, b, c, r, at + 2 * GROUP, n);
            return;
        }
        float pa = weights[at];
        float pb = weights[at + 1];
        float pc = weights[at + 2];
        float qa = weights[at + 3];
        float qb = weights[at + 4];
        float qc = weights[at + 5];
        float ra = weights[at + 6];
        float rb = weights[at + 7];
        float rc = weights[at + 8];
        for (int k = 0; k < n; k++) {
            float x = a[k];
            float y = b[k];
            float z = c[k];
            p[k] = Math.fma(pc, z, Math.fma(pb, y, Math.fma(pa, x, p[k])));
            q[k] = Math.fma(qc, z, Math.fma(qb, y, Math.fma(qa, x, q[k])));
            r[k] = Math.fma(rc, z, Math.fma(rb, y, Math.fma(ra, x, r[k])));
        }
    }

    private void addPlain(float[] a, float[] b, float[] c, float[] out, int at, int n) {
        float first = weights[at];
        float second = weights[at + 1];
        float third = weights[at + 2];
        for (int k = 0; k < n; k++) {
            out[k] = out[k] + first * a[k] + second * b[k] + third * c[k];
        }
    }

    private static int whole(int count) {
        return (count + GROUP - 1) / GROUP * GROUP;
    }

    /**
     * Without the instruction, {@link Math#fma} is thousands of times slower. The virtual machine is asked by
     * reflection, since SNAP Desktop's module system may hide its classes.
     */
    private static boolean processorFuses() {
        try {
            Class<? extends PlatformManagedObject> type = Class.forName(
                            "com.sun.management.HotSpotDiagnosticMXBean", true, ClassLoader.getPlatformClassLoader())
                    .asSubclass(PlatformManagedObject.class);
            Object option = type.getMethod("getVMOption", String.class)
                    .invoke(ManagementFactory.getPlatformMXBean(type), "UseFMA");
            return "true".equals(option.getClass().getMethod("getValue").invoke(option));
        } catch (ReflectiveOperationException | RuntimeException otherVirtualMachine) {
            return false;
        }
    }
}
