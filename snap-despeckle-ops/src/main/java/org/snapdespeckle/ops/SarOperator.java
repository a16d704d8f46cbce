package org.snapdespeckle.ops;

import com.bc.ceres.core.ProgressMonitor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.esa.snap.core.gpf.annotations.SourceProduct;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.ops.input.ProductInput;
import org.snapdespeckle.ops.output.Target;
import org.snapdespeckle.ops.tiles.KeptTiles;
import org.snapdespeckle.ops.tiles.OperatorErrors;

/** What all the operators share: a source product, the choice of its bands and their unit, and GPF's life cycle. */
abstract class SarOperator extends Operator {
    @SourceProduct(alias = "source", description = "The SAR product.")
    private @Nullable Product sourceProduct;

    @Parameter(label = "Source bands", description = "The bands to use. All unless given.")
    private String @Nullable [] sourceBands;

    @Parameter(
            label = "Unit",
            description = OperatorParameters.UNIT_DESCRIPTION,
            defaultValue = "auto",
            valueSet = {"auto", "amplitude", "intensity", "db", "complex"})
    private @Nullable String unit;

    private final KeptTiles kept = KeptTiles.share();
    private @Nullable Target target;
    private boolean outsideGraph;
    private volatile @Nullable RuntimeException failure;

    /** Describes the target product. Graph Builder does this at every edit, so it must read no pixels. */
    abstract Target describe(ProductInput input);

    /** The product as this operator takes it, by the parameters {@code sourceBands} and {@code unit}. */
    ProductInput input(Product source, List<String> names, Optional<Unit> given) {
        return ProductInput.of(source, names, given, Optional.empty(), kept);
    }

    @Override
    public final void initialize() {
        OperatorErrors.reporting(() -> {
            target = describe(input(
                    Objects.requireNonNull(sourceProduct),
                    OperatorParameters.names(sourceBands),
                    OperatorParameters.unit(unit)));
            setTargetProduct(target.complete());
        });
    }

    @Override
    public final void doExecute(ProgressMonitor pm) {
        try {
            failure = null;
            Objects.requireNonNull(target).prepare(pm);
        } catch (RuntimeException e) {
            failure = e;
            throw e;
        }
    }

    @Override
    public final void dispose() {
        kept.release();
        target = null;
        super.dispose();
    }

    final KeptTiles kept() {
        return kept;
    }

    final Optional<RuntimeException> failure() {
        return Optional.ofNullable(failure);
    }

    /** Notes that the operator was made by itself, as a dialog or a script does, and not as a node of a graph. */
    final void setOutsideGraph() {
        outsideGraph = true;
    }

    final boolean isOutsideGraph() {
        return outsideGraph;
    }

    /** A parameter's checked value as text, empty for an automatic one. */
    final String value(org.snapdespeckle.core.Parameter parameter) {
        return parameter.check(OperatorParameters.text(getParameter(parameter.name())));
    }

    final Map<String, String> values(List<org.snapdespeckle.core.Parameter> parameters) {
        Map<String, String> values = new HashMap<>();
        parameters.forEach(parameter -> values.put(parameter.name(), value(parameter)));
        return values;
    }
}
