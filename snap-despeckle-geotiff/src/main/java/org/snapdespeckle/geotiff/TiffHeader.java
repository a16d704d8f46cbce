package org.snapdespeckle.geotiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.internal.bands.Transparency;
import org.snapdespeckle.io.ByteSource;

/** What a TIFF, and the files beside it, say of its first image. No pixel is read for it. */
public final class TiffHeader {
    private static final int ASSOCIATED_ALPHA = 1;
    private static final int UNASSOCIATED_ALPHA = 2;
    private static final int PALETTE = 3;
    private static final String NODATA_VALUES = "NODATA_VALUES";

    private final String name;
    private final Tags tags;
    private final TiffLayout layout;
    private final Sidecars sidecars;
    private final Metadata stated;
    private final OptionalInt alpha;
    private final boolean madeGrey;

    private TiffHeader(ByteSource source) throws IOException {
        name = source.name();
        tags = Tags.read(source);
        layout = TiffLayout.of(tags, source.length());
        sidecars = Sidecars.of(source);
        stated = sidecars.complete(Metadata.of(tags, layout.bands()));
        alpha = markedAlpha();
        madeGrey = source instanceof PngSource png && png.hadColours();
    }

    private TiffHeader(TiffHeader other, OptionalInt alpha) {
        name = other.name;
        tags = other.tags;
        layout = other.layout;
        sidecars = other.sidecars;
        stated = other.stated;
        this.alpha = alpha;
        madeGrey = other.madeGrey;
    }

    /** The source stays open. */
    public static TiffHeader read(ByteSource source) throws IOException {
        return new TiffHeader(source);
    }

    /**
     * Java's TIFF writer marks the second of any two bands. GDAL heeds the mark on bytes and words alone, but gdalwarp
     * adds alpha of any type to the maps that it makes.
     */
    private OptionalInt markedAlpha() {
        boolean usual = layout.type() == SampleType.UINT8 || layout.type() == SampleType.UINT16;
        if (layout.complex() || isSnaps() || !(usual || stated.isGeoreferenced())) {
            return OptionalInt.empty();
        }
        long[] extra = tags.numbers(TIFF.TAG_EXTRA_SAMPLES);
        int first = layout.bands() - extra.length;
        return IntStream.range(1, layout.bands())
                .filter(k -> sidecars.isAlpha(k)
                        .orElse(k >= first
                                && (extra[k - first] == ASSOCIATED_ALPHA || extra[k - first] == UNASSOCIATED_ALPHA)))
                .filter(k -> Transparency.mayBeNamed(stated.bands().get(k).name()))
                .findFirst();
    }

    /** The band that is marked as transparency, counting from 0. */
    public OptionalInt alpha() {
        return alpha;
    }

    TiffHeader withoutAlpha() {
        return new TiffHeader(this, OptionalInt.empty());
    }

    /** Whether an alpha band or {@link Masks} mark missing pixels. */
    public boolean isMasked() {
        return alpha.isPresent() || hasMaskImage();
    }

    /** Whether there are {@link Masks}. */
    public boolean hasMaskImage() {
        return tags.mask().isPresent() || sidecars.hasMask() || !noDataValues().isEmpty();
    }

    /** The values, one for each band, that together mark a missing pixel. As in GDAL, any other count means none. */
    List<Double> noDataValues() {
        String text = Item.find(stated.items(), NODATA_VALUES).strip();
        String[] words = text.split("\\s+", -1);
        return text.isEmpty() || words.length != layout.bands()
                ? List.of()
                : Arrays.stream(words)
                        .map(word -> Metadata.noData(word).orElseThrow())
                        .toList();
    }

    /** What SNAP's reader calls the bands of a file that SNAP did not write. */
    public List<String> namesInSnap() {
        return SnapItems.names(tags.text(Metadata.GDAL_METADATA), layout.bands());
    }

    /** Whether SNAP wrote the file, with its own description of the bands. */
    public boolean isSnaps() {
        return Metadata.isSnaps(tags);
    }

    /** What SNAP recorded of the product, such as its PASS; nothing if SNAP did not write the file. */
    List<Item> snapAttributes() {
        return isSnaps() ? DimapXml.attributes(tags.text(Metadata.SNAP_METADATA)) : List.of();
    }

    public SampleType type() {
        return layout.type();
    }

    public Region bounds() {
        return new Region(0, 0, layout.width(), layout.height());
    }

    /** A masked file has a no-data value, NaN unless it states one, which its masked pixels are read as. */
    public Metadata metadata() {
        List<BandMetadata> bands = new ArrayList<>(stated.bands());
        alpha.ifPresent(k -> bands.set(k, bands.get(k).orNamed("alpha")));
        OptionalDouble noData = isMasked() ? OptionalDouble.of(stated.noData().orElse(Double.NaN)) : stated.noData();
        List<Item> items = stated.items().stream()
                .filter(item -> !item.name().equalsIgnoreCase(NODATA_VALUES))
                .toList();
        return new Metadata(stated.keptTags(), noData, items, List.copyOf(bands));
    }

    /** What the file says of each band. */
    public List<BandFacts> facts() {
        BandFacts.Origin origin = new BandFacts.Origin(name.replaceFirst("(?s).*[/\\\\]", ""), "", isSnaps());
        List<BandFacts> facts = new ArrayList<>();
        for (BandMetadata band : metadata().bands()) {
            BandFacts.Samples samples =
                    alpha.equals(OptionalInt.of(facts.size())) ? BandFacts.Samples.CODES : samples(band);
            facts.add(new BandFacts(band.name(), band.label(), samples, layout.width(), layout.height(), origin));
        }
        return List.copyOf(facts);
    }

    private BandFacts.Samples samples(BandMetadata band) {
        if (layout.complex()) {
            return BandFacts.Samples.COMPLEX;
        }
        return layout.type().isUnsigned() && !band.isScaled() ? BandFacts.Samples.COUNTS : BandFacts.Samples.NUMBERS;
    }

    /** Sentences on what the file holds besides plain samples. */
    List<String> notices() {
        List<String> notices = new ArrayList<>(sidecars.notices(stated));
        if (tags.hasMorePages()) {
            notices.add("The file has several pages; only the first is used.");
        }
        if (layout.compression() == Compression.JPEG) {
            notices.add("JPEG has altered the speckle, so the original would filter better.");
        }
        if (madeGrey) {
            notices.add("Warning: the picture has colours, and is made grey as the mean of red, green and blue.");
        }
        if (hasColourTable()) {
            notices.add("Warning: the picture has a table of colours. Its numbers are taken as grey values, and the"
                    + " colours are lost.");
        }
        if (noDataValues().isEmpty()
                && !Item.find(stated.items(), NODATA_VALUES).isBlank()) {
            notices.add("Warning: " + NODATA_VALUES + " is ignored, because it lacks one value for each band.");
        }
        if (isMasked()) {
            notices.add("Masked and transparent pixels are taken as no-data.");
        }
        return notices;
    }

    /** The table lists all reds, then all greens, then all blues. */
    private boolean hasColourTable() {
        if (tags.number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) != PALETTE) {
            return false;
        }
        long[] table = tags.numbers(TIFF.TAG_COLOR_MAP);
        return IntStream.range(table.length / 3, table.length).anyMatch(k -> table[k] != table[k - table.length / 3]);
    }

    /** What the strips and tiles that a writer left out hold. */
    float absent() {
        return (float) stated.noData().orElse(0);
    }

    Tags tags() {
        return tags;
    }

    TiffLayout layout() {
        return layout;
    }
}
