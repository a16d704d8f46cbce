package org.snapdespeckle.geotiff;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.internal.bands.NoData;
import org.snapdespeckle.core.internal.bands.Transparency;
import org.snapdespeckle.io.ByteSource;
import org.snapdespeckle.io.Failures;

/** The first image of a TIFF or BigTIFF file, with its mask. Thread-safe; every failure names the file. */
public final class TiffReader implements AutoCloseable {
    private final ByteSource source;
    private final TiffLayout layout;
    private final TiffImage image;
    private final @Nullable Masks masks;
    private final TiffHeader header;
    private final Metadata metadata;

    private TiffReader(ByteSource source, Path scratchFolder) throws IOException {
        this.source = source;
        TiffHeader stated = TiffHeader.read(source);
        layout = stated.layout();
        image = new TiffImage(source, layout, scratchFolder, stated.absent());
        masks = Masks.of(source, stated, scratchFolder, image).orElse(null);
        try {
            header = stated.alpha().stream().allMatch(band -> isTransparency(image, band))
                    ? stated
                    : stated.withoutAlpha();
        } catch (RuntimeException damaged) {
            try (image;
                    masks) {
                throw damaged;
            }
        }
        metadata = header.metadata();
    }

    private static boolean isTransparency(TiffImage image, int band) {
        return Transparency.mayHave(new Values(image.layout(), region -> image.read(band, 0, region)));
    }

    /** Reads the header. The source is closed with the reader, or at once if it is refused. */
    public static TiffReader open(ByteSource source, Path scratchFolder) {
        return Failures.opening(source, () -> new TiffReader(source, scratchFolder));
    }

    /** The items of a file whose samples may be missing. */
    public static List<Item> items(ByteSource source) throws IOException {
        return Metadata.of(Tags.read(source), 0).items();
    }

    /** Whether a file is as long as its header says. */
    public static boolean isWhole(ByteSource source) throws IOException {
        try {
            TiffLayout.of(Tags.read(source), source.length());
            return true;
        } catch (EOFException cutShort) {
            return false;
        }
    }

    public String name() {
        return source.name();
    }

    public Region bounds() {
        return header.bounds();
    }

    public SampleType type() {
        return layout.type();
    }

    public boolean isComplex() {
        return layout.complex();
    }

    public Metadata metadata() {
        return metadata;
    }

    /** The file's items, followed by what SNAP recorded of the product if it wrote the file. */
    public List<Item> attributes() {
        return Stream.concat(metadata.items().stream(), header.snapAttributes().stream())
                .toList();
    }

    /** What the file says of each band. */
    public List<BandFacts> facts() {
        return header.facts();
    }

    /**
     * A band's values: its samples, scaled unless they are the no-data value, which masked pixels have too.
     *
     * @param part 0, or 1 for the imaginary part of complex samples
     */
    public IntensitySource values(int band, int part) {
        BandMetadata stored = metadata.bands().get(band);
        double noData = metadata.noData(band);
        OptionalInt alpha = header.alpha();
        return new Values(layout, region -> {
            float[] values = read(band, part, region);
            layout.type().spellOut(values, noData);
            NoData.scaled(values, stored.scale(), stored.offset(), noData);
            if (masks != null) {
                NoData.masked(values, masks.read(band, region), noData);
            }
            if (alpha.isPresent() && alpha.getAsInt() != band) {
                NoData.masked(values, read(alpha.getAsInt(), 0, region), noData);
            }
            return values;
        });
    }

    private record Values(int width, int height, Function<Region, float[]> pixels) implements IntensitySource {
        Values(TiffLayout layout, Function<Region, float[]> pixels) {
            this(layout.width(), layout.height(), pixels);
        }

        @Override
        public float[] read(Region region) {
            return pixels.apply(region);
        }
    }

    /** Sentences on what the file holds besides plain samples. */
    public List<String> notices() {
        return header.notices();
    }

    /** The disk space that reading all of it takes. */
    public long scratchBytes() {
        return layout.scratchBytes() + (masks == null ? 0 : masks.scratchBytes());
    }

    /** How the samples are stored, in a few words. */
    public String storage() {
        return (layout.complex() ? "complex " : "") + layout.type().id()
                + (layout.isPacked() ? " in " + layout.bits() + " bits" : "") + ", blocks of " + layout.segmentWidth()
                + " x " + layout.segmentHeight() + ", compression "
                + layout.compression().name().toLowerCase(Locale.ROOT);
    }

    /**
     * Returns stored samples, row by row.
     *
     * @param part 0, or 1 for the imaginary part of complex samples
     */
    public float[] read(int band, int part, Region region) {
        return image.read(band, part, region);
    }

    @Override
    public void close() {
        try (source;
                masks) {
            image.close();
        } catch (IOException e) {
            throw Failures.reading(name(), e);
        }
    }
}
