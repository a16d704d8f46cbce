package org.snapdespeckle.ops.input;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.VirtualBand;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.io.Failures;
import org.snapdespeckle.ops.tiles.KeptTiles;

/** A product's bands as SNAP has them, completed from its file if that is a {@link PlainTiff}. */
final class CompletedBands {
    private final Product product;
    private final KeptTiles kept;
    private final Optional<PlainTiff> tiff;
    private final List<String> notices;

    private CompletedBands(Product product, KeptTiles kept, Optional<PlainTiff> tiff, List<String> notices) {
        this.kept = kept;
        this.product = product;
        this.tiff = tiff;
        this.notices = notices;
    }

    /** Reads no pixels. SNAP opens some files that we cannot, so that is no reason to stop. */
    static CompletedBands of(Product product, KeptTiles kept) {
        File file = product.getFileLocation();
        Region bounds = new Region(0, 0, product.getSceneRasterWidth(), product.getSceneRasterHeight());
        try {
            Optional<PlainTiff> tiff = file == null ? Optional.empty() : PlainTiff.of(file.toPath());
            return new CompletedBands(
                    product,
                    kept,
                    tiff,
                    tiff.filter(known -> known.losesMask(bounds)).isPresent()
                            ? List.of("The file's mask is not used, because only a part of the file was read.")
                            : List.of());
        } catch (DespeckleException e) {
            return new CompletedBands(
                    product,
                    kept,
                    Optional.empty(),
                    List.of("Any names, scales and masks that GDAL has given this file are not used: "
                            + Failures.describe(e).replaceFirst("\\.?$", ".")));
        }
    }

    Product product() {
        return product;
    }

    List<String> notices() {
        return notices;
    }

    BandFacts complete(Band band, BandFacts snaps) {
        OptionalInt place = place(band);
        return place.isPresent() ? tiff.orElseThrow().complete(place.getAsInt(), snaps) : snaps;
    }

    /** Whether a copy of the band's samples would lack a scale or a mask. */
    boolean isAltered(String name) {
        return place(product.getBand(name)).stream()
                .anyMatch(place -> tiff.orElseThrow().alters(place));
    }

    /** The value that marks missing pixels after scaling, or NaN. */
    float noData(Band band) {
        if (band.isNoDataValueUsed() && !holdsBits(band)) {
            return (float) band.getGeophysicalNoDataValue();
        }
        OptionalInt place = place(band);
        return place.isPresent() && !band.isScalingApplied()
                ? (float) tiff.orElseThrow().noData(place.getAsInt())
                : Float.NaN;
    }

    /** The same, but empty where NaN stands for none. */
    OptionalDouble declaredNoData(Band band) {
        boolean declared = band.isNoDataValueUsed()
                || place(band).stream().anyMatch(place -> tiff.orElseThrow().declaresNoData(place));
        return declared ? OptionalDouble.of(noData(band)) : OptionalDouble.empty();
    }

    /** The operators that have made the product. */
    List<String> operators() {
        return Stream.concat(ProductFacts.operators(product).stream(), tiff.flatMap(PlainTiff::operator).stream())
                .toList();
    }

    IntensitySource values(Band band) {
        OptionalInt place = place(band);
        IntensitySource read = holdsBits(band)
                ? tiff.orElseThrow().fromBits(place.orElseThrow(), new BandValues(band, 0, kept))
                : new BandValues(band, 0, kept);
        return place.isPresent()
                ? tiff.orElseThrow().values(place.getAsInt(), read, band.isScalingApplied(), noData(band), this::read)
                : read;
    }

    private boolean holdsBits(Band band) {
        return place(band).isPresent()
                && tiff.orElseThrow().isFloat16()
                && ProductData.isUIntType(band.getDataType())
                && !band.isScalingApplied();
    }

    private @Nullable IntensitySource read(String name) {
        return product.containsBand(name) ? new BandValues(product.getBand(name), 0, kept) : null;
    }

    private OptionalInt place(Band band) {
        return tiff.isEmpty() || band instanceof VirtualBand
                ? OptionalInt.empty()
                : tiff.get().place(band.getName());
    }
}
