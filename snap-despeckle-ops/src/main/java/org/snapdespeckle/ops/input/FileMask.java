package org.snapdespeckle.ops.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.geotiff.Masks;
import org.snapdespeckle.geotiff.TiffHeader;
import org.snapdespeckle.io.ByteSource;
import org.snapdespeckle.io.Failures;
import org.snapdespeckle.io.ScratchFile;

/** A GeoTIFF's mask, held as bits from its first use on, since SNAP does not say when a file may be closed. */
final class FileMask {
    private static final int ROWS_AT_ONCE = 16;

    private final Path file;
    private final TiffHeader header;

    /** The missing pixels of each row, by the band of the file. */
    private final Map<Integer, List<BitSet>> rows = new ConcurrentHashMap<>();

    /** Whether all bands have the mask of the first; known once that is loaded. */
    private volatile boolean shared;

    FileMask(Path file, TiffHeader header) {
        this.file = file;
        this.header = header;
    }

    /** Zero where a pixel is missing. */
    float[] read(int band, Region region) {
        List<BitSet> missing = rows(band);
        float[] mask = new float[region.area()];
        for (int y = 0, k = 0; y < region.height(); y++) {
            BitSet row = missing.get(region.y() + y);
            for (int x = region.x(); x < region.endX(); x++) {
                mask[k++] = row.get(x) ? 0 : 1;
            }
        }
        return mask;
    }

    private List<BitSet> rows(int band) {
        List<BitSet> first = rows.computeIfAbsent(0, this::load);
        return shared ? first : rows.computeIfAbsent(band, this::load);
    }

    private List<BitSet> load(int band) {
        int width = header.bounds().width();
        List<BitSet> missing = new ArrayList<>();
        try (ByteSource source = ByteSource.open(file);
                Masks masks = Masks.open(source, header, ScratchFile.systemFolder())
                        .orElseThrow(() -> new IOException("its mask has been removed"))) {
            shared = masks.isShared();
            for (Region strip : header.bounds().tiles(width, ROWS_AT_ONCE)) {
                float[] mask = masks.read(band, strip);
                for (int y = 0; y < strip.height(); y++) {
                    BitSet row = new BitSet();
                    for (int x = 0; x < width; x++) {
                        row.set(x, !(mask[y * width + x] > 0));
                    }
                    missing.add(row);
                }
            }
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
        return missing;
    }
}
