package org.snapdespeckle.scene;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.core.internal.bands.Matrix;
import org.snapdespeckle.geotiff.BandMetadata;
import org.snapdespeckle.geotiff.Item;
import org.snapdespeckle.geotiff.Metadata;
import org.snapdespeckle.io.Failures;

/** All that has been learnt of a scene. It is small, and is all that another process needs to filter any part. */
public record ScenePlan(Settings settings, List<BandChoice> choices, List<Group> groups) implements Serializable {

    /** Bands of the scene that are filtered together, by their places in it. */
    public record Group(List<Integer> bands, FilterPlan plan) implements Serializable {}

    public static ScenePlan learn(Scene scene, Settings settings, Workers workers) {
        List<List<Integer>> groups = Layout.of(scene, settings.grouping()).groups();
        return Failures.naming(scene.name(), () -> learn(scene.bands(), scene.choices(), groups, settings, workers));
    }

    static ScenePlan learn(
            List<? extends IntensitySource> bands,
            List<BandChoice> choices,
            List<List<Integer>> groups,
            Settings settings,
            Workers workers) {
        return new ScenePlan(
                settings,
                choices,
                workers.map(
                        groups,
                        group -> new Group(
                                group, FilterPlan.learn(settings, sources(bands, group), OptionalDouble.empty()))));
    }

    private static List<IntensitySource> sources(List<? extends IntensitySource> bands, List<Integer> group) {
        return group.stream().<IntensitySource>map(bands::get).toList();
    }

    /** The output, which computes its pixels when it is written. */
    public OutputImage apply(Scene scene, List<Item> moreItems) {
        List<IntensitySource> pixels = filtered(scene.bands());
        List<OutputImage.Band> bands = new ArrayList<>();
        for (SceneBand band : scene.bands()) {
            bands.add(band.storing(pixels.get(bands.size())));
        }
        return new OutputImage(metadata(scene, moreItems), bands, passes());
    }

    /** All bands, of which those in a group are filtered. */
    List<IntensitySource> filtered(List<? extends IntensitySource> bands) {
        List<IntensitySource> pixels = new ArrayList<>(bands);
        for (Group group : groups) {
            List<IntensitySource> filtered = group.plan.apply(sources(bands, group.bands));
            for (int k = 0; k < filtered.size(); k++) {
                pixels.set(group.bands.get(k), filtered.get(k));
            }
        }
        return pixels;
    }

    /** The groups, and then each band that is copied. */
    List<List<Integer>> passes() {
        return Stream.concat(
                        groups.stream().map(Group::bands),
                        IntStream.range(0, choices.size())
                                .filter(k -> !choices.get(k).backscatter())
                                .mapToObj(List::of))
                .toList();
    }

    Metadata metadata(Scene scene, List<Item> moreItems) {
        List<BandMetadata> bands = new ArrayList<>();
        for (SceneBand band : scene.bands()) {
            bands.add(band.derived(statistics(bands.size()).map(Provenance::of).orElse(List.of())));
        }
        List<Item> items = new ArrayList<>(Provenance.of(settings));
        items.addAll(moreItems);
        return scene.derived(items, bands);
    }

    /** Sentences on what was decided and measured. */
    public List<String> notices(Scene scene) {
        List<String> notices = new ArrayList<>(scene.notices());
        for (int k = 0; k < choices.size(); k++) {
            Matrix.Band element = choices.get(k).element();
            if (element != null && element.element().column() > 1) {
                // The first element speaks for its matrix.
                continue;
            }
            String label = scene.bands().get(k).label();
            statistics(k).ifPresent(speckle -> {
                notices.add(label + ": " + describe(speckle) + ".");
                speckle.warnings().forEach(warning -> notices.add(label + ": warning: " + warning));
            });
        }
        return notices;
    }

    /** A band's speckle in a few words. */
    public static String describe(SpeckleStatistics speckle) {
        return String.format(
                Locale.ROOT,
                "%.2f looks (%s), correlation %.2f in x and %.2f in y%s",
                speckle.looks(),
                Provenance.origin(speckle),
                speckle.correlationX(),
                speckle.correlationY(),
                speckle.findings().inWords().stream().map(found -> "; " + found).collect(Collectors.joining()));
    }

    private Optional<SpeckleStatistics> statistics(int band) {
        return groups.stream()
                .filter(group -> group.bands.contains(band))
                .map(group -> group.plan.statistics().get(group.bands.indexOf(band)))
                .findFirst();
    }
}
