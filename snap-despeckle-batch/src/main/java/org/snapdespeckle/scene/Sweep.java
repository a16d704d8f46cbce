package org.snapdespeckle.scene;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import org.snapdespeckle.core.Region;

/**
 * The order in which the bands of an image are computed.
 *
 * @param passes each pass over the image does some of the bands: a region of all of them, then the next region
 */
record Sweep(Region bounds, List<List<Integer>> passes) {
    /** With fewer regions than this for each thread, the bands of a region are shared among the threads too. */
    private static final int REGIONS_PER_THREAD = 4;

    /** Takes a step for each band and each square of a side. Progress is told from any thread. */
    void run(Workers workers, int side, DoubleConsumer progress, BiConsumer<Integer, Region> step) {
        RegionOrder order = RegionOrder.of(
                bounds, side, passes.stream().mapToInt(List::size).max().orElse(1));
        long regions = order.count();
        List<List<Integer>> tasks = workers.threads() == 1 || regions >= (long) REGIONS_PER_THREAD * workers.threads()
                ? passes
                : passes.stream().flatMap(List::stream).map(List::of).toList();
        long bands = passes.stream().mapToInt(List::size).sum();
        Progress pixels = new Progress(bands * bounds.width() * bounds.height(), progress);
        workers.run(tasks.size() * regions, task -> {
            Region region = order.get(task % regions);
            for (int band : tasks.get((int) (task / regions))) {
                step.accept(band, region);
                pixels.part(region.area()).accept(1);
            }
        });
    }
}
