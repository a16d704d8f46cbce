package org.snapdespeckle.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.snapdespeckle.batch.Job;
import org.snapdespeckle.batch.Outcomes;
import org.snapdespeckle.batch.Recipe;
import org.snapdespeckle.batch.Runner;
import org.snapdespeckle.batch.Storage;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.io.Failures;
import org.snapdespeckle.io.OutputFile;
import org.snapdespeckle.scene.Progress;
import org.snapdespeckle.scene.StackPlan;
import org.snapdespeckle.scene.Workers;
import org.snapdespeckle.spark.SceneTasks.Learnt;
import org.snapdespeckle.spark.SceneTasks.Piece;

/**
 * The driver. It keeps several scenes in flight, each as Spark jobs of its own, so that one fails alone and each is
 * finished as early as it can be. It handles plans and file names, never pixels.
 */
final class SparkRunner implements Runner {
    private static final String SCENES_IN_FLIGHT = "spark.despeckle.scenesInFlight";
    private static final int SCENES_ON_A_CLUSTER = 32;

    /** Larger runs spread less well. Smaller ones repeat more of the blocks that some methods blend across edges. */
    private static final int LARGEST_RUN = 16;

    private static final int RUNS_PER_CORE = 2;

    private final JavaSparkContext spark;
    private final HadoopStorage storage;

    SparkRunner(JavaSparkContext spark) {
        this.spark = spark;
        storage = new HadoopStorage(spark.hadoopConfiguration());
    }

    @Override
    public Storage storage() {
        return storage;
    }

    @Override
    public void run(List<Job> jobs, Recipe recipe, Outcomes outcomes, DoubleConsumer progress) {
        int inFlight = spark.getConf()
                .getInt(SCENES_IN_FLIGHT, spark.isLocal() ? spark.defaultParallelism() : SCENES_ON_A_CLUSTER);
        int sharing = Math.max(1, Math.min(inFlight, jobs.size()));
        Progress bytes = new Progress(jobs.stream().mapToLong(Job::size).sum(), progress);
        new Workers(inFlight).run(jobs.size(), k -> {
            Job job = jobs.get((int) k);
            outcomes.attempt(job, finished -> filter(job, recipe, sharing, finished));
            bytes.part(job.size()).accept(1);
        });
    }

    @Override
    public void close() {
        spark.close();
    }

    /** Filters one of the scenes, or groups of them, that share the cores. */
    private void filter(Job job, Recipe recipe, int sharing, BiConsumer<Job.Target, List<String>> finished) {
        String output = job.targets().get(0).output();
        try {
            List<String> inputs = new ArrayList<>();
            for (String input : job.inputs()) {
                inputs.add(storage.qualified(input).toString());
            }
            for (Job.Target target : job.targets()) {
                Path abandoned = workFolder(target);
                storage.fileSystem(abandoned).delete(abandoned, true);
            }
            // The last output is committed last, so a rerun after a kill still has it to do, and finds the folder.
            Path work = workFolder(job.targets().get(job.targets().size() - 1));
            FileSystem system = storage.fileSystem(work);
            try {
                SceneTasks tasks = new SceneTasks(storage, inputs, work.toString(), job, recipe);
                Learnt learnt = onExecutors(List.of(tasks), SceneTasks::learn).get(0);
                List<String> wholes = compute(tasks, learnt.plan(), sharing);
                for (int k = 0; k < wholes.size(); k++) {
                    Job.Target target = job.targets().get(k);
                    output = target.output();
                    commit(system, new Path(wholes.get(k)), storage.qualified(output), target.replace());
                    finished.accept(target, learnt.notices().get(k));
                }
            } finally {
                system.delete(work, true);
            }
        } catch (IOException e) {
            throw Failures.writing(output, e);
        }
    }

    private Path workFolder(Job.Target target) throws IOException {
        Path output = storage.qualified(target.output());
        return new Path(output.getParent(), OutputFile.hiddenName(output.getName()) + ".parts");
    }

    /** What one output is joined from. */
    private record Joint(Job.Target target, List<Piece> pieces) implements Serializable {}

    /** Returns the whole file of each target, which is still in the work folder. */
    private List<String> compute(SceneTasks tasks, StackPlan plan, int sharing) {
        List<Region> runs = runs(plan.layout().bounds(), Math.max(1, spark.defaultParallelism() / sharing));
        Map<Integer, List<Piece>> pieces = onExecutors(runs, run -> tasks.filter(plan, run)).stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Piece::layer));
        List<Joint> joints = tasks.job().targets().stream()
                .map(target -> new Joint(target, pieces.getOrDefault(target.layer(), List.of())))
                .toList();
        return onExecutors(joints, joint -> tasks.join(plan, joint.target, joint.pieces));
    }

    /** Squares of blocks, row by row, small enough that one scene can keep the cores busy. */
    static List<Region> runs(Region bounds, int cores) {
        int block = FilterPlan.BLOCK_SIZE;
        double blocks = (double) bounds.width() * bounds.height() / block / block;
        int side = block * (int) Math.min(LARGEST_RUN, Math.ceil(Math.sqrt(blocks / RUNS_PER_CORE / cores)));
        return bounds.tiles(side, side);
    }

    /** One task for each argument. When Spark gives up on one, what that task threw is thrown here. */
    private <A, R> List<R> onExecutors(List<A> arguments, Function<A, R> task) {
        try {
            return new ArrayList<>(
                    spark.parallelize(arguments, arguments.size()).map(task).collect());
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof DespeckleException refusal) {
                    throw refusal;
                }
            }
            throw new DespeckleException(
                    "Spark gave up: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    e);
        }
    }

    private static void commit(FileSystem system, Path whole, Path target, boolean replace) throws IOException {
        Path old = whole.suffix(".old");
        system.mkdirs(target.getParent());
        boolean occupied = system.exists(target);
        if (occupied && !replace) {
            throw new IOException("another program wrote it meanwhile");
        }
        // Only local files can be renamed over each other. Elsewhere the old one waits aside until the new is in place.
        boolean aside = occupied && !HadoopStorage.isLocal(target) && system.rename(target, old);
        boolean done = false;
        try {
            done = system.rename(whole, target);
        } finally {
            if (aside && !done) {
                system.rename(old, target);
            }
        }
        if (!done) {
            throw new IOException("the file system refused to rename it");
        }
        if (occupied) {
            for (String suffix : OutputFile.SIDECARS) {
                system.delete(HadoopStorage.sibling(target, target.getName() + suffix), false);
            }
        }
    }
}
