package org.snapdespeckle.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.cli.report.ComparisonPage;
import org.snapdespeckle.cli.report.Entrant;
import org.snapdespeckle.cli.report.FilterRun;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.method.baseline.Baseline;
import org.snapdespeckle.io.Failures;
import org.snapdespeckle.io.OutputFile;
import org.snapdespeckle.scene.Progress;
import org.snapdespeckle.scene.Scene;
import org.snapdespeckle.scene.SceneBand;
import org.snapdespeckle.scene.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Try every method on a crop, and show them on one HTML page.",
        description =
                "The page has a wipe, ratio images, a line profile, the measures and run times, and needs no other"
                        + " file. Its pixels are those that filter would give.",
        footer = {
            "",
            "Examples:",
            "  despeckle compare scene.tif report.html --region 4000,2500,512,512",
            "  despeckle compare scene.tif report.html --methods diffusion,perona-malik,srad,ppb",
            "  despeckle compare dates.tif report.html --unit db --band 3 --methods nonlocal,time-series"
        })
@SuppressWarnings("NullAway.Init")
final class CompareCommand extends Subcommand {
    private static final int MAX_SIDE = 2048;

    @Parameters(index = "0", paramLabel = "IN", description = "The speckled GeoTIFF.")
    Path input;

    @Parameters(index = "1", paramLabel = "REPORT.html", description = "The page to write.")
    Path output;

    @Option(
            names = "--region",
            paramLabel = "X,Y,W,H",
            description = "The crop, up to " + MAX_SIDE + " pixels a side. Default: " + FilterPlan.BLOCK_SIZE
                    + " a side near the middle.")
    @Nullable
    Region region;

    @Option(names = "--band", paramLabel = "N", description = "Which backscatter band. Default: 1.")
    int bandNumber = 1;

    @Option(
            names = "--methods",
            paramLabel = "M",
            split = ",",
            description = "Methods, or baselines by their own names, such as ppb or srad. Default: every method that"
                    + " filters a single band, lee and lee-sigma; time-series takes the file's bands as dates.")
    List<String> methods = new ArrayList<>();

    @Option(names = "--looks", paramLabel = "L", description = "Looks of the input. Default: measured.")
    String looks = "";

    @Mixin
    UnitOption unit;

    @Option(names = "--overwrite", description = "Replace the page if it exists.")
    boolean overwrite;

    @Override
    public Integer call() {
        List<Settings> entrants = usage(this::entrants);
        try (OutputFile page = OutputFile.create(output, overwrite, input);
                Scene scene = Scene.open(input, unit.unit);
                ProgressBar bar = console().progress()) {
            scene.notices().forEach(console()::say);
            SceneBand band = scene.band(bandNumber);
            Region crop = region == null ? middle(scene.bounds()) : scene.checked(region);
            Progress progress = new Progress(entrants.size(), bar);
            List<FilterRun> trials =
                    Workers.forThisMachine().map(entrants, settings -> run(settings, scene, crop, progress.part(1)));
            page.commit(ComparisonPage.html(String.valueOf(input.getFileName()), band, crop, trials));
        }
        console().say("Wrote " + output);
        return 0;
    }

    private List<Settings> entrants() {
        if (region != null && Math.max(region.width(), region.height()) > MAX_SIDE) {
            throw new DespeckleException("--region may be " + MAX_SIDE + " pixels a side, not " + region);
        }
        Stream<Settings> chosen = methods.isEmpty()
                ? Stream.concat(Entrant.methods().stream().map(Entrant::of), Stream.of(Entrant.of(Baseline.LEE_SIGMA)))
                        .map(Entrant::settings)
                        .filter(settings -> settings.grouping() != Grouping.DATES)
                : methods.stream().map(name -> Entrant.named(name).settings());
        return chosen.distinct()
                .map(settings -> settings.with(Parameter.LOOKS.name(), looks))
                .toList();
    }

    private FilterRun run(Settings settings, Scene scene, Region crop, DoubleConsumer progress) {
        SceneBand band = scene.band(bandNumber);
        List<SceneBand> bands = Failures.naming(scene.name(), () -> scene.groupOf(band, settings.grouping()));
        FilterRun trial = Failures.naming(scene.name(), () -> FilterRun.of(settings, bands, bands.indexOf(band), crop));
        progress.accept(1);
        return trial;
    }

    /** The whole block nearest the middle, which is the cheapest crop of its size. */
    private static Region middle(Region bounds) {
        int side = FilterPlan.BLOCK_SIZE;
        int x = Math.max(0, bounds.width() / side - 1) / 2 * side;
        int y = Math.max(0, bounds.height() / side - 1) / 2 * side;
        return new Region(x, y, side, side).intersection(bounds);
    }
}
