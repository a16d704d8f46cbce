package org.snapdespeckle.ops.overview;

import java.awt.image.RenderedImage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.VirtualBand;
import org.esa.snap.core.util.ProductUtils;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.ops.tiles.TileOperator;

/**
 * A hidden twin of a result, whose filtered bands have a {@link Pyramid}. All that SNAP makes of those levels, such as
 * masks, virtual bands and statistics, stays in the twin, so the result itself holds nothing but filtered pixels.
 */
public final class Overview {
    private final Product result;
    private final Map<Band, RenderedImage> pyramids = new HashMap<>();

    /** What the twin was made from. The user may rename a band, or change its expression or its no-data value. */
    private List<List<?>> state = List.of();

    private Map<Band, Band> standIns = Map.of();

    public Overview(Product result) {
        this.result = result;
    }

    /** A float32 band, which gets its pixels from {@link #setImage}. */
    public Band newFilteredBand(String name, int width, int height) {
        return new OverviewBands.Filtered(this, name, width, height);
    }

    /** An expression over the result's bands. */
    public Band newVirtualBand(String name, int type, int width, int height, String expression) {
        return new OverviewBands.Derived(this, name, type, width, height, expression);
    }

    /** Gives a filtered band its pixels and, for each coarse level, the samples that a view shows there. */
    public void setImage(Band band, RenderedImage exact, IntFunction<Function<Region, float[]>> levels) {
        RenderedImage pyramid = Pyramid.of(band, exact, levels);
        synchronized (this) {
            pyramids.put(band, pyramid);
        }
        band.setSourceImage(exact);
        band.setSourceImage(
                ViewedLevels.of(band.getSourceImage(), () -> standIn(band).map(Band::getSourceImage)));
    }

    /** The band's twin; none if the band has left the result. */
    synchronized Optional<Band> standIn(Band band) {
        List<List<?>> now =
                Arrays.stream(result.getBands()).map(Overview::stateOf).toList();
        if (!now.equals(state)) {
            standIns = makeTwin();
            state = now;
        }
        return Optional.ofNullable(standIns.get(band));
    }

    private static List<?> stateOf(Band band) {
        return List.of(
                band,
                band.getName(),
                band instanceof VirtualBand virtual ? virtual.getExpression() : "",
                band.getScalingFactor(),
                band.getScalingOffset(),
                band.isLog10Scaled(),
                band.getNoDataValue(),
                band.isNoDataValueUsed(),
                Objects.toString(band.getValidPixelExpression(), ""));
    }

    private Map<Band, Band> makeTwin() {
        Product twin = TileOperator.tiledProduct(result.getName(), result);
        Map<Band, Band> copies = new HashMap<>();
        for (Band band : result.getBands()) {
            int width = band.getRasterWidth();
            int height = band.getRasterHeight();
            Band copy = band instanceof VirtualBand virtual
                    ? new VirtualBand(band.getName(), band.getDataType(), width, height, virtual.getExpression())
                    : new Band(band.getName(), band.getDataType(), width, height);
            twin.addBand(copy);
            if (!(band instanceof VirtualBand)) {
                copy.setSourceImage(pyramids.getOrDefault(band, band.getSourceImage()));
            }
            // Copying all properties would wait for the other bands' locks, which their own statistics may hold.
            copy.setScalingFactor(band.getScalingFactor());
            copy.setScalingOffset(band.getScalingOffset());
            copy.setLog10Scaled(band.isLog10Scaled());
            copy.setNoDataValue(band.getNoDataValue());
            copy.setNoDataValueUsed(band.isNoDataValueUsed());
            copy.setValidPixelExpression(band.getValidPixelExpression());
            copies.put(band, copy);
        }
        ProductUtils.copyProductNodes(result, twin);
        return copies;
    }
}
