package org.snapdespeckle.core.internal.network;

import static org.snapdespeckle.core.internal.SmallScenes.plane;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One 3 x 3 convolution of a block's finest level: 32 to 32 channels on 272 x 272, or 682 million multiply-adds. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class ConvolutionBenchmark {
    private static final int CHANNELS = 32;

    private final Arena arena = new Arena();
    private final Features in = new Features(arena, CHANNELS, 68, 68);
    private final Features out = in.like(arena, CHANNELS);
    private final float[] bias = new float[CHANNELS];
    private final Convolution convolution = new Convolution(new Tensors.Tensor(
            CHANNELS, plane(9 * CHANNELS, CHANNELS, (x, y) -> Math.sin(x + y)).toArray()));

    @Benchmark
    public void convolve() {
        convolution.apply(in, bias, Convolution.Result.RECTIFIED, out, arena);
    }
}
