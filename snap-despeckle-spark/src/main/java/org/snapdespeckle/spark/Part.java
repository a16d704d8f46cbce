package org.snapdespeckle.spark;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.geotiff.TiffWriter;
import org.snapdespeckle.io.Failures;
import org.snapdespeckle.spark.SceneTasks.Piece;

/** A file of work in progress, to which one task appends its pieces. */
final class Part implements Closeable {
    private final String file;
    private final FSDataOutputStream out;
    private final List<Piece> pieces = new ArrayList<>();
    private long end;

    Part(HadoopStorage storage, Path file) throws IOException {
        this.file = file.toString();
        out = storage.fileSystem(file).create(file);
    }

    void add(int layer, List<TiffWriter.Tile> tiles) {
        tiles.forEach(tile -> add(layer, tile.index(), null, tile.bytes()));
    }

    /** See {@link Piece}. */
    void add(int layer, int index, @Nullable Region region, byte[] bytes) {
        try {
            out.write(bytes);
        } catch (IOException e) {
            throw Failures.writing(file, e);
        }
        pieces.add(new Piece(layer, index, region, file, end, bytes.length));
        end += bytes.length;
    }

    List<Piece> pieces() {
        return List.copyOf(pieces);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
