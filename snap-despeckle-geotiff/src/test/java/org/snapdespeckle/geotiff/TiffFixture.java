package org.snapdespeckle.geotiff;

import com.github.luben.zstd.Zstd;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Writes TIFFs of any layout, one sample at a time and with none of the product's code. */
public final class TiffFixture {
    /** The number stored for a part (0, or 1 for imaginary) of a band's pixel. */
    public interface Samples {
        double at(int band, int part, int x, int y);
    }

    public int bands = 1;
    public int format = 3;
    public int bits = 32;
    public boolean planar;
    public boolean big;
    public ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    public int compression = 1;
    public int predictor = 1;
    public int tileWidth;
    public int segmentHeight = 8;
    public int sparseSegment = -1;

    private final int width;
    private final int height;
    private final Map<Integer, Entry> extra = new TreeMap<>();
    private final StringBuilder items = new StringBuilder();

    public TiffFixture(int width, int height) {
        this.width = width;
        this.height = height;
    }

    /** Four-look intensity speckle of mean 1, which repeats only after 65,521 pixels. */
    public static Samples speckle(long seed) {
        double[] values = new Random(seed)
                .doubles(4 * 65_521)
                .map(u -> -Math.log(1 - u) / 4)
                .toArray();
        return (band, part, x, y) -> {
            int k = 4 * ((x + 1009 * y + 30_011 * band + 12_007 * part) % 65_521);
            return values[k] + values[k + 1] + values[k + 2] + values[k + 3];
        };
    }

    public TiffFixture type(int sampleFormat, int bitsPerSample) {
        format = sampleFormat;
        bits = bitsPerSample;
        return this;
    }

    public TiffFixture tag(int id, short type, Object value) {
        extra.put(id, new TIFFEntry(id, type, value));
        return this;
    }

    public TiffFixture noData(String value) {
        return tag(42113, TIFF.TYPE_ASCII, value);
    }

    /** Puts the top left corner so many pixels to the right of a fixed point, and below it. */
    public TiffFixture onMap(int epsg, double pixel, double column, double row) {
        double[] tie = {0, 0, 0, 600_000 + column * pixel, 4_800_000 - row * pixel, 0};
        return tag(33550, TIFF.TYPE_DOUBLE, new double[] {pixel, pixel, 0})
                .tag(33922, TIFF.TYPE_DOUBLE, tie)
                .tag(34735, TIFF.TYPE_SHORT, new int[] {1, 1, 0, 2, 1024, 0, 1, 1, 3072, 0, 1, epsg});
    }

    /** Adds GDAL metadata, given as XML attributes and text. */
    public TiffFixture item(String attributes, String text) {
        items.append("<Item " + attributes + ">" + text + "</Item>");
        return tag(42112, TIFF.TYPE_ASCII, "<GDALMetadata>" + items + "</GDALMetadata>");
    }

    public TiffFixture role(int band, String role, String text) {
        return item("name=\"X\" sample=\"" + band + "\" role=\"" + role + "\"", text);
    }

    public TiffFixture names(String... names) {
        bands = names.length;
        for (int band = 0; band < bands; band++) {
            role(band, "description", names[band]);
        }
        return this;
    }

