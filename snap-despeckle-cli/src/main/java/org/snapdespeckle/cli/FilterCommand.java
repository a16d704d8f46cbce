package org.snapdespeckle.cli;

import java.nio.file.Path;
import java.util.List;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.io.OutputFile;
import org.snapdespeckle.scene.Scene;
import org.snapdespeckle.scene.ScenePlan;
import org.snapdespeckle.scene.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Filter one GeoTIFF.",
        description = "The output is float32 in the input's unit (complex input gives intensity), with the input's"
                + " georeferencing, no-data and band names. The method interferometric writes i_ifg, q_ifg and coh,"
                + " with the no-data value 0. The output appears only when it is complete.",
        footer = {
            "",
            "Examples:",
            "  despeckle filter s1-grd-vv.tiff filtered.tif",
            "  despeckle filter sigma0.tif filtered.tif --unit intensity --set preset=best",
            "  despeckle filter slc.tif filtered.tif --unit complex --method diffusion",
            "  despeckle filter dates.tif filtered.tif --unit db --method time-series",
            "  despeckle filter ifg.tif filtered.tif --method interferometric"
        })
@SuppressWarnings("NullAway.Init")
final class FilterCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN", description = "The speckled GeoTIFF.")
    Path input;

    @Parameters(index = "1", paramLabel = "OUT", converter = TiffName.class, description = "The GeoTIFF to write.")
    Path output;

    @Mixin
    FilterOptions filter;

    @Mixin
    UnitOption unit;

    @Mixin
    WorkOptions work;

    @Mixin
    CompressOption compress;

    @Option(names = "--overwrite", description = "Replace OUT if it exists.")
    boolean overwrite;

    @Override
    public Integer call() {
        Settings settings = usage(filter::settings);
        Workers workers = usage(work::workers);
        int tileSize = usage(work::tileSize);
        Console console = console();
        try (OutputFile file = OutputFile.create(output, overwrite, input);
                Scene scene = Scene.open(input, unit.unit, settings, file, compress.packing);
                ProgressBar progress = console.progress()) {
            ScenePlan plan = ScenePlan.learn(scene, settings, workers);
            plan.notices(scene).forEach(console::say);
            plan.apply(scene, List.of()).write(file, compress.packing, workers, tileSize, progress);
        }
        console.say("Wrote " + output);
        return 0;
    }
}
