package org.snapdespeckle.ops.output;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.image.RenderedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.VirtualBand;
import org.esa.snap.core.gpf.internal.TileImpl;
import org.esa.snap.core.util.ProductUtils;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandRole;
import org.snapdespeckle.core.internal.bands.Interferogram;
import org.snapdespeckle.core.internal.bands.Matrix;
import org.snapdespeckle.ops.input.ProductInput;
import org.snapdespeckle.ops.input.SourceBand;
import org.snapdespeckle.ops.overview.Overview;
import org.snapdespeckle.ops.overview.SourceLevels;
import org.snapdespeckle.ops.selection.OutputBand;
import org.snapdespeckle.ops.tiles.KeptTiles;
import org.snapdespeckle.ops.tiles.SourceTiles;
import org.snapdespeckle.ops.tiles.TileOperator;

/** Builds a target product that keeps all that its source has besides the pixels. */
public final class Target {
    /** Filtering so many pixels takes seconds, so a smaller scene needs no overviews. */
    private static final long LARGE = 2048 * 2048;

    private final Product source;
    private final Product product;
    private final Report report;
    private final TileOperator tiles;
    /** Each target band, with the source band that has its geometry. */
    private final Map<Band, Band> origins = new LinkedHashMap<>();

    private final List<OutputBand> pairs = new ArrayList<>();
    private final List<OutputBand> elements = new ArrayList<>();
    private final List<OutputBand> ofInterferograms = new ArrayList<>();
    /** The samples at each coarse level, for the bands whose view comes from the overview. */
    private final Map<Band, IntFunction<Function<Region, float[]>>> levels = new HashMap<>();

    private final Overview overview;
    private boolean overviews;

    /** The preparation is scene-wide work, which runs once before any tile is computed. */
    public Target(Product source, String suffix, Report report, KeptTiles kept, Consumer<ProgressMonitor> preparation) {
        this.source = source;
        this.product = TileOperator.tiledProduct(source.getName() + suffix, source);
        this.report = report;
        this.tiles = new TileOperator(product, kept, preparation);
        this.overview = new Overview(product);
    }

    /**
     * Lets a view of a large scene show coarse levels that are made from the source, for a result that may be looked at
     * before it is saved. This comes before the bands.
     */
    public void useOverviews() {
        overviews = (long) source.getSceneRasterWidth() * source.getSceneRasterHeight() > LARGE;
    }

    /** Adds the bands that the input selects. For each backscatter band, a function gives its new intensity. */
    public void addBands(ProductInput input, Function<SourceBand, Function<Region, float[]>> intensity) {
        for (OutputBand output : input.outputs()) {
            Band origin = source.getBand(output.first().name());
            SourceBand band = input.band(output);
            if (output.interferogram() != null) {
                ofInterferograms.add(output);
            }
            switch (output.treatment()) {
                case FILTER -> {
                    if (output.interferogram() == null) {
                        addFiltered(origin, band, intensity.apply(band));
                    } else {
                        Interferogram.Part part =
                                output.role() == BandRole.REAL ? Interferogram.Part.I : Interferogram.Part.Q;
                        addLike(origin, band, intensity.apply(band)).setUnit(part.label());
                    }
                }
                case COHERENCE -> addCoherence(origin, input, band, intensity.apply(band));
                case PHASE, POWER -> addFromParts(origin, output);
                case COPY -> addCopy(origin);
                case COPY_MASKED -> addLike(origin, band, band::read).setUnit(origin.getUnit());
                case DERIVE ->
                    ProductUtils.copyRasterDataNodeProperties(
                            origin,
                            addVirtual(
                                    origin.getName(),
                                    origin.getDataType(),
                                    origin,
                                    output.first().expression()));
            }
        }
    }

    /** Adds a backscatter band in the unit of the input, from its new intensity. */
    public void addFiltered(Band origin, SourceBand input, Function<Region, float[]> intensity) {
        Band band = addLike(origin, input, intensity);
        input.tellLabel(band::setUnit);
        if (input.unit() == Unit.COMPLEX) {
            band.setDescription("Intensity from complex data");
            pairs.add(input.output());
        }
        Matrix.Band element = input.output().element();
        if (element != null) {
            band.setDescription(element.isStored() ? origin.getDescription() : "Element of a polarimetric matrix");
            elements.add(input.output());
        }
    }

    /** Adds a float32 band with the geometry of another. Its no-data value may be NaN. */
    public Band addComputed(String name, Band origin, float noData, Function<Region, float[]> samples) {
        Band band = new Band(name, ProductData.TYPE_FLOAT32, origin.getRasterWidth(), origin.getRasterHeight());
        return addSamples(band, origin, noData, samples);
    }

    private Band addSamples(Band band, Band origin, float noData, Function<Region, float[]> samples) {
        add(band, origin);
        band.setNoDataValue(noData);
        band.setNoDataValueUsed(true);
        tiles.addSamples(band, samples);
        return band;
    }