    public Path write(Path file, Samples samples) throws IOException {
        int across = tileWidth == 0 ? width : tileWidth;
        List<byte[]> segments = new ArrayList<>();
        for (int plane = 0; plane < (planar ? bands : 1); plane++) {
            for (int top = 0; top < height; top += segmentHeight) {
                for (int left = 0; left < width; left += across) {
                    ByteArrayOutputStream raw = new ByteArrayOutputStream();
                    for (int y = top; y < top + segmentHeight && (tileWidth > 0 || y < height); y++) {
                        raw.write(predicted(row(samples, plane, left, across, y)));
                    }
                    segments.add(segments.size() == sparseSegment ? new byte[0] : compressed(raw.toByteArray()));
                }
            }
        }
        Files.createDirectories(file.toAbsolutePath().getParent());
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(header(segments, header(segments, 0).length));
            for (byte[] segment : segments) {
                out.write(segment);
            }
        }
        return file;
    }

    private byte[] row(Samples samples, int plane, int left, int across, int y) {
        if (format < 3 && (bits < 8 || Integer.bitCount(bits) > 1)) {
            return packedRow(samples, plane, left, across, y);
        }
        int parts = format >= 5 ? 2 : 1;
        ByteBuffer row =
                ByteBuffer.allocate(across * (planar ? 1 : bands) * bits / 8).order(order);
        for (int x = left; x < left + across; x++) {
            for (int k = 0; k < (planar ? 1 : bands) * parts; k++) {
                // As GDAL writes it: a predicted sample is one number, whose low half is the real part.
                int part = predictor == 2 && order == ByteOrder.BIG_ENDIAN ? parts - 1 - k % parts : k % parts;
                double value = samples.at(plane + k / parts, part, x, y);
                boolean real = format % 3 == 0;
                switch (bits / parts) {
                    case 8 -> row.put((byte) (long) value);
                    case 16 -> row.putShort((short) (long) value);
                    case 32 -> row.putInt(real ? Float.floatToRawIntBits((float) value) : (int) (long) value);
                    default -> row.putLong(real ? Double.doubleToRawLongBits(value) : (long) value);
                }
            }
        }
        return row.array();
    }

    private byte[] packedRow(Samples samples, int plane, int left, int across, int y) {
        int together = planar ? 1 : bands;
        byte[] row = new byte[(across * together * bits + 7) / 8];
        for (int bit = 0; bit < across * together * bits; bit++) {
            long value = (long) samples.at(plane + bit / bits % together, 0, left + bit / bits / together, y);
            row[bit / 8] |= (byte) ((value >> (bits - 1 - bit % bits) & 1) << (7 - bit % 8));
        }
        return row;
    }

    private byte[] predicted(byte[] row) {
        if (predictor == 1) {
            return row;
        }
        int size = bits / 8;
        int stride = planar ? 1 : bands;
        int count = row.length / size;
        byte[] out = row.clone();
        for (int k = 0; k < count; k++) {
            BigInteger word = word(row, k);
            if (predictor == 2 && k >= stride) {
                word = word.subtract(word(row, k - stride));
            }
            for (int rank = 0; rank < size; rank++) {
                int at = predictor == 2 ? k * size + place(rank) : rank * count + k;
                out[at] = word.shiftRight(8 * (size - 1 - rank)).byteValue();
            }
        }
        for (int k = out.length - 1; predictor == 3 && k >= stride; k--) {
            out[k] -= out[k - stride];
        }
        return out;
    }

    private BigInteger word(byte[] row, int index) {
        byte[] highestFirst = new byte[bits / 8];
        for (int rank = 0; rank < highestFirst.length; rank++) {
            highestFirst[rank] = row[index * highestFirst.length + place(rank)];
        }
        return new BigInteger(1, highestFirst);
    }

    private int place(int rank) {
        return order == ByteOrder.BIG_ENDIAN ? rank : bits / 8 - 1 - rank;
    }

    private byte[] compressed(byte[] raw) throws IOException {
        if (compression == 50000) {
            return Zstd.compress(raw);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = compression == 8
                ? new DeflaterOutputStream(packed)
                : compression == 34925 ? new XZOutputStream(packed, new LZMA2Options(0)) : packed) {
            out.write(raw);
        }
        return packed.toByteArray();
    }

    private byte[] header(List<byte[]> segments, long start) throws IOException {
        long[] counts = segments.stream().mapToLong(segment -> segment.length).toArray();
        long[] offsets = new long[counts.length];
        long next = start;
        for (int k = 0; k < counts.length; next += counts[k++]) {
            offsets[k] = counts[k] == 0 ? 0 : next;
        }
        Map<Integer, Entry> tags = new TreeMap<>();
        Map<Integer, Integer> numbers = new TreeMap<>(Map.of(
                256,
                width,
                257,
                height,
                258,
                bits,
                259,
                compression,
                262,
                1,
                277,
                bands,
                284,
                planar ? 2 : 1,
                317,
                predictor,
                339,
                format));
        numbers.putAll(tileWidth == 0 ? Map.of(278, segmentHeight) : Map.of(322, tileWidth, 323, segmentHeight));
        numbers.forEach((id, value) -> tags.put(id, new TIFFEntry(id, TIFF.TYPE_LONG, value)));
        short wide = big ? TIFF.TYPE_LONG8 : TIFF.TYPE_LONG;
        Map.of(tileWidth == 0 ? 273 : 324, offsets, tileWidth == 0 ? 279 : 325, counts)
                .forEach((id, values) -> tags.put(id, new TIFFEntry(id, wide, values)));
        tags.putAll(extra);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            stream.setByteOrder(order);
            new TIFFWriter(big ? 8 : 4).write(tags.values(), stream);
        }
        return bytes.toByteArray();
    }
}
