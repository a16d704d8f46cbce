package org.snapdespeckle.batch;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.geotiff.Item;
import org.snapdespeckle.io.ByteSource;
import org.snapdespeckle.scene.Layout;
import org.snapdespeckle.scene.Room;
import org.snapdespeckle.scene.Scene;
import org.snapdespeckle.scene.Stack;

/**
 * Files that are filtered together, or one by itself.
 *
 * @param layout null for a file by itself, whose bands are chosen when its turn comes
 * @param targets the outputs to make; a group may have some of its outputs already
 */
public record Job(List<String> inputs, long size, @Nullable Layout layout, List<Target> targets)
        implements Serializable {

    /**
     * One output.
     *
     * @param layer its input's place among the job's inputs
     * @param replace whether the output exists and is to be replaced
     * @param items what it is to record of the batch
     */
    public record Target(int layer, String input, String output, boolean replace, List<Item> items)
            implements Serializable {}

    /**
     * Opens the inputs, unless the check refuses the disk space that they need.
     *
     * @param sources opens the input of a layer
     */
    public Stack open(IntFunction<ByteSource> sources, Path scratchFolder, Recipe recipe, Consumer<Room> check) {
        Settings settings = recipe.settings();
        if (layout == null) {
            return Stack.of(
                    Scene.open(sources.apply(0), scratchFolder, recipe.unit(), settings, recipe.packing(), check),
                    settings.grouping());
        }
        Stack stack = Stack.open(layout, sources, scratchFolder);
        try {
            check.accept(stack.room(items().keySet(), recipe.packing()));
            return stack;
        } catch (RuntimeException refusal) {
            stack.close();
            throw refusal;
        }
    }

    /** The items of each output, by its layer. */
    public Map<Integer, List<Item>> items() {
        return targets.stream().collect(Collectors.toMap(Target::layer, Target::items));
    }
}
