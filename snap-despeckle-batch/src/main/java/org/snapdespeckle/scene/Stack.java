package org.snapdespeckle.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.geotiff.Packing;
import org.snapdespeckle.io.ByteSource;

/** Open files, seen as the bands of one image. It may be a single file. Thread-safe. */
public final class Stack implements AutoCloseable {
    private final Layout layout;
    private final List<Scene> scenes;

    private Stack(Layout layout, List<Scene> scenes) {
        this.layout = layout;
        this.scenes = scenes;
    }

    /** Takes over one scene, which is closed at once if its bands do not suit the grouping. */
    public static Stack of(Scene scene, Grouping grouping) {
        try {
            return new Stack(Layout.of(scene, grouping), List.of(scene));
        } catch (RuntimeException | Error refusal) {
            scene.close();
            throw refusal;
        }
    }

    /** Opens the source of each layer. Compressed samples are unpacked into the folder. */
    public static Stack open(Layout layout, IntFunction<ByteSource> sources, Path scratchFolder) {
        List<Scene> scenes = new ArrayList<>();
        try {
            for (Layout.Layer layer : layout.layers()) {
                Scene scene = Scene.reopen(sources.apply(scenes.size()), scratchFolder, layer.choices());
                scenes.add(scene);
                if (scene.bounds().width() != layer.place().width()
                        || scene.bounds().height() != layer.place().height()) {
                    throw new DespeckleException(scene.name() + ": has changed since this batch began");
                }
            }
            return new Stack(layout, List.copyOf(scenes));
        } catch (RuntimeException | Error refusal) {
            scenes.forEach(Scene::close);
            throw refusal;
        }
    }

    public Layout layout() {
        return layout;
    }

    public Scene scene(int layer) {
        return scenes.get(layer);
    }

    /** The disk that the outputs of some layers take, and the scratch space that making them takes. */
    public Room room(Set<Integer> written, Packing packing) {
        long output = 0;
        long scratch = 0;
        for (int k = 0; k < scenes.size(); k++) {
            Room own = scenes.get(k).room(packing);
            boolean waits = packing != Packing.NONE && !layout.layers().get(k).isAligned();
            output += written.contains(k) ? own.output() : 0;
            scratch += own.scratch();
            scratch += written.contains(k) && waits
                    ? scenes.get(k).room(Packing.NONE).output()
                    : 0;
        }
        return new Room(output, scratch);
    }

    /** What a filter reads for each band. */
    List<List<IntensitySource>> inputs() {
        Region bounds = layout.bounds();
        List<List<IntensitySource>> inputs = new ArrayList<>();
        for (int k = 0; k < scenes.size(); k++) {
            Layout.Layer layer = layout.layers().get(k);
            for (SceneBand band : scenes.get(k).bands()) {
                inputs.add(band.inputs().stream()
                        .map(input -> layer.inStack(input, bounds))
                        .toList());
            }
        }
        return inputs;
    }

    @Override
    public void close() {
        scenes.forEach(Scene::close);
    }
}
