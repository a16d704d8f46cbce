package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/**
 * Times whole runs of gpt on a simulated pair. No build runs it, but measurements/regenerate.py does. The
 * properties despeckle.side and despeckle.runs set the size of the scene and the number of runs.
 */
@EnabledIf(value = Snap.PRESENT, disabledReason = Snap.ABSENT)
class InterferogramBenchmark {
    private static final int SIDE = Integer.getInteger("despeckle.side", 4096);
    private static final int RUNS = Integer.getInteger("despeckle.runs", 3);

    @Test
    void printsTheMedianTimeOfEachStep() throws IOException, InterruptedException {
        Snap snap = new Snap("interferogram-benchmark");
        Path stack = new SimulatedPair(SIDE, SIDE, 1).writeStack(snap.file("in/stack.dim"));
        Path formed = snap.file("formed.dim");
        snap.gpt(new Graph(snap)
                .add("formed", stack, "Interferogram subtractFlatEarthPhase=false squarePixel=false")
                .write("form.xml"));
        Map<String, Graph> steps = new LinkedHashMap<>();
        steps.put("Read and Write alone", new Graph(snap).add("out", formed));
        steps.put("Despeckle-Interferogram", new Graph(snap).add("out", formed, "Despeckle-Interferogram"));
        steps.put("Coherence", new Graph(snap).add("out", stack, "Coherence squarePixel=false"));
        steps.put("GoldsteinPhaseFiltering", new Graph(snap).add("out", formed, "GoldsteinPhaseFiltering"));
        steps.put(
                "Despeckle-Learned, one band",
                new Graph(snap)
                        .add("out", stack, "Despeckle-Learned sourceBands=i_VV_mst_01Apr2021,q_VV_mst_01Apr2021"));

        System.out.printf(
                Locale.ROOT,
                "%d x %d pixels, %d processors, median of %d runs%n",
                SIDE,
                SIDE,
                Runtime.getRuntime().availableProcessors(),
                RUNS);
        for (Map.Entry<String, Graph> step : steps.entrySet()) {
            Path graph = step.getValue().write("step.xml");
            double[] seconds = new double[RUNS];
            for (int run = 0; run < RUNS; run++) {
                Files.deleteIfExists(snap.file("out.dim"));
                long start = System.nanoTime();
                snap.gpt(graph);
                seconds[run] = (System.nanoTime() - start) * 1e-9;
                assertThat(new Dimap(snap.file("out.dim")).bands()).isNotEmpty();
            }
            Arrays.sort(seconds);
            System.out.printf(Locale.ROOT, "%-30s %6.1f s%n", step.getKey(), seconds[RUNS / 2]);
        }
    }
}
