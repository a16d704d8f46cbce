package org.snapdespeckle.geotiff;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.snapdespeckle.core.DespeckleException;

/**
 * All that a GeoTIFF says besides its samples.
 *
 * @param keptTags georeferencing and descriptions, which an output takes over as they are
 * @param noData as a float holds it
 */
public record Metadata(List<Entry> keptTags, OptionalDouble noData, List<Item> items, List<BandMetadata> bands) {
    static final int GDAL_METADATA = 42112;
    private static final int GDAL_NODATA = 42113;
    static final int SNAP_METADATA = 65000;

    private static final List<Integer> DESCRIPTIONS = List.of(
            TIFF.TAG_DOCUMENT_NAME,
            TIFF.TAG_IMAGE_DESCRIPTION,
            TIFF.TAG_ORIENTATION,
            TIFF.TAG_DATE_TIME,
            TIFF.TAG_ARTIST,
            TIFF.TAG_COPYRIGHT);

    /** For a file without georeferencing or no-data. */
    public static Metadata of(List<BandMetadata> bands) {
        return new Metadata(List.of(), OptionalDouble.empty(), List.of(), bands);
    }

    static Metadata of(Tags tags, int bandCount) {
        Metadata described = of(Collections.nCopies(bandCount, BandMetadata.of("", "", List.of())));
        if (isSnaps(tags)) {
            described = DimapXml.read(tags.text(SNAP_METADATA), described);
        }
        if (!tags.text(GDAL_METADATA).isBlank()) {
            described = GdalXml.read(tags.text(GDAL_METADATA), described);
        }
        List<Entry> kept = new ArrayList<>();
        Georeferencing.TAGS.forEach(tag -> tags.entry(tag).ifPresent(kept::add));
        DESCRIPTIONS.forEach(tag -> tags.entry(tag)
                .filter(entry -> entry.getValue() instanceof String || entry.getValue() instanceof Integer)
                .ifPresent(kept::add));
        String noData = tags.text(GDAL_NODATA);
        return new Metadata(
                kept, noData.isBlank() ? described.noData : noData(noData), described.items, described.bands);
    }

    static boolean isSnaps(Tags tags) {
        return tags.text(SNAP_METADATA).contains("<Dimap_Document");
    }

    /** The no-data value that holds for a band, or NaN. */
    public double noData(int band) {
        return bands.get(band).noData().orElse(noData.orElse(Double.NaN));
    }

    static OptionalDouble noData(String text) {
        return OptionalDouble.of(SampleType.narrow(number("no-data value", text)));
    }

    /** Reads a number as C or Java prints it. */
    static double number(String what, String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (word.contains("nan")) {
            return Double.NaN;
        }
        if (word.contains("inf")) {
            return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        try {
            return Double.parseDouble(word.replace(',', '.').replace('\u2212', '-'));
        } catch (NumberFormatException e) {
            throw new DespeckleException("its " + what + " '" + text + "' is not a number", e);
        }
    }

    static double finite(String what, String text) {
        double number = number(what, text);
        if (!Double.isFinite(number)) {
            throw new DespeckleException("its " + what + " '" + text + "' is not finite");
        }
        return number;
    }

    public boolean isGeoreferenced() {
        return keptTags.stream().anyMatch(entry -> Georeferencing.TAGS.contains((Integer) entry.getIdentifier()));
    }

    /** The same georeferencing and no-data value, with other items and bands. */
    public Metadata with(List<Item> otherItems, List<BandMetadata> otherBands) {
        return new Metadata(keptTags, noData, otherItems, otherBands);
    }

    /**
     * These bands, each of which states its no-data value. A GeoTIFF has one for all; where the bands' differ, only NaN
     * takes no valid value from any of them.
     */
    Metadata withOwnNoData(List<BandMetadata> own) {
        List<OptionalDouble> values =
                own.stream().map(BandMetadata::noData).distinct().toList();
        if (values.size() > 1) {
            return new Metadata(keptTags, OptionalDouble.of(Double.NaN), items, own);
        }
        return new Metadata(
                keptTags,
                values.stream().findFirst().orElse(noData),
                items,
                own.stream()
                        .map(band -> band.withNoData(OptionalDouble.empty()))
                        .toList());
    }

    List<Entry> toTags() {
        List<Entry> tags = new ArrayList<>(keptTags);
        tags.add(new TIFFEntry(GDAL_METADATA, TIFF.TYPE_ASCII, GdalXml.write(this)));
        noData.ifPresent(value -> tags.add(new TIFFEntry(GDAL_NODATA, TIFF.TYPE_ASCII, spelling(value))));
        return tags;
    }

    /** As both GDAL and SNAP read it. SNAP cannot open a file that says inf. */
    private static String spelling(double value) {
        return Double.toString(value).replace("NaN", "nan");
    }
}
