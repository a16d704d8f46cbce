package org.snapdespeckle.ops;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.esa.snap.core.datamodel.Product;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.ops.input.ProductInput;
import org.snapdespeckle.ops.input.SourceBand;
import org.snapdespeckle.ops.tiles.KeptTiles;

/**
 * A product as the operators see it. With it, a preview gets exactly an operator's pixels:
 *
 * <pre>{@code
 * Settings settings = OperatorParameters.settings(method, parameters);
 * SarInput input = SarInput.of(product, parameters, settings);
 * List<InputBand> group = input.groups(settings).get(0);
 * FilterPlan plan = FilterPlan.learn(settings, group, input.nominalLooks());
 * float[] intensity = plan.apply(group).get(0).read(region);
 * }</pre>
 */
public final class SarInput {
    private final ProductInput input;
    private final Map<SourceBand, InputBand> bands = new LinkedHashMap<>();

    private SarInput(ProductInput input) {
        this.input = input;
        input.bands().forEach(band -> bands.put(band, new InputBand(band)));
    }

    /**
     * Applies the parameters {@code sourceBands} and {@code unit} to a product. Reads no pixels.
     *
     * @throws org.snapdespeckle.core.DespeckleException with the operator's refusal
     */
    public static SarInput of(Product product, Map<String, ? extends @Nullable Object> parameters) {
        return new SarInput(
                ProductInput.of(product, names(parameters), unit(parameters), Optional.empty(), KeptTiles.none()));
    }

    /** The same for a method, which may take the product's matrices or interferograms instead of its intensities. */
    public static SarInput of(Product product, Map<String, ? extends @Nullable Object> parameters, Settings settings) {
        return new SarInput(
                ProductInput.forFilter(product, names(parameters), unit(parameters), settings, KeptTiles.none()));
    }

    /** The bands that get filtered, in order; at least one. */
    public List<InputBand> bands() {
        return List.copyOf(bands.values());
    }

    /**
     * The same bands as a method with these settings learns them, one plan a group.
     *
     * @throws org.snapdespeckle.core.DespeckleException when the bands are no usable time series
     */
    public List<List<InputBand>> groups(Settings settings) {
        return input.groups(settings).stream()
                .map(group -> group.stream()
                        .map(band -> Objects.requireNonNull(bands.get(band)))
                        .toList())
                .toList();
    }

    /** The groups of a method with its default settings. */
    public List<List<InputBand>> groups(Method method) {
        return groups(Settings.of(method));
    }

    /** Sentences for the user: that phase is lost, that the input is map-projected, that a band is left alone. */
    public List<String> notices() {
        return input.notices();
    }

    /** The looks by the product's metadata. */
    public OptionalDouble nominalLooks() {
        return input.nominalLooks();
    }

    ProductInput source() {
        return input;
    }

    private static List<String> names(Map<String, ? extends @Nullable Object> parameters) {
        return OperatorParameters.names(parameters.get(OperatorParameters.SOURCE_BANDS));
    }

    private static Optional<Unit> unit(Map<String, ? extends @Nullable Object> parameters) {
        return OperatorParameters.unit(parameters.get(OperatorParameters.UNIT.name()));
    }
}
