package org.snapdespeckle.ops.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.internal.bands.NoData;
import org.snapdespeckle.core.internal.bands.Transparency;
import org.snapdespeckle.geotiff.BandMetadata;
import org.snapdespeckle.geotiff.Item;
import org.snapdespeckle.geotiff.Metadata;
import org.snapdespeckle.geotiff.SampleType;
import org.snapdespeckle.geotiff.TiffHeader;
import org.snapdespeckle.io.ByteSource;
import org.snapdespeckle.io.Failures;

/**
 * What SNAP's reader overlooks in a GeoTIFF from other software: GDAL's names, units and scales, the files beside it,
 * and its masks. The operators take these as the command line does.
 */
final class PlainTiff {
    private final TiffHeader header;
    private final Metadata metadata;
    private final List<BandFacts> facts;
    private final List<String> names;
    /** ESA's installers open a COG through GDAL, which names a band by its description. */
    private final List<String> namesByGdal;

    private final FileMask mask;
    private volatile boolean alphaChecked;

    private PlainTiff(Path file, TiffHeader header) {
        this.header = header;
        metadata = header.metadata();
        facts = header.facts();
        names = header.namesInSnap();
        namesByGdal = facts.stream().map(band -> band.name().replace(' ', '_')).toList();
        mask = new FileMask(file, header);
    }

    /**
     * Reads the header of a product's file; empty unless that is a TIFF that SNAP did not write.
     *
     * @throws DespeckleException when it cannot be read
     */
    static Optional<PlainTiff> of(Path file) {
        if (!file.toString().matches("(?is).*\\.tiff?") || !file.toFile().isFile()) {
            return Optional.empty();
        }
        try (ByteSource source = ByteSource.open(file)) {
            return Optional.of(new PlainTiff(file, TiffHeader.read(source))).filter(tiff -> !tiff.header.isSnaps());
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
    }

    /** The file's band that SNAP has under this name, from either of its two readers. */
    OptionalInt place(String name) {
        int place = names.contains(name) ? names.indexOf(name) : namesByGdal.indexOf(name);
        return place < 0 ? OptionalInt.empty() : OptionalInt.of(place);
    }

    /** SNAP's facts of a band, with the file's where SNAP has none. */
    BandFacts complete(int place, BandFacts snaps) {
        BandFacts own = facts.get(place);
        boolean unlabelled = snaps.label().isBlank();
        // Our own outputs repeat their unit for SNAP, which then has not made it up.
        boolean repeated = snaps.label().equals(own.label());
        return new BandFacts(
                own.name().isEmpty() ? snaps.name() : own.name(),
                unlabelled ? own.label() : snaps.label(),
                snaps.samples() == BandFacts.Samples.COUNTS || isAlpha(place) ? own.samples() : snaps.samples(),
                snaps.width(),
                snaps.height(),
                unlabelled || repeated ? own.origin() : snaps.origin());
    }

    /** Whether the band's values may differ from those that SNAP reads. */
    boolean alters(int place) {
        return !isAlpha(place)
                && (isFloat16()
                        || header.isMasked()
                        || metadata.bands().get(place).isScaled());
    }

    /** SNAP's reader takes the bits of such samples for unsigned integers. */
    boolean isFloat16() {
        return header.type() == SampleType.FLOAT16;
    }

    /** The numbers that those bits stand for. */
    IntensitySource fromBits(int place, IntensitySource bits) {
        return bits.withPixels(region -> {
            float[] values = bits.read(region);
            for (int k = 0; k < values.length; k++) {
                values[k] = SampleType.half((short) (int) values[k]);
            }
            SampleType.FLOAT16.spellOut(values, noData(place));
            return values;
        });
    }

    /** Whether a product has a mask that cannot be applied, since it is only a part of the file. */
    boolean losesMask(Region product) {
        return header.hasMaskImage() && !product.equals(header.bounds());
    }

    /** Whether the file has a no-data value, which may be NaN. */
    boolean declaresNoData(int place) {
        return metadata.noData().isPresent()
                || metadata.bands().get(place).noData().isPresent();
    }

    /** The operator of the method by which our command line has made the file, if it has. */
    Optional<String> operator() {
        String id = Item.find(metadata.items(), "DESPECKLE_METHOD");
        return Stream.of(Method.values())
                .filter(method -> method.id().equals(id))
                .map(Method::operator)
                .findFirst();
    }

    /** The band's no-data value, or NaN. */
    double noData(int place) {
        return metadata.noData(place);
    }

    /**
     * A band's values, with the file's scale and mask.
     *
     * @param scaled whether SNAP has applied a scale of its own
     * @param product gives the values that SNAP reads for the band of a name, or null if it has none
     */
    IntensitySource values(
            int place,
            IntensitySource read,
            boolean scaled,
            double noData,
            Function<String, @Nullable IntensitySource> product) {
        BandMetadata stored = metadata.bands().get(place);
        Optional<String> alphaName = header.alpha().stream()
                .filter(alpha -> alpha != place)
                .boxed()
                .flatMap(alpha -> Stream.of(names.get(alpha), namesByGdal.get(alpha)))
                .filter(name -> product.apply(name) != null)
                .findFirst();
        Optional<IntensitySource> alpha = alphaName.map(product);
        return read.withPixels(region -> {
            float[] values = read.read(region);
            if (!scaled) {
                NoData.scaled(values, stored.scale(), stored.offset(), noData);
            }
            if (header.hasMaskImage() && !losesMask(read.bounds())) {
                NoData.masked(values, mask.read(place, region), noData);
            }
            alpha.ifPresent(band ->
                    NoData.masked(values, checked(band, alphaName.orElseThrow()).read(region), noData));
            return values;
        });
    }

    /** The bands of the target were chosen before any value could be read, so a false mark can only be refused. */
    private IntensitySource checked(IntensitySource alpha, String name) {
        if (!alphaChecked && !Transparency.mayHave(alpha)) {
            throw new DespeckleException("The file marks " + name + " as transparency, but it holds an image. Remove"
                    + " the mark, as with gdal_translate -colorinterp_"
                    + (header.alpha().orElseThrow() + 1) + " undefined.");
        }
        alphaChecked = true;
        return alpha;
    }

    private boolean isAlpha(int place) {
        return header.alpha().equals(OptionalInt.of(place));
    }
}
