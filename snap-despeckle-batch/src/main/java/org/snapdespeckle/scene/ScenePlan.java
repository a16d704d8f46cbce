package org.snapdespeckle.scene;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.SpeckleStatistics;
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
        return Failures.naming(
                scene.name(),
                () -> learn(inputs(scene), scene.choices(), groups, settings, scene.nominalLooks(), workers));
    }

    private static List<List<IntensitySource>> inputs(Scene scene) {
        return scene.bands().stream().map(SceneBand::inputs).toList();
    }

    /** The inputs are those of each band. */
    static ScenePlan learn(
            List<List<IntensitySource>> inputs,
            List<BandChoice> choices,
            List<List<Integer>> groups,
            Settings settings,
            OptionalDouble nominalLooks,
            Workers workers) {
        return new ScenePlan(
                settings,
                choices,
                workers.map(
                        groups,
                        group -> new Group(group, FilterPlan.learn(settings, sources(inputs, group), nominalLooks))));
    }

    private static List<IntensitySource> sources(List<List<IntensitySource>> inputs, List<Integer> group) {
        return group.stream().flatMap(band -> inputs.get(band).stream()).toList();
    }

    /** The output, which computes its pixels when it is written. */
    public OutputImage apply(Scene scene, List<Item> moreItems) {
        List<IntensitySource> pixels = filtered(inputs(scene));
        List<OutputImage.Band> bands = new ArrayList<>();
        for (SceneBand band : scene.bands()) {
            bands.add(band.storing(pixels.get(bands.size())));
        }
        return new OutputImage(metadata(scene, moreItems), bands, passes());
    }

    /** All bands, of which those in a group are filtered. */
    List<IntensitySource> filtered(List<List<IntensitySource>> inputs) {
        Map<Integer, IntensitySource> pixels = new HashMap<>();
        for (Group group : groups) {
            List<IntensitySource> filtered = group.plan.apply(sources(inputs, group.bands));
            for (int k = 0; k < filtered.size(); k++) {
                pixels.put(group.bands.get(k), filtered.get(k));
            }
        }
        return IntStream.range(0, inputs.size())
                .mapToObj(k ->
                        pixels.computeIfAbsent(k, copied -> inputs.get(copied).get(0)))
                .toList();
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
            if (!choices.get(k).isReported()) {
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

    /** The speckle of a band that is filtered. All bands of an interferogram have that of the first. */
    public Optional<SpeckleStatistics> statistics(int band) {
        boolean shared = settings.grouping() == Grouping.INTERFEROGRAM;
        return groups.stream()
                .filter(group -> group.bands.contains(band))
                .map(group -> group.plan.statistics().get(shared ? 0 : group.bands.indexOf(band)))
                .findFirst();
    }
}
