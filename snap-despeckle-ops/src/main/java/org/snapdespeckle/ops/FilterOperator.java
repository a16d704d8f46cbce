package org.snapdespeckle.ops;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.Tile;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.ops.input.ProductInput;
import org.snapdespeckle.ops.input.SourceBand;
import org.snapdespeckle.ops.output.Report;
import org.snapdespeckle.ops.output.Target;

/** A despeckling method as an operator. The subclasses are generated: they only declare the method's parameters. */
abstract class FilterOperator extends SarOperator {
    private final Method method;

    FilterOperator(Method method) {
        this.method = method;
    }

    @Override
    final ProductInput input(Product source, List<String> names, Optional<Unit> given) {
        return ProductInput.forFilter(source, names, given, settings(), kept());
    }

    private Settings settings() {
        Map<String, String> values = new HashMap<>(values(method.parameters()));
        values.put(Parameter.LOOKS.name(), value(Parameter.LOOKS));
        return new Settings(method, values);
    }

    @Override
    final Target describe(ProductInput input) {
        Settings settings = settings();
        // Independent bands share one plan, and so one bounded cache of blocks.
        List<List<SourceBand>> groups =
                settings.grouping() == Grouping.SEPARATE ? List.of(input.bands()) : input.groups(settings);

        Report report = new Report("Despeckle");
        Filtering filtering = new Filtering(settings, input, groups, report, getLogger());
        String suffix = settings.grouping() == Grouping.INTERFEROGRAM ? "_Flt" : "_Spk";
        Target target = new Target(input.product(), suffix, report, kept(), filtering::learn);
        if (isOutsideGraph()) {
            target.useOverviews();
        }
        target.addBands(input, band -> region -> filtering.read(band, region));
        return target;
    }

    /**
     * Makes a graph pull all dates or elements of a tile together on one thread, while what they share is at hand. GPF
     * asks both before it sets the parameters and after {@code initialize}, and writes only the first band if the
     * answers differ. For an interferogram the answer must be no: SnaphuExport writes only its first band if any
     * operator of its graph says yes.
     */
    @Override
    public final boolean canComputeTileStack() {
        return Settings.of(method).grouping() == Grouping.DATES
                || Settings.of(method).grouping() == Grouping.MATRIX;
    }

    @Override
    public final void computeTileStack(Map<Band, Tile> tiles, Rectangle rectangle, ProgressMonitor pm) {
        // There are no tiles: the bands' images are a TileOperator's.
    }
}
