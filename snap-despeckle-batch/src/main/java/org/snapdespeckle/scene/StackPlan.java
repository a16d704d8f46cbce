package org.snapdespeckle.scene;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.geotiff.Item;
import org.snapdespeckle.geotiff.Metadata;
import org.snapdespeckle.io.Failures;

/** All that has been learnt of a stack: the plan that one file with all its bands would have. */
public record StackPlan(Layout layout, ScenePlan whole) implements Serializable {

    public static StackPlan learn(Stack stack, Settings settings, Workers workers) {
        Layout layout = stack.layout();
        List<BandChoice> choices = layout.layers().stream()
                .flatMap(layer -> layer.choices().stream())
                .toList();
        try {
            return new StackPlan(
                    layout,
                    ScenePlan.learn(
                            stack.inputs(),
                            choices,
                            layout.groups(),
                            settings,
                            stack.scene(0).nominalLooks(),
                            workers));
        } catch (DespeckleException refusal) {
            if (layout.layers().size() == 1) {
                throw Failures.named(stack.scene(0).name(), refusal);
            }
            if (settings.grouping() != Grouping.MATRIX && settings.grouping() != Grouping.INTERFEROGRAM) {
                refuseTheFileAtFault(stack, settings);
            }
            throw refusal;
        }
    }

    /** A method does not say which of its bands it refuses, so each file is tried alone. */
    private static void refuseTheFileAtFault(Stack stack, Settings settings) {
        String looks = Parameter.LOOKS.name();
        Settings alone =
                new Settings(Method.NONLOCAL, Map.of(looks, settings.values().getOrDefault(looks, "")));
        for (int k = 0; k < stack.layout().layers().size(); k++) {
            ScenePlan.learn(stack.scene(k), alone, new Workers(1));
        }
    }

    /** Sentences on what was decided and measured for one of the files. */
    public List<String> notices(Stack stack, int layer) {
        return part(layer).notices(stack.scene(layer));
    }

    /** The metadata of a file's output, for which no other file need be open. */
    public Metadata metadata(Scene scene, int layer, List<Item> moreItems) {
        return part(layer).metadata(scene, moreItems);
    }

    /**
     * The outputs, which compute their pixels when they are written.
     *
     * @param wanted the layers that get an output, with the further items of each
     */
    public StackImage apply(Stack stack, Map<Integer, List<Item>> wanted) {
        List<IntensitySource> pixels = whole.filtered(stack.inputs());
        Map<Integer, OutputImage> images = new TreeMap<>();
        wanted.forEach((layer, items) -> {
            Scene scene = stack.scene(layer);
            int first = layout.firstBand(layer);
            List<OutputImage.Band> bands = new ArrayList<>();
            for (SceneBand band : scene.bands()) {
                bands.add(band.storing(layout.layers().get(layer).inFile(pixels.get(first + bands.size()))));
            }
            images.put(layer, new OutputImage(metadata(scene, layer, items), bands));
        });
        return new StackImage(layout, images, whole.passes());
    }

    /** The plan as one file sees it, with its own bands counted from 0 and those of other files outside. */
    private ScenePlan part(int layer) {
        int first = layout.firstBand(layer);
        List<ScenePlan.Group> groups = whole.groups().stream()
                .map(group -> new ScenePlan.Group(
                        group.bands().stream().map(band -> band - first).toList(), group.plan()))
                .toList();
        return new ScenePlan(whole.settings(), layout.layers().get(layer).choices(), groups);
    }
}