    /** Returns the product. This comes after the bands, since masks and pixel geocodings refer to them. */
    public Product complete() {
        ProductUtils.copyProductNodes(source, product);
        origins.forEach((band, origin) -> {
            if (origin.hasGeoCoding()
                    || origin.getRasterWidth() != source.getSceneRasterWidth()
                    || origin.getRasterHeight() != source.getSceneRasterHeight()) {
                ProductUtils.copyImageGeometry(origin, band, true);
            }
            IntFunction<Function<Region, float[]>> coarse = levels.get(band);
            if (coarse != null) {
                overview.setImage(band, tiles.image(band), coarse);
            } else if (!(band instanceof VirtualBand)) {
                band.setSourceImage(tiles.image(band));
            }
        });
        ProductUtils.copyOverlayMasks(source, product);
        DetectedMetadata.update(product.getMetadataRoot(), pairs);
        MatrixMetadata.update(product, elements);
        StackLists.update(product, ofInterferograms);
        report.addTo(product.getMetadataRoot());
        return product;
    }

    public void prepare(ProgressMonitor pm) {
        tiles.execute(pm);
    }

    private Band addLike(Band origin, SourceBand input, Function<Region, float[]> intensity) {
        Band band = input.output().isFiltered()
                ? addViewable(origin, input, intensity, level -> SourceLevels.smooth(source, input, level))
                : addComputed(input.name(), origin, input.noData(), region -> input.encode(intensity.apply(region)));
        band.setDescription(origin.getDescription());
        ProductUtils.copySpectralBandProperties(origin, band);
        return band;
    }

    /** Adds a band that costs filtering, and so has cheaper coarse levels if there are overviews. */
    private Band addViewable(
            Band origin, SourceBand input, Function<Region, float[]> intensity, IntFunction<IntensitySource> coarse) {
        Function<Region, float[]> samples = region -> input.encode(intensity.apply(region));
        if (!overviews) {
            return addComputed(input.name(), origin, input.noData(), samples);
        }
        Band band = overview.newFilteredBand(input.name(), origin.getRasterWidth(), origin.getRasterHeight());
        levels.put(band, level -> region -> input.encode(coarse.apply(level).read(region)));
        return addSamples(band, origin, input.noData(), samples);
    }

    /** Adds a band's stored samples. They get tiles of their own, since Write evicts those that it has written. */
    private void addCopy(Band origin) {
        Band band = new Band(origin.getName(), origin.getDataType(), origin.getRasterWidth(), origin.getRasterHeight());
        add(band, origin);
        ProductUtils.copyRasterDataNodeProperties(origin, band);
        tiles.add(band, tile -> {
            RenderedImage image = origin.getSourceImage();
            tile.setRawSamples(new TileImpl(origin, SourceTiles.read(origin.getName(), image, tile.getRectangle()))
                    .getRawSamples());
        });
    }

    private void addCoherence(Band origin, ProductInput input, SourceBand magnitude, Function<Region, float[]> values) {
        List<SourceBand> parts = input.bands().stream()
                .filter(part -> Objects.equals(
                        part.output().interferogram(), magnitude.output().interferogram()))
                .toList();
        Band band = addViewable(
                origin, magnitude, values, level -> SourceLevels.coherence(source, parts, magnitude, level));
        band.setUnit(Interferogram.Part.COHERENCE.label());
        band.setDescription("Coherence, estimated together with the filtered phase");
    }

    /** Adds the phase or the intensity of an interferogram. Both are 0, which is no-data, where i and q are. */
    private void addFromParts(Band origin, OutputBand output) {
        Interferogram interferogram = Objects.requireNonNull(output.interferogram());
        String i = interferogram.name(Interferogram.Part.I);
        String q = interferogram.name(Interferogram.Part.Q);
        boolean phase = output.treatment() == OutputBand.Treatment.PHASE;
        String expression = phase ? "atan2(" + q + "," + i + ")" : i + " * " + i + " + " + q + " * " + q;
        Band band = addVirtual(output.name(), ProductData.TYPE_FLOAT32, origin, expression);
        band.setUnit(phase ? "phase" : "intensity");
        band.setDescription((phase ? "Phase" : "Intensity") + " from complex data");
        band.setNoDataValue(Interferogram.NO_DATA);
        band.setNoDataValueUsed(true);
    }

    private Band addVirtual(String name, int type, Band origin, String expression) {
        int width = origin.getRasterWidth();
        int height = origin.getRasterHeight();
        Band band = overviews
                ? overview.newVirtualBand(name, type, width, height, expression)
                : new VirtualBand(name, type, width, height, expression);
        add(band, origin);
        return band;
    }

    private void add(Band band, Band origin) {
        if (product.containsBand(band.getName())) {
            throw new DespeckleException("The output would have two bands named " + band.getName()
                    + ". Rename one in the source, or leave it out of sourceBands.");
        }
        product.addBand(band);
        origins.put(band, origin);
    }
}
