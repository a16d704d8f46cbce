package org.snapdespeckle.ops.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Product;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandGroups;
import org.snapdespeckle.core.internal.bands.Units;
import org.snapdespeckle.ops.selection.BandSelection;
import org.snapdespeckle.ops.selection.MatrixSelection;
import org.snapdespeckle.ops.selection.OutputBand;
import org.snapdespeckle.ops.selection.OutputBand.Treatment;
import org.snapdespeckle.ops.selection.ProductInfo;

/** A product as an operator takes it: what becomes of each band, and the pixels of those bands. */
public final class ProductInput {
    private final Product product;
    private final CompletedBands source;
    private final ProductInfo info;
    private final Map<OutputBand, SourceBand> bands = new LinkedHashMap<>();

    /** No names mean all bands. The usual unit holds for a band whose labels and values do not tell. */
    public ProductInput(Product product, List<String> names, Optional<Unit> given, Optional<Unit> usual) {
        this(product, new Units(given, usual, "-Punit="), (info, units) -> BandSelection.of(info, names, units));
    }

    private ProductInput(Product product, Units units, BiFunction<ProductInfo, Units, List<OutputBand>> selection) {
        this.product = product;
        this.source = CompletedBands.of(product);
        this.info = ProductFacts.of(source);
        for (OutputBand chosen : selection.apply(info, units)) {
            OutputBand output = chosen.treatment() == Treatment.COPY && source.isAltered(chosen.name())
                    ? new OutputBand(chosen.first(), Treatment.COPY_MASKED, chosen.role())
                    : chosen;
            bands.put(output, new SourceBand(source, output, units));
        }
    }

    /** The product's polarimetric matrices instead of its intensities. */
    public static ProductInput ofMatrices(Product product, List<String> names, Optional<Unit> unit, Settings settings) {
        return new ProductInput(
                product,
                new Units(unit, Optional.empty(), "-Punit="),
                (info, units) -> MatrixSelection.of(info, names, unit, settings));
    }

    /** The bands that get filtered, in order; at least one. */
    public List<SourceBand> bands() {
        return bands.values().stream()
                .filter(band -> band.output().isFiltered())
                .toList();
    }

    /**
     * The same bands as a method with these settings learns them, one plan a group.
     *
     * @throws org.snapdespeckle.core.DespeckleException when the bands are no usable time series
     */
    public List<List<SourceBand>> groups(Settings settings) {
        return BandGroups.of(
                settings.grouping(),
                bands(),
                band -> new BandGroups.Member(band.output().meaningfulName(), band.width(), band.height()));
    }

    /** Sentences for the user: that phase is lost, that the input is map-projected, that a band is left alone. */
    public List<String> notices() {
        return Stream.of(BandSelection.notices(info, outputs()), MatrixSelection.notices(outputs()), source.notices())
                .flatMap(List::stream)
                .toList();
    }

    /** The looks by the product's metadata. */
    public OptionalDouble nominalLooks() {
        return info.nominalLooks();
    }

    public Product product() {
        return product;
    }

    /** All bands of the target, filtered or not. */
    public List<OutputBand> outputs() {
        return List.copyOf(bands.keySet());
    }

    public SourceBand band(OutputBand output) {
        return Objects.requireNonNull(bands.get(output));
    }
}
