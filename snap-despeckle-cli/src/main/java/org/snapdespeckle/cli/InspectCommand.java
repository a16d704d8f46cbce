package org.snapdespeckle.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.io.Failures;
import org.snapdespeckle.scene.Provenance;
import org.snapdespeckle.scene.Scene;
import org.snapdespeckle.scene.SceneBand;
import org.snapdespeckle.scene.ScenePlan;
import org.snapdespeckle.scene.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        header = "Measure the speckle of each band.",
        description = "These are the looks, the correlation and the corrections that filter would use.",
        footer = {
            "",
            "Examples:",
            "  despeckle inspect scene.tif",
            "  despeckle inspect scene.tif --unit db --json",
            "  despeckle inspect pair.tif --method interferometric"
        })
@SuppressWarnings("NullAway.Init")
final class InspectCommand extends Subcommand {
    @Parameters(paramLabel = "IN", description = "A GeoTIFF.")
    Path input;

    @Mixin
    UnitOption unit;

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "Measure as this method of filter does. A complex file or a pair of images is taken as an"
                    + " interferogram only with interferometric.")
    @Nullable
    Method method;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    private record Measured(SceneBand band, SpeckleStatistics speckle) {}

    @Override
    public Integer call() {
        try (Scene scene = Scene.openToMeasure(input, unit.unit, method)) {
            scene.notices().forEach(console()::say);
            Method measuring = scene.hasInterferograms() ? Method.INTERFEROMETRIC : method;
            List<Measured> bands = measuring == null ? measureEach(scene) : measureAs(measuring, scene);
            if (json) {
                console().print(asJson(scene, bands));
            } else {
                printText(scene, bands);
            }
        }
        return 0;
    }

    private static List<Measured> measureEach(Scene scene) {
        return Failures.naming(
                scene.name(),
                () -> Workers.forThisMachine()
                        .map(
                                scene.backscatter(),
                                band -> new Measured(band, SpeckleStatistics.measure(band, OptionalDouble.empty()))));
    }

    private static List<Measured> measureAs(Method method, Scene scene) {
        ScenePlan plan = ScenePlan.learn(scene, Settings.of(method), Workers.forThisMachine());
        return IntStream.range(0, scene.bands().size())
                .filter(k -> scene.bands().get(k).choice().isReported())
                .mapToObj(k ->
                        new Measured(scene.bands().get(k), plan.statistics(k).orElseThrow()))
                .toList();
    }

    private void printText(Scene scene, List<Measured> bands) {
        Console console = console();
        OptionalDouble noData = scene.metadata().noData();
        console.print(scene.name() + ": " + scene.bounds().width() + " x "
                + scene.bounds().height() + ", "
                + scene.storage() + (scene.metadata().isGeoreferenced() ? ", georeferenced" : "")
                + (noData.isPresent() ? ", no-data " + (float) noData.getAsDouble() : ""));
        for (Measured measured : bands) {
            console.print(measured.band.label() + ": "
                    + measured.band.choice().unit().id() + ", " + ScenePlan.describe(measured.speckle));
            measured.speckle.warnings().forEach(warning -> console.print("  Warning: " + warning));
        }
    }

    private static JsonObject asJson(Scene scene, List<Measured> bands) {
        JsonObject result = new JsonObject();
        result.addProperty("file", scene.name());
        result.addProperty("width", scene.bounds().width());
        result.addProperty("height", scene.bounds().height());
        result.addProperty("georeferenced", scene.metadata().isGeoreferenced());
        JsonArray list = new JsonArray();
        for (Measured measured : bands) {
            JsonObject band = new JsonObject();
            band.addProperty("name", measured.band.name());
            band.addProperty("unit", measured.band.choice().unit().id());
            band.addProperty("looks", (float) measured.speckle.looks());
            band.addProperty("origin", Provenance.origin(measured.speckle));
            band.addProperty("correlationX", (float) measured.speckle.correlationX());
            band.addProperty("correlationY", (float) measured.speckle.correlationY());
            SpeckleStatistics.Findings found = measured.speckle.findings();
            band.addProperty("noise", (float) found.noise());
            band.addProperty("fewestLooks", (float) found.fewestLooks());
            band.addProperty("mostLooks", (float) found.mostLooks());
            band.addProperty("stepX", found.stepX());
            band.addProperty("stepY", found.stepY());
            band.addProperty("cellWidth", (float) found.cellWidth());
            band.addProperty("cellHeight", (float) found.cellHeight());
            JsonArray phrases = new JsonArray();
            found.inWords().forEach(phrases::add);
            band.add("found", phrases);
            JsonArray warnings = new JsonArray();
            measured.speckle.warnings().forEach(warnings::add);
            band.add("warnings", warnings);
            list.add(band);
        }
        result.add("bands", list);
        return result;
    }
}
