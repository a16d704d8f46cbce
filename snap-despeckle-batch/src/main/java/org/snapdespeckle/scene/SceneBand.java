package org.snapdespeckle.scene;

import java.util.List;
import java.util.Optional;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.bands.BandReading;
import org.snapdespeckle.core.internal.bands.Interferogram;
import org.snapdespeckle.core.internal.bands.Matrix;
import org.snapdespeckle.core.internal.bands.Stretch;
import org.snapdespeckle.geotiff.BandMetadata;
import org.snapdespeckle.geotiff.Item;
import org.snapdespeckle.geotiff.TiffReader;

/** A band of a file, or a pair of i and q, as linear intensity. */
public final class SceneBand implements IntensitySource {
    private final TiffReader file;
    private final BandChoice choice;
    private final List<IntensitySource> parts;
    private final double outputNoData;

    SceneBand(TiffReader file, BandChoice choice, double outputNoData) {
        this.outputNoData = outputNoData;
        this.file = file;
        this.choice = choice;
        Matrix.Band element = choice.element();
        parts = element == null
                ? List.of(file.values(choice.first(), 0), file.values(choice.quadrature(), file.isComplex() ? 1 : 0))
                : element.formula().sources().stream()
                        .map(source -> file.values(source.band(), source.part()))
                        .toList();
    }

    public BandChoice choice() {
        return choice;
    }

    /** A band of an output that stores this intensity as the input stores its own. */
    public OutputImage.Band storing(IntensitySource intensity) {
        return new OutputImage.Band(intensity, samples -> choice.reading().encode(samples, outputNoData));
    }

    /** What a filter reads for this band: the band itself, unless it belongs to an interferogram. */
    List<IntensitySource> inputs() {
        InterferogramBand band = choice.interferogram();
        return band == null ? List.of(this) : band.read(file);
    }

    /** The band's name, which may be empty. */
    public String name() {
        return choice.name();
    }

    /** What messages call the band. */
    public String label() {
        if (choice.element() != null || choice.interferogram() != null) {
            return name();
        }
        String number = choice.first() == choice.quadrature()
                ? "Band " + (choice.first() + 1)
                : "Bands " + (choice.first() + 1) + " and " + (choice.quadrature() + 1);
        return name().isEmpty() ? number : number + " (" + name() + ")";
    }

    /** The description of a band made from this one, with more items. */
    public BandMetadata derived(List<Item> added) {
        BandMetadata stored = metadata(choice.first());
        String unit = switch (choice.reading().role()) {
            case OTHER -> stored.label();
            case DB -> "dB";
            case AMPLITUDE_DB -> "amplitude_db";
            default -> choice.unit().filtered().id();
        };
        List<Item> kept = stored.items().stream()
                .filter(item -> !item.name().equalsIgnoreCase("units"))
                .toList();
        InterferogramBand band = choice.interferogram();
        if (band != null) {
            boolean own =
                    band.part() != Interferogram.Part.COHERENCE && stored.name().equals(name());
            return BandMetadata.of(name(), band.part().label(), Provenance.carried(own ? kept : List.of(), added));
        }
        Matrix.Band element = choice.element();
        return element == null
                ? BandMetadata.of(name(), unit, Provenance.carried(kept, added))
                : BandMetadata.of(
                        name(),
                        element.element().label(),
                        Provenance.carried(element.isStored() ? kept : List.of(), added));
    }

    @Override
    public int width() {
        return file.bounds().width();
    }

    @Override
    public int height() {
        return file.bounds().height();
    }

    @Override
    public float[] read(Region region) {
        double noData = file.metadata().noData(choice.first());
        Matrix.Band element = choice.element();
        return element == null
                ? choice.reading().decode(parts, noData, region)
                : element.formula().read(parts, noData, region);
    }

    /** A warning if it is read as linear, but seems to hold decibels that were stretched to bytes. */
    Optional<String> stretchWarning() {
        double noData = file.metadata().noData(choice.first());
        return choice.element() != null
                ? Optional.empty()
                : Stretch.warning(
                        choice.reading().role(),
                        withPixels(region -> BandReading.UNCHANGED.decode(parts, noData, region)));
    }

    private BandMetadata metadata(int band) {
        return file.metadata().bands().get(band);
    }
}
