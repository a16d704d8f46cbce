package org.snapdespeckle.cli;

import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.batch.Cluster;
import org.snapdespeckle.batch.Job;
import org.snapdespeckle.batch.LocalRunner;
import org.snapdespeckle.batch.Planner;
import org.snapdespeckle.batch.Recipe;
import org.snapdespeckle.batch.Runner;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Grouping;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Filter many files or folders, here or on Apache Spark.",
        description = "A bad file is reported and stops no other; the exit status is then 3. A rerun keeps what is"
                + " finished, and redoes what was made from other input or parameters. Masks, angles, heights and"
                + " other layers that are not backscatter are skipped.",
        footer = {
            "",
            "Examples:",
            "  despeckle batch scenes/ --output-dir filtered --unit amplitude",
            "  despeckle batch @list.txt --output-dir filtered --set preset=fast",
            "  despeckle batch hyp3/ --output-dir filtered --together --method learned",
            "  despeckle batch opera/ --output-dir filtered --together --method time-series --dry-run",
            "  despeckle batch scenes/ --output-dir filtered --spark 'local[8]'"
        })
@SuppressWarnings("NullAway.Init")
final class BatchCommand extends Subcommand {
    @Parameters(
            paramLabel = "IN",
            arity = "1..*",
            description = "GeoTIFFs, or folders to search for .tif and .tiff files. @FILE reads arguments from a file.")
    List<String> inputs;

    @Option(names = "--output-dir", paramLabel = "DIR", required = true, description = "Where the outputs go.")
    String outputFolder;

    @Mixin
    FilterOptions filter;

    @Mixin
    UnitOption unit;

    @Mixin
    WorkOptions work;

    @Mixin
    CompressOption compress;

    @Option(names = "--overwrite", description = "Also replace files in DIR that no batch made.")
    boolean overwrite;

    @Option(
            names = "--together",
            description = "Filter files together as the method needs: VV with VH, the dates of one place, the"
                    + " elements of a matrix, or an interferogram's i and q. Each input still gets its own output.")
    boolean together;

    @Option(names = "--dry-run", description = "List the groups and what would become of each file; write nothing.")
    boolean dryRun;

    @Option(names = "--all-layers", description = "Also filter files that seem to hold no backscatter.")
    boolean allLayers;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run on this Spark master, which then decides threads and tiles. Paths are Hadoop's.")
    @Nullable
    String master;

    @Override
    public Integer call() {
        Recipe recipe = usage(() -> new Recipe(filter.settings(), unit.unit, compress.packing));
        Runner local = usage(() -> new LocalRunner(work.workers(), work.tileSize()));
        Grouping grouping = recipe.settings().grouping();
        if (together && grouping == Grouping.SEPARATE) {
            console()
                    .say("With these settings, " + recipe.settings().method().id() + " filters each band by itself, so"
                            + " --together changes nothing. It serves --method learned, time-series, polarimetric and"
                            + " interferometric.");
        }
        BatchTally tally;
        try (Runner runner = master == null ? local : cluster().connect(master);
                ProgressBar progress = console().progress()) {
            tally = new BatchTally(console(), progress, dryRun);
            Planner.Options options = new Planner.Options(overwrite, together, allLayers);
            List<Job> jobs = new Planner(runner.storage(), recipe, outputFolder, options, tally).plan(inputs);
            if (dryRun) {
                jobs.forEach(job -> job.targets().forEach(target -> tally.filtered(target, List.of())));
            } else {
                runner.run(jobs, recipe, tally, progress);
            }
        }
        if (tally.anyFailed() && !together && (grouping == Grouping.DATES || grouping == Grouping.MATRIX)) {
            console().say("If each date or element is a file of its own, add --together.");
        } else if (tally.anyFailed() && !together && grouping == Grouping.INTERFEROGRAM) {
            console().say("If i and q are files of their own, add --together.");
        }
        tally.summarise();
        return tally.anyFailed() ? Despeckle.SOME_FAILED : 0;
    }

    private static Cluster cluster() {
        return ServiceLoader.load(Cluster.class, BatchCommand.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new DespeckleException("This jar has no Spark. Give --spark to the launcher of a"
                        + " checkout, or give despeckle-spark.jar to spark-submit."));
    }
}
