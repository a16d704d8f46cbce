package org.snapdespeckle.core.internal.method.patchordering;

import java.util.List;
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
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** The parts of patch ordering with the paper's parameters, on 512 x 512 pixels of correlated four-look speckle. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class PatchOrderingBenchmark {
    private final Speckle speckle = new Speckle(4, 0.55, 0.55);
    private final Logarithm logarithm = Logarithm.of(speckle);
    private final Plane noisy = Scenes.speckled(Scenes.fields(512, 512), 4, 0.55, 1);
    private final Ordering coarseOrdering = new Ordering(new Patches(8, 2), 8);
    private final Ordering fineOrdering = new Ordering(new Patches(6, 1), 8);
    private final Dictionary dictionary = train();
    private final Plane coarse = coarseStage();
    private final Plane guide = coarse.exp(0);
    private final Correlator correlator = new Correlator(dictionary.atoms());
    private final float[] correlations = new float[dictionary.size()];

    @Benchmark
    public Object training() {
        return train();
    }

    @Benchmark
    public Plane coarseStage() {
        return new CoarseStage(logarithm, coarseOrdering, dictionary, 8).apply(noisy);
    }

    @Benchmark
    public Plane fineStage() {
        return new FineStage(fineOrdering, 0.7f).apply(coarse);
    }

    /** Part of {@link #fineStage}. */
    @Benchmark
    public int[] finePath() {
        return fineOrdering.path(guide);
    }

    /** One patch against the dictionary: 65,536 floating-point operations. */
    @Benchmark
    @OutputTimeUnit(TimeUnit.MICROSECONDS)
    public float[] correlation() {
        correlator.correlate(dictionary.atoms()[0], correlations);
        return correlations;
    }

    private Dictionary train() {
        List<BandSample.Excerpt> windows =
                List.of(new BandSample.Excerpt(noisy, noisy.blank().exp(0)));
        return Ksvd.train(
                TrainingSet.draw(windows, logarithm, coarseOrdering, 8, 2000), 512, PatchNoise.of(speckle, 8));
    }
}
