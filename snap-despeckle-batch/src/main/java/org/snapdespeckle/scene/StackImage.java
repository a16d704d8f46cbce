package org.snapdespeckle.scene;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.geotiff.Packing;
import org.snapdespeckle.geotiff.TiffWriter;
import org.snapdespeckle.io.OutputFile;

/** The outputs of a stack's files. They are computed side by side, so that what the files share is computed once. */
public final class StackImage {
    private final Layout layout;
    private final Map<Integer, OutputImage> images;
    private final List<Integer> layers;
    private final List<List<Integer>> passes;

    /** Takes stored samples of a file's band. The region is in the file's own pixels. */
    @FunctionalInterface
    public interface Sink {
        void put(int layer, int band, Region region, float[] samples);
    }

    /** The images are by layer, and may lack some. */
    StackImage(Layout layout, Map<Integer, OutputImage> images, List<List<Integer>> passes) {
        this.layout = layout;
        this.images = images;
        layers = layout.layerOfBands();
        this.passes = passes.stream()
                .map(pass -> pass.stream()
                        .filter(band -> images.containsKey(layers.get(band)))
                        .toList())
                .toList();
    }

    /** How the output of a layer is stored. */
    public TiffWriter writer(int layer, Packing packing) {
        return image(layer).layout(packing);
    }

    /**
     * Computes all outputs, then commits one after the other.
     *
     * @param files by layer
     * @param committed told each layer whose file is in place
     */
    public void write(
            Map<Integer, OutputFile> files,
            Packing packing,
            Workers workers,
            int tileSize,
            DoubleConsumer progress,
            IntConsumer committed) {
        Map<Integer, ImageFile> begun = new TreeMap<>();
        try {
            files.forEach((layer, file) -> begun.put(
                    layer,
                    image(layer).begin(file, packing, layout.layers().get(layer).isAligned())));
            compute(
                    layout.bounds(),
                    workers,
                    packing == Packing.NONE ? tileSize : FilterPlan.BLOCK_SIZE,
                    progress,
                    (layer, band, region, samples) ->
                            Objects.requireNonNull(begun.get(layer)).put(band, region, samples));
            begun.forEach((layer, file) -> {
                file.commit(workers);
                committed.accept(layer);
            });
        } finally {
            begun.values().forEach(ImageFile::close);
        }
    }

    /** Computes whole blocks of the stack on this thread. */
    public void compute(Region blocks, Sink sink) {
        compute(blocks, new Workers(1), FilterPlan.BLOCK_SIZE, share -> {}, sink);
    }

    private void compute(Region area, Workers workers, int side, DoubleConsumer progress, Sink sink) {
        new Sweep(area, passes).run(workers, side, progress, (band, region) -> {
            int layer = layers.get(band);
            int own = band - layout.firstBand(layer);
            Region part = layout.layers().get(layer).part(region);
            if (part.area() > 0) {
                sink.put(layer, own, part, image(layer).samples(own, part));
            }
        });
    }

    private OutputImage image(int layer) {
        return Objects.requireNonNull(images.get(layer));
    }
}
