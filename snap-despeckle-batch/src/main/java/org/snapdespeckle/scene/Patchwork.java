package org.snapdespeckle.scene;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.io.Failures;

/**
 * A band whose samples wait on a disk in rectangles, to be cut anew. The blocks of a stack are such rectangles for a
 * file that lies off their corners. Thread-safe.
 */
public final class Patchwork implements IntensitySource {
    private final Region bounds;
    private final List<Patch> patches = new ArrayList<>();

    /** Where the bytes of patches are. */
    @FunctionalInterface
    public interface Store {
        void read(long position, byte[] buffer, int offset, int length) throws IOException;
    }

    private record Patch(Region region, Store store, long position) {}

    public Patchwork(Region bounds) {
        this.bounds = bounds;
    }

    /** What is to be stored for a patch. */
    public static byte[] bytes(float[] samples) {
        ByteBuffer bytes = ByteBuffer.allocate(samples.length * Float.BYTES);
        bytes.asFloatBuffer().put(samples);
        return bytes.array();
    }

    public synchronized void add(Region region, Store store, long position) {
        patches.add(new Patch(region, store, position));
    }

    private synchronized List<Patch> under(Region region) {
        return patches.stream()
                .filter(patch -> patch.region.intersection(region).area() > 0)
                .toList();
    }

    @Override
    public int width() {
        return bounds.width();
    }

    @Override
    public int height() {
        return bounds.height();
    }

    @Override
    public float[] read(Region region) {
        float[] samples = new float[region.area()];
        for (Patch patch : under(region)) {
            Region part = patch.region.intersection(region);
            int width = patch.region.width();
            byte[] rows = new byte[width * part.height() * Float.BYTES];
            try {
                long skipped = (long) (part.y() - patch.region.y()) * width * Float.BYTES;
                patch.store.read(patch.position + skipped, rows, 0, rows.length);
            } catch (IOException e) {
                throw Failures.reading("The work in progress", e);
            }
            FloatBuffer stored = ByteBuffer.wrap(rows).asFloatBuffer();
            for (int y = 0; y < part.height(); y++) {
                int to = (part.y() + y - region.y()) * region.width() + part.x() - region.x();
                stored.get(y * width + part.x() - patch.region.x(), samples, to, part.width());
            }
        }
        return samples;
    }
}
