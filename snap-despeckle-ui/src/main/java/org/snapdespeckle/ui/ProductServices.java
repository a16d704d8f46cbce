package org.snapdespeckle.ui;

import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.RasterDataNode;
import org.esa.snap.ui.AppContext;
import org.esa.snap.ui.product.ProductSceneView;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.ops.InputBand;
import org.snapdespeckle.ops.Overviews;
import org.snapdespeckle.ui.model.InterferogramParts;
import org.snapdespeckle.ui.model.MatrixSpan;
import org.snapdespeckle.ui.model.Rival;
import org.snapdespeckle.ui.model.SceneServices;
import org.snapdespeckle.ui.model.SceneServices.ViewedPlace;
import org.snapdespeckle.ui.model.SourceBands.Channel;
import org.snapdespeckle.ui.model.SourceBands.Selection;

/** What SNAP Desktop offers a preview of some bands of a product. */
record ProductServices(
        Product product,
        List<InputBand> bands,
        Function<Settings, List<List<InputBand>>> grouping,
        @Nullable AppContext context)
        implements SceneServices {
    @Override
    public String sceneName() {
        return product.getName();
    }

    @Override
    public Optional<ViewedPlace> viewedPlace(Selection selection) {
        ProductSceneView view = context == null ? null : context.getSelectedProductSceneView();
        Rectangle visible = view == null ? null : view.getVisibleImageBounds();
        if (view == null || visible == null || visible.isEmpty()) {
            return Optional.empty();
        }
        RasterDataNode viewed = view.getRaster();
        // A graph opens the product anew, and a result lies on its source's grid, so only the size is compared.
        Region grid = new Region(0, 0, viewed.getRasterWidth(), viewed.getRasterHeight());
        return selection.channels().stream()
                        .anyMatch(channel -> channel.source().bounds().equals(grid))
                ? Optional.of(new ViewedPlace(
                        viewed.getName(), visible.x + visible.width / 2, visible.y + visible.height / 2))
                : Optional.empty();
    }

    @Override
    public Optional<IntensitySource> thumbnail(Channel channel, int side) {
        if (channel.source() instanceof MatrixSpan matrix) {
            return Optional.of(grouping.apply(Settings.of(Method.POLARIMETRIC)).get(channel.group()))
                    .filter(elements -> elements.stream().allMatch(band -> Overviews.areAtHand(product, band)))
                    .map(elements -> new MatrixSpan(
                            matrix.coherency(),
                            elements.stream()
                                    .map(band -> Overviews.thumbnail(product, band, side))
                                    .toList()));
        }
        if (channel.source() instanceof InterferogramParts) {
            return Optional.of(
                            grouping.apply(Settings.of(Method.INTERFEROMETRIC)).get(channel.group()))
                    .filter(parts -> parts.stream().allMatch(band -> Overviews.areAtHand(product, band)))
                    .map(parts -> new InterferogramParts(
                            Overviews.thumbnail(product, parts.get(0), side),
                            Overviews.thumbnail(product, parts.get(1), side),
                            Optional.empty()));
        }
        return bands.stream()
                .filter(band -> band.name().equals(channel.name()) && Overviews.areAtHand(product, band))
                .findFirst()
                .map(band -> Overviews.thumbnail(product, band, side));
    }

    @Override
    public Optional<List<String>> groupOf(Channel channel, Settings settings) {
        try {
            return grouping.apply(settings).stream()
                    .map(group -> group.stream().map(InputBand::name).toList())
                    .filter(names -> names.contains(channel.name()))
                    .findFirst();
        } catch (DespeckleException unsuited) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Unit> unitOf(Channel channel) {
        return bands.stream()
                .filter(band -> band.name().equals(channel.name()) && band.hasUnit())
                .findFirst()
                .map(InputBand::unit);
    }

    @Override
    public List<Rival> ownFilters(Channel channel) {
        if (channel.source() instanceof MatrixSpan matrix) {
            return SnapSpeckleFilter.forMatrix(matrix);
        }
        if (channel.source() instanceof InterferogramParts) {
            return GoldsteinFilter.offered();
        }
        BooleanSupplier amplitude = () -> unitOf(channel).equals(Optional.of(Unit.AMPLITUDE));
        boolean series = groupOf(channel, Settings.of(Method.TIME_SERIES)).isPresent();
        return Stream.concat(
                        series ? SnapSpeckleFilter.forSeries(amplitude).stream() : Stream.empty(),
                        SnapSpeckleFilter.forBand(amplitude).stream())
                .toList();
    }
}
