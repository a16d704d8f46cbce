package org.snapdespeckle.ops.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Product;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandGroups;
import org.snapdespeckle.core.internal.bands.BandRole;
import org.snapdespeckle.core.internal.bands.ComplexPair;
import org.snapdespeckle.core.internal.bands.Interferograms;
import org.snapdespeckle.core.internal.bands.Units;
import org.snapdespeckle.ops.selection.BandInfo;
import org.snapdespeckle.ops.selection.BandSelection;
import org.snapdespeckle.ops.selection.InterferogramSelection;
import org.snapdespeckle.ops.selection.MatrixSelection;
import org.snapdespeckle.ops.selection.OutputBand;
import org.snapdespeckle.ops.selection.OutputBand.Treatment;
import org.snapdespeckle.ops.selection.ProductInfo;
import org.snapdespeckle.ops.tiles.KeptTiles;

/** A product as an operator takes it: what becomes of each band, and the pixels of those bands. */
public final class ProductInput {
    private static final String UNIT_OPTION = "-Punit=";

    private final CompletedBands source;
    private final ProductInfo info;
    private final Pinholes pinholes = new Pinholes();
    private final Map<OutputBand, SourceBand> bands = new LinkedHashMap<>();

    private final @Nullable InterferogramSelection interferograms;

    private ProductInput(
            CompletedBands source,
            ProductInfo info,
            Units units,
            List<OutputBand> outputs,
            boolean forFilter,
            @Nullable InterferogramSelection interferograms) {
        this.source = source;
        this.info = info;
        this.interferograms = interferograms;
        boolean mends = forFilter && ProductFacts.isCalibratedSlc(source.product()) && !info.mapProjected();
        for (OutputBand chosen : outputs) {
            OutputBand output = chosen.treatment() == Treatment.COPY && source.isAltered(chosen.name())
                    ? new OutputBand(chosen.first(), Treatment.COPY_MASKED, chosen.role())
                    : chosen;
            List<IntensitySource> values = output.sources().stream()
                    .map(part -> mends && output.isFiltered() ? mended(part) : values(part))
                    .toList();
            bands.put(output, new SourceBand(source, output, values, units));
        }
    }

    /** No names mean all bands. The usual unit holds for a band whose labels and values do not tell. */
    public static ProductInput of(
            Product product, List<String> names, Optional<Unit> given, Optional<Unit> usual, KeptTiles kept) {
        Units units = new Units(given, usual, UNIT_OPTION);
        CompletedBands source = CompletedBands.of(product, kept);
        ProductInfo info = ProductFacts.of(source);
        return new ProductInput(source, info, units, BandSelection.of(info, names, units), false, null);
    }

    /** The same for a filter, which mends {@link Pinholes}, and may take matrices or interferograms. */
    public static ProductInput forFilter(
            Product product, List<String> names, Optional<Unit> given, Settings settings, KeptTiles kept) {
        Units units = new Units(given, Optional.empty(), UNIT_OPTION);
        CompletedBands source = CompletedBands.of(product, kept);
        ProductInfo info = ProductFacts.of(source);
        if (settings.grouping() == Grouping.INTERFEROGRAM) {
            // Here zeros stay zeros: a neighbour's phase would be no measurement.
            InterferogramSelection selection = new InterferogramSelection(info, names, given);
            return new ProductInput(source, info, units, selection.outputs(), false, selection);
        }
        List<OutputBand> outputs = settings.grouping() == Grouping.MATRIX
                ? MatrixSelection.of(info, names, given, settings)
                : BandSelection.of(info, names, units);
        return new ProductInput(source, info, units, outputs, true, null);
    }

    private IntensitySource values(BandInfo band) {
        return source.values(product().getBand(band.name()));
    }

    /** Off a matrix's diagonal, and in one part of a complex pixel, 0 is an ordinary value. */
    private IntensitySource mended(BandInfo band) {
        if (source.noData(product().getBand(band.name())) != 0 || band.role() == BandRole.OFF_DIAGONAL) {
            return values(band);
        }
        int place = info.bands().indexOf(band);
        Stream<BandInfo> partner = ComplexPair.marked(
                        info.bands().stream().map(BandInfo::facts).toList())
                .stream()
                .filter(pair -> pair.i() == place || pair.q() == place)
                .limit(1)
                .map(pair -> info.bands().get(pair.i() == place ? pair.q() : pair.i()));
        return pinholes.mended(
                Stream.concat(Stream.of(band), partner).map(this::values).toList());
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

    /** Sentences for the user, such as that phase is lost. Reading pixels may add to them. */
    public List<String> notices() {
        return Stream.of(
                        BandSelection.notices(info, outputs()),
                        MatrixSelection.notices(outputs()),
                        interferogramNotices(),
                        source.notices(),
                        pinholes.areFound() ? List.of(Pinholes.NOTICE) : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    private List<String> interferogramNotices() {
        return interferograms == null
                ? List.of()
                : Stream.concat(
                                Interferograms.filteredBefore(source.operators()).stream(),
                                interferograms.notices().stream())
                        .toList();
    }

    /** The source's own coherence of the interferogram whose i has this name. */
    public Optional<IntensitySource> storedCoherence(String i) {
        return Optional.ofNullable(interferograms)
                .flatMap(selection -> selection.coherenceOf(i))
                .map(band -> new SourceBand(
                        source,
                        new OutputBand(band, Treatment.COPY, BandRole.OTHER),
                        List.of(values(band)),
                        new Units(Optional.empty(), Optional.empty(), UNIT_OPTION)));
    }

    /** The looks by the product's metadata. */
    public OptionalDouble nominalLooks() {
        return info.nominalLooks();
    }

    public Product product() {
        return source.product();
    }

    /** All bands of the target, filtered or not. */
    public List<OutputBand> outputs() {
        return List.copyOf(bands.keySet());
    }

    public SourceBand band(OutputBand output) {
        return Objects.requireNonNull(bands.get(output));
    }
}
