package org.snapdespeckle.spark;

import java.io.Closeable;
import java.io.IOException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.scene.Patchwork;

/** Reads from {@link Part}s on one thread. Only the last one stays open, since an output may lie in hundreds. */
final class PartReader implements Closeable {
    private final HadoopStorage storage;
    private String name = "";
    private @Nullable FSDataInputStream open;

    PartReader(HadoopStorage storage) {
        this.storage = storage;
    }

    Patchwork.Store of(String file) {
        return (position, buffer, offset, length) -> {
            FSDataInputStream stream = stream(file);
            stream.seek(position);
            stream.readFully(buffer, offset, length);
        };
    }

    private FSDataInputStream stream(String file) throws IOException {
        if (open == null || !name.equals(file)) {
            close();
            Path path = new Path(file);
            open = storage.fileSystem(path).open(path);
            name = file;
        }
        return open;
    }

    @Override
    public void close() throws IOException {
        FSDataInputStream last = open;
        open = null;
        if (last != null) {
            last.close();
        }
    }
}
