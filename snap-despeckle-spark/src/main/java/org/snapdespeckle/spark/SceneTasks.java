package org.snapdespeckle.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.batch.Job;
import org.snapdespeckle.batch.Recipe;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.geotiff.TiffWriter;
import org.snapdespeckle.geotiff.TileDirectory;
import org.snapdespeckle.io.ByteSource;
import org.snapdespeckle.io.Failures;
import org.snapdespeckle.io.ScratchFile;
import org.snapdespeckle.scene.Layout;
import org.snapdespeckle.scene.Patchwork;
import org.snapdespeckle.scene.Room;
import org.snapdespeckle.scene.Scene;
import org.snapdespeckle.scene.Stack;
import org.snapdespeckle.scene.StackImage;
import org.snapdespeckle.scene.StackPlan;
import org.snapdespeckle.scene.Workers;

/**
 * What executors do for one job: learn its stack, filter runs of its blocks into parts, and join the pieces of each
 * output. Each attempt writes a new file and returns its name, so a retried or duplicated task harms nothing.
 *
 * @param inputs the qualified paths
 */
record SceneTasks(HadoopStorage storage, List<String> inputs, String workFolder, Job job, Recipe recipe)
        implements Serializable {
    private static final int BLOCK = FilterPlan.BLOCK_SIZE;

    /** All that the driver sees of a stack. The notices are those of each target. */
    record Learnt(StackPlan plan, List<List<String>> notices) implements Serializable {}

    /**
     * Bytes of one output, somewhere in a part.
     *
     * @param index of the tile; or of the band, if these are the samples of a region
     * @param region null for a finished tile. A file that lies off the corners of the stack's blocks is cut into tiles
     *     only when it is joined.
     */
    record Piece(int layer, int index, @Nullable Region region, String file, long position, int length)
            implements Serializable {}

    Learnt learn() {
        try (Stack stack = job.open(this::source, ScratchFile.systemFolder(), recipe, this::check)) {
            StackPlan plan = StackPlan.learn(stack, recipe.settings(), new Workers(1));
            return new Learnt(
                    plan,
                    job.targets().stream()
                            .map(target -> plan.notices(stack, target.layer()))
                            .toList());
        }
    }

    /** The parts stay until they have been joined. */
    private void check(Room room) {
        String output = job.targets().get(0).output();
        try {
            storage.require(new Path(workFolder), 2 * room.output(), output);
        } catch (IOException e) {
            throw Failures.writing(output, e);
        }
    }

    /** A task has all the bands of its blocks, so no group that a method filters together is ever split. */
    List<Piece> filter(StackPlan plan, Region run) {
        try (Stack stack = Stack.open(plan.layout(), this::source, ScratchFile.systemFolder());
                Part part = new Part(storage, newFile())) {
            StackImage images = plan.apply(stack, job.items());
            Map<Integer, TiffWriter> writers = new HashMap<>();
            images.compute(run, (layer, band, region, samples) -> {
                if (plan.layout().layers().get(layer).isAligned()) {
                    TiffWriter writer = writers.computeIfAbsent(layer, key -> images.writer(key, recipe.packing()));
                    part.add(layer, writer.pack(band, region, samples));
                } else {
                    part.add(layer, band, region, Patchwork.bytes(samples));
                }
            });
            return part.pieces();
        } catch (IOException e) {
            throw Failures.writing(workFolder, e);
        }
    }

    /** Writes the header of one output, then its tiles. */
    String join(StackPlan plan, Job.Target target, List<Piece> pieces) {
        Path file = newFile();
        Layout.Layer layer = plan.layout().layers().get(target.layer());
        try (Scene scene = Scene.reopen(source(target.layer()), ScratchFile.systemFolder(), layer.choices());
                PartReader parts = new PartReader(storage);
                FSDataOutputStream out = storage.fileSystem(file).create(file)) {
            TiffWriter writer = new TiffWriter(
                    scene.bounds(), plan.metadata(scene, target.layer(), target.items()), recipe.packing());
            List<Piece> tiles = layer.isAligned() ? pieces : cutIntoTiles(pieces, parts, scene.bounds(), writer);
            TileDirectory directory = new TileDirectory(writer);
            tiles.forEach(tile -> directory.place(tile.index, tile.length));
            ByteBuffer header = directory.header();
            byte[] start = new byte[header.remaining()];
            header.get(start);
            out.write(start);
            for (Piece tile : tiles) {
                byte[] bytes = new byte[tile.length];
                parts.of(tile.file).read(tile.position, bytes, 0, bytes.length);
                out.write(bytes);
            }
            if (out.hasCapability(StreamCapabilities.HSYNC)) {
                out.hsync();
            }
        } catch (IOException e) {
            throw Failures.writing(workFolder, e);
        }
        return file.toString();
    }

    private List<Piece> cutIntoTiles(List<Piece> pieces, PartReader parts, Region bounds, TiffWriter writer)
            throws IOException {
        Map<Integer, Patchwork> bands = new TreeMap<>();
        for (Piece piece : pieces) {
            bands.computeIfAbsent(piece.index, band -> new Patchwork(bounds))
                    .add(Objects.requireNonNull(piece.region), parts.of(piece.file), piece.position);
        }
        try (Part part = new Part(storage, newFile())) {
            bands.forEach((band, samples) -> bounds.tiles(BLOCK, BLOCK)
                    .forEach(block -> part.add(pieces.get(0).layer, writer.pack(band, block, samples.read(block)))));
            return part.pieces();
        }
    }

    private Path newFile() {
        return new Path(workFolder, UUID.randomUUID().toString());
    }

    private ByteSource source(int layer) {
        String name = job.inputs().get(layer);
        try {
            ByteSource source = storage.open(inputs.get(layer), name);
            return HadoopStorage.isLocal(new Path(inputs.get(layer))) ? source : new PagedSource(source);
        } catch (IOException e) {
            throw Failures.reading(name, e);
        }
    }
}
