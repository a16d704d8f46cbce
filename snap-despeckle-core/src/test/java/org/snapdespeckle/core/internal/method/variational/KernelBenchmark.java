package org.snapdespeckle.core.internal.method.variational;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.snapdespeckle.core.internal.KernelRates;

/** The hottest ADMM step on data in the first-level cache, in floating-point operations a nanosecond. */
public class KernelBenchmark extends KernelRates {
    private static final int WIDTH = 576;

    private final float[][] rows = new float[5][WIDTH];

    @Benchmark
    @OperationsPerInvocation(7 * WIDTH)
    public float[] moveNormal() {
        Steps.moveNormal(rows[0], rows[1], rows[2], rows[3], rows[4]);
        return rows[4];
    }
}
