package org.snapdespeckle.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.snapdespeckle.io.OutputFile;
import org.snapdespeckle.scene.Progress;
import org.snapdespeckle.scene.Scene;
import org.snapdespeckle.scene.Stack;
import org.snapdespeckle.scene.StackPlan;
import org.snapdespeckle.scene.Workers;

/** Filters in this process: small files side by side, one to a thread, and each large file with all threads. */
public record LocalRunner(Workers workers, int tileSize) implements Runner {
    /** A smaller file may have too few blocks to keep all threads busy. */
    private static final long SMALL_BYTES_PER_THREAD = 2L << 20;

    @Override
    public Storage storage() {
        return new LocalStorage();
    }

    @Override
    public void run(List<Job> jobs, Recipe recipe, Outcomes outcomes, DoubleConsumer progress) {
        Progress bytes = new Progress(jobs.stream().mapToLong(Job::size).sum(), progress);
        List<Job> small = jobs.stream().filter(this::isSmall).toList();
        Workers each = new Workers(Math.max(1, workers.threads() / Math.max(1, small.size())));
        workers.run(small.size(), k -> run(small.get((int) k), recipe, each, outcomes, bytes));
        jobs.stream().filter(job -> !isSmall(job)).forEach(job -> run(job, recipe, workers, outcomes, bytes));
    }

    private boolean isSmall(Job job) {
        return job.size() < SMALL_BYTES_PER_THREAD * workers.threads();
    }

    private void run(Job job, Recipe recipe, Workers threads, Outcomes outcomes, Progress bytes) {
        DoubleConsumer progress = bytes.part(job.size());
        outcomes.attempt(job, finished -> {
            Map<Integer, OutputFile> files = new TreeMap<>();
            try {
                for (Job.Target target : job.targets()) {
                    files.put(
                            target.layer(),
                            OutputFile.create(Path.of(target.output()), target.replace(), Path.of(target.input())));
                }
                filter(job, recipe, files, threads, progress, finished);
            } finally {
                files.values().forEach(OutputFile::close);
            }
        });
        progress.accept(1);
    }

    private void filter(
            Job job,
            Recipe recipe,
            Map<Integer, OutputFile> files,
            Workers threads,
            DoubleConsumer progress,
            BiConsumer<Job.Target, List<String>> finished) {
        OutputFile first = files.values().iterator().next();
        try (Stack stack = job.open(
                layer -> Scene.source(Path.of(job.inputs().get(layer))),
                first.folder(),
                recipe,
                room -> first.require(room.output() + room.scratch()))) {
            StackPlan plan = StackPlan.learn(stack, recipe.settings(), threads);
            IntConsumer committed = layer -> job.targets().stream()
                    .filter(target -> target.layer() == layer)
                    .forEach(target -> finished.accept(target, plan.notices(stack, layer)));
            plan.apply(stack, job.items()).write(files, recipe.packing(), threads, tileSize, progress, committed);
        }
    }
}
