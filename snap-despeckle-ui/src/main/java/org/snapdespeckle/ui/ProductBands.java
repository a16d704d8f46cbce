package org.snapdespeckle.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.ui.AppContext;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.ops.InputBand;
import org.snapdespeckle.ops.OperatorParameters;
import org.snapdespeckle.ops.SarInput;
import org.snapdespeckle.ops.StoredCoherence;
import org.snapdespeckle.ui.model.InterferogramParts;
import org.snapdespeckle.ui.model.MatrixSpan;
import org.snapdespeckle.ui.model.SourceBands;
import org.snapdespeckle.ui.model.SourceBands.Channel;
import org.snapdespeckle.ui.model.SourceBands.Selection;

/** A SNAP product, read by the operators' own rules; those of a filter if there is a method. */
record ProductBands(
        Product product, Optional<Method> method, @Nullable AppContext context) implements SourceBands {
    @Override
    public List<String> bandNames() {
        return List.of(product.getBandNames());
    }

    @Override
    public Selection select(List<String> bands, String unit) {
        requireOpen(product);
        Map<String, Object> choice =
                Map.of(OperatorParameters.SOURCE_BANDS, bands.toArray(), OperatorParameters.UNIT.name(), unit);
        SarInput input = method.map(known -> SarInput.of(product, choice, Settings.of(known)))
                .orElseGet(() -> SarInput.of(product, choice));
        List<List<InputBand>> groups = method.map(input::groups)
                .orElseGet(() -> input.bands().stream().map(List::of).toList());
        List<Channel> channels = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            InputBand first = groups.get(group).get(0);
            if (method.equals(Optional.of(Method.INTERFEROMETRIC))) {
                channels.add(new InterferogramParts(
                                whileOpen(product, first),
                                whileOpen(product, groups.get(group).get(1)),
                                StoredCoherence.of(input, first).map(band -> whileOpen(product, band)))
                        .channel(first.name(), group));
                continue;
            }
            if (first.isMatrixElement()) {
                List<IntensitySource> elements = groups.get(group).stream()
                        .map(band -> whileOpen(product, band))
                        .toList();
                channels.add(MatrixSpan.channel(first.name(), elements, group));
                continue;
            }
            for (InputBand band : groups.get(group)) {
                channels.add(new Channel(band.name(), band.unit(), whileOpen(product, band), group));
            }
        }
        return new Selection(
                channels,
                input.nominalLooks(),
                input.notices(),
                new ProductServices(product, input.bands(), input::groups, context));
    }

    /** A closed product has lost its bands, but reading one of them gives zeros, not an error. */
    private static void requireOpen(Product product) {
        if (product.getNumBands() == 0) {
            throw new DespeckleException("The source has no bands, or has been closed. Graph Builder closes it"
                    + " after a run: press Validate to open it again.");
        }
    }

    static IntensitySource whileOpen(Product product, IntensitySource band) {
        return band.withPixels(region -> {
            requireOpen(product);
            return band.read(region);
        });
    }
}
