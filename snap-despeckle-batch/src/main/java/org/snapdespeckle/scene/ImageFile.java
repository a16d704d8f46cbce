package org.snapdespeckle.scene;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.geotiff.Metadata;
import org.snapdespeckle.geotiff.Packing;
import org.snapdespeckle.geotiff.TiffWriter;
import org.snapdespeckle.geotiff.TileDirectory;
import org.snapdespeckle.io.Failures;
import org.snapdespeckle.io.OutputFile;
import org.snapdespeckle.io.ScratchFile;

/** A GeoTIFF in the making, which takes the samples of its bands in any order and from any thread. */
final class ImageFile implements AutoCloseable {
    private final OutputFile file;
    private final TiffWriter writer;
    private final Region bounds;

    /** Null without compression, where the place of every sample is known. */
    private final @Nullable TileDirectory directory;

    /** Null unless samples must wait for the rest of their tiles. */
    private final @Nullable ScratchFile scratch;

    private final Map<Integer, Patchwork> waiting = new ConcurrentHashMap<>();

    /** If {@code aligned}, compressed samples will come in the file's own blocks. */
    ImageFile(OutputFile file, Region bounds, Metadata metadata, Packing packing, boolean aligned) {
        this.file = file;
        this.bounds = bounds;
        writer = new TiffWriter(bounds, metadata, packing);
        directory = packing == Packing.NONE ? null : new TileDirectory(writer);
        scratch = directory == null || aligned ? null : new ScratchFile(file.folder());
        if (directory == null) {
            file.reserve(writer.fileSize());
        }
    }

    void put(int band, Region region, float[] samples) {
        if (directory == null) {
            writer.write(file, band, region, samples);
        } else if (scratch == null) {
            pack(directory, band, region, samples);
        } else {
            byte[] bytes = Patchwork.bytes(samples);
            long position = scratch.reserve(bytes.length);
            scratch.write(position, bytes, bytes.length);
            waiting.computeIfAbsent(band, key -> new Patchwork(bounds)).add(region, scratch::read, position);
        }
    }

    private void pack(TileDirectory places, int band, Region block, float[] samples) {
        for (TiffWriter.Tile tile : writer.pack(band, block, samples)) {
            file.write(places.place(tile.index(), tile.bytes().length), ByteBuffer.wrap(tile.bytes()));
        }
    }

    /** Once all samples have been put. */
    void commit(Workers workers) {
        TileDirectory places = directory;
        if (places != null) {
            List<Region> blocks = bounds.tiles(FilterPlan.BLOCK_SIZE, FilterPlan.BLOCK_SIZE);
            waiting.forEach((band, samples) -> workers.run(blocks.size(), k -> {
                Region block = blocks.get((int) k);
                pack(places, band, block, samples.read(block));
            }));
        }
        file.write(0, places == null ? writer.header() : places.header());
        file.commit();
    }

    @Override
    public void close() {
        try {
            if (scratch != null) {
                scratch.close();
            }
        } catch (IOException e) {
            throw Failures.writing(file.folder(), e);
        }
    }
}
