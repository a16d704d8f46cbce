package org.snapdespeckle.ops.input;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.CrsGeoCoding;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.VirtualBand;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.ops.selection.BandInfo;
import org.snapdespeckle.ops.selection.ProductInfo;

/** Reads a product's description into plain values, without changing the product or reading its pixels. */
public final class ProductFacts {
    public static final String ABSTRACTED_METADATA = "Abstracted_Metadata";

    private ProductFacts() {}

    public static ProductInfo of(CompletedBands bands) {
        Product product = bands.product();
        MetadataElement root = product.getMetadataRoot();
        MetadataElement abstracted =
                child(root, ABSTRACTED_METADATA).findFirst().orElseGet(() -> new MetadataElement("none"));
        String projection = abstracted.getAttributeString("map_projection", "").strip();
        String mission = abstracted.getAttributeString("MISSION", "");
        return new ProductInfo(
                Arrays.stream(product.getBands())
                        .map(band -> of(bands, band, mission))
                        .toList(),
                number(abstracted, "range_looks"),
                number(abstracted, "azimuth_looks"),
                hasBursts(root),
                product.getSceneGeoCoding() instanceof CrsGeoCoding
                        || !(projection.isEmpty() || projection.equals("-")),
                number(abstracted, "abs_calibration_flag") == 0);
    }

    /** SNAP keeps the product type when Calibration makes intensity of i and q. */
    static boolean isCalibratedSlc(Product product) {
        return child(product.getMetadataRoot(), ABSTRACTED_METADATA)
                .anyMatch(abstracted -> number(abstracted, "abs_calibration_flag") == 1
                        && abstracted.getAttributeString("PRODUCT_TYPE", "").matches(".*(SLC|SSC|SCS).*"));
    }

    /** The operators that have made the product, by SNAP's processing history and by our own records. */
    static List<String> operators(Product product) {
        MetadataElement root = product.getMetadataRoot();
        return Stream.concat(
                        child(root, "Processing_Graph").flatMap(graph -> Arrays.stream(graph.getElements())),
                        Arrays.stream(root.getElements())
                                .filter(entry -> entry.getName().startsWith("Despeckle")))
                .map(step -> step.getAttributeString("operator", ""))
                .toList();
    }

    private static BandInfo of(CompletedBands bands, Band band, String mission) {
        Product product = bands.product();
        String expression = band instanceof VirtualBand virtual ? virtual.getExpression() : "";
        File file = product.getFileLocation();
        BandFacts facts = new BandFacts(
                band.getName(),
                Objects.toString(band.getUnit(), ""),
                samples(band),
                band.getRasterWidth(),
                band.getRasterHeight(),
                // A virtual band is not the work of its mission's calibrator.
                new BandFacts.Origin(file == null ? "" : file.getName(), expression.isEmpty() ? mission : "", true));
        // An expression with a dollar sign refers to other products, of which this one knows nothing.
        boolean broken = !expression.isEmpty()
                && !expression.contains("$")
                && !product.isCompatibleBandArithmeticExpression(expression);
        return new BandInfo(
                band.getName(),
                bands.complete(band, facts),
                expression,
                Objects.toString(band.getValidPixelExpression(), "").strip(),
                broken);
    }

    private static BandFacts.Samples samples(Band band) {
        if (band.isFlagBand() || band.isIndexBand()) {
            return BandFacts.Samples.CODES;
        }
        return ProductData.isUIntType(band.getDataType()) && !band.isScalingApplied()
                ? BandFacts.Samples.COUNTS
                : BandFacts.Samples.NUMBERS;
    }

    /** Other software's headers may hold text here. The looks are only a fallback, so that is no reason to stop. */
    private static double number(MetadataElement element, String name) {
        try {
            return element.getAttributeDouble(name, ProductInfo.MISSING);
        } catch (NumberFormatException e) {
            return ProductInfo.MISSING;
        }
    }

    /** TOPSAR-Deburst leaves this one trace: it sets the count of each burst list to zero. */
    private static boolean hasBursts(MetadataElement root) {
        return child(root, "Original_Product_Metadata")
                .flatMap(element -> child(element, "annotation"))
                .flatMap(element -> Arrays.stream(element.getElements()))
                .flatMap(element -> child(element, "product"))
                .flatMap(element -> child(element, "swathTiming"))
                .flatMap(element -> child(element, "burstList"))
                .anyMatch(list -> !list.getAttributeString("count", "0").strip().equals("0"));
    }

    private static Stream<MetadataElement> child(MetadataElement parent, String name) {
        return Optional.ofNullable(parent.getElement(name)).stream();
    }
}
