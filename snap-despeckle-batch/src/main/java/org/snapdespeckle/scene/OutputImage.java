package org.snapdespeckle.scene;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.geotiff.BandMetadata;
import org.snapdespeckle.geotiff.Metadata;
import org.snapdespeckle.geotiff.Packing;
import org.snapdespeckle.geotiff.TiffWriter;
import org.snapdespeckle.io.OutputFile;

/** Bands whose pixels are computed as they are written to a GeoTIFF. */
public final class OutputImage {
    private final List<Band> bands;
    private final List<List<Integer>> passes;
    private final Region bounds;
    private final Metadata metadata;

    /** Intensity, and what turns it into stored samples in place. */
    public record Band(IntensitySource pixels, Consumer<float[]> encoder) {

        public Band(IntensitySource pixels, Encoding encoding) {
            this(pixels, encoding::encode);
        }
    }

    /** Bands that do not depend on each other. */
    public OutputImage(Metadata metadata, List<Band> bands) {
        this(
                metadata,
                bands,
                IntStream.range(0, bands.size()).mapToObj(List::of).toList());
    }

    /** Each pass over the scene writes some of the bands: a region of all of them, then the next region. */
    OutputImage(Metadata metadata, List<Band> bands, List<List<Integer>> passes) {
        this.bands = bands;
        this.passes = passes;
        bounds = bands.get(0).pixels.bounds();
        this.metadata = metadata;
    }

    /** One band of intensity, without georeferencing. */
    public static OutputImage of(String name, IntensitySource pixels) {
        return new OutputImage(
                Metadata.of(List.of(BandMetadata.of(name, Unit.INTENSITY.id(), List.of()))),
                List.of(new Band(pixels, new Encoding(Unit.INTENSITY, Double.NaN))));
    }

    public TiffWriter layout(Packing packing) {
        return new TiffWriter(bounds, metadata, packing);
    }

    /** Computes and commits the whole file, uncompressed. */
    public void write(OutputFile file, Workers workers, int tileSize, DoubleConsumer progress) {
        write(file, Packing.NONE, workers, tileSize, progress);
    }

    /**
     * Computes and commits the whole file.
     *
     * @param tileSize the side of the regions that are computed at a time; compression takes the file's own tiles
     * @param progress told the share that is done, from any thread
     */
    public void write(OutputFile file, Packing packing, Workers workers, int tileSize, DoubleConsumer progress) {
        int side = packing == Packing.NONE ? tileSize : FilterPlan.BLOCK_SIZE;
        try (ImageFile image = begin(file, packing, true)) {
            new Sweep(bounds, passes)
                    .run(workers, side, progress, (band, region) -> image.put(band, region, samples(band, region)));
            image.commit(workers);
        }
    }

    ImageFile begin(OutputFile file, Packing packing, boolean aligned) {
        return new ImageFile(file, bounds, metadata, packing, aligned);
    }

    float[] samples(int band, Region region) {
        float[] samples = bands.get(band).pixels.read(region);
        bands.get(band).encoder.accept(samples);
        return samples;
    }
}
