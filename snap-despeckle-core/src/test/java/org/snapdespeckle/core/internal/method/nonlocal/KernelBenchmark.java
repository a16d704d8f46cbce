package org.snapdespeckle.core.internal.method.nonlocal;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.snapdespeckle.core.internal.KernelRates;
import org.snapdespeckle.core.internal.raster.Plane;

/** The default filter's hottest kernels on data in the first-level cache. */
public class KernelBenchmark extends KernelRates {
    private static final int LANES = 364;
    private static final int GROUPS = LANES / PatchTransform.SIZE;

    /** Four butterflies of four operations, two double levels of ten and three rotations of six, there and back. */
    private static final int OPERATIONS = 2 * (4 * 4 + 2 * 10 + 3 * 6) * LANES;

    private final float[][] signals = new float[PatchTransform.SIZE][LANES];
    private final ColumnSpectra spectra = new ColumnSpectra(new Plane(LANES, 8), PatchTransform.DCT, 1);

    /** In bytes a nanosecond. */
    @Benchmark
    @OperationsPerInvocation(GROUPS * PatchTransform.SIZE * PatchTransform.SIZE * Float.BYTES)
    public float[][] gather() {
        for (int group = 0; group < GROUPS; group++) {
            spectra.gather(4 * group, 0, signals, PatchTransform.SIZE * group);
        }
        return signals;
    }

    /** In floating-point operations a nanosecond. */
    @Benchmark
    @OperationsPerInvocation(OPERATIONS)
    public float[][] dct() {
        Arrays.fill(signals[0], 1);
        PatchTransform.DCT.forward(signals);
        PatchTransform.DCT.inverse(signals);
        return signals;
    }
}
