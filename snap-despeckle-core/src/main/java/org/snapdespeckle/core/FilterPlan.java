package org.snapdespeckle.core;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import org.snapdespeckle.core.internal.group.Plan;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.tiling.BlockGrid;

/**
 * A method, ready to filter the bands that it has learnt from.
 *
 * <pre>{@code
 * List<IntensitySource> bands = List.of(IntensitySource.of(width, height, intensity));
 * FilterPlan plan = FilterPlan.learn(Settings.of(Method.NONLOCAL), bands, OptionalDouble.empty());
 * float[] filtered = plan.apply(bands).get(0).read(new Region(0, 0, width, height));
 * }</pre>
 *
 * <p>A plan is small and immutable. It can be serialised to reach another process of the same release, but that
 * form is not for storage.
 */
public final class FilterPlan implements Serializable {
    /** Filtering works on square blocks of this side. Regions aligned with them are the cheapest to read. */
    public static final int BLOCK_SIZE = BlockGrid.SIZE;

    private static final long serialVersionUID = 1;

    private final Settings settings;
    private final Plan plan;

    private FilterPlan(Settings settings, Plan plan) {
        this.settings = settings;
        this.plan = plan;
    }

    /**
     * Measures each band's speckle on a fixed sample of about one megapixel and prepares the method for it. The
     * bands are one group of {@link Settings#grouping}, or any number where that is {@link Grouping#SEPARATE}.
     *
     * @param nominalLooks what the product's metadata says; used only when the scene does not tell
     * @throws DespeckleException when the bands or the settings do not suit each other
     */
    public static FilterPlan learn(
            Settings settings, List<? extends IntensitySource> bands, OptionalDouble nominalLooks) {
        Values values = new Values(settings.values());
        return new FilterPlan(settings, settings.method().design().plan(values, bands, nominalLooks));
    }

    public Settings settings() {
        return settings;
    }

    /** The speckle of each band, in order. */
    public List<SpeckleStatistics> statistics() {
        return plan.analyses().stream().map(SpeckleStatistics::of).toList();
    }

    /**
     * Returns the filtered bands, or the three of a {@link Grouping#INTERFEROGRAM}. They compute their pixels when
     * read, on the reading threads.
     *
     * <p>The pixels are bit-identical for any regions, order and number of threads. Blocks that a read leaves
     * partly used wait in a cache, which the bands share and which holds at most a quarter of the heap. For a time
     * series, read a region of every date before the next region. A read on an interrupted thread ends with a
     * {@link java.util.concurrent.CancellationException} before its next block.
     *
     * @param bands the bands that this plan was learnt from, or other sources of the same pixels
     */
    public List<IntensitySource> apply(List<? extends IntensitySource> bands) {
        if (bands.size() != statistics().size()) {
            throw new IllegalArgumentException("The plan has " + statistics().size() + " bands, not " + bands.size());
        }
        return plan.apply(bands);
    }
}
