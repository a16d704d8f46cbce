package org.snapdespeckle.ops.input;

import java.awt.Rectangle;
import java.awt.image.RenderedImage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.esa.snap.core.datamodel.Band;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandReading;
import org.snapdespeckle.core.internal.bands.BandRole;
import org.snapdespeckle.core.internal.bands.Interferogram;
import org.snapdespeckle.core.internal.bands.Matrix;
import org.snapdespeckle.core.internal.bands.Stretch;
import org.snapdespeckle.core.internal.bands.Units;
import org.snapdespeckle.ops.selection.OutputBand;
import org.snapdespeckle.ops.tiles.SourceTiles;

/** The source of one target band: it decodes the samples to linear intensity, and encodes the result. */
public final class SourceBand implements IntensitySource {
    private final OutputBand output;
    private final List<Band> parts;
    private final List<IntensitySource> values;
    private final OptionalDouble noData;
    private final Units units;
    private final List<Consumer<String>> labelled = new CopyOnWriteArrayList<>();

    /** Null until the band is first read, since its values have a say in its unit. */
    private volatile @Nullable BandReading reading;

    SourceBand(CompletedBands bands, OutputBand output, List<IntensitySource> values, Units units) {
        this.output = output;
        this.units = units;
        this.parts = output.sources().stream()
                .map(source -> bands.product().getBand(source.name()))
                .toList();
        this.values = values;
        this.noData = bands.declaredNoData(parts.get(0));
        if (output.interferogram() != null) {
            reading = BandReading.of(BandRole.COMPLEX, "");
        } else if (!output.isFiltered()) {
            reading = BandReading.UNCHANGED;
        } else if (output.role() == BandRole.COMPLEX || output.element() != null) {
            reading = BandReading.of(output.role(), "");
        }
    }

    /** The name of the filtered band: the source's, or Intensity_… for a pair. */
    public String name() {
        return output.name();
    }

    /**
     * The unit that the samples are taken to have. This reads no pixels, so until some have been read it is only what
     * the labels suggest, or intensity.
     */
    public Unit unit() {
        BandReading known = reading;
        return known == null ? output.role().unit() : known.unit();
    }

    /** Whether {@link #unit} comes from a label or from the values. */
    public boolean hasUnit() {
        return reading != null || output.role().hasUnit();
    }

    @Override
    public int width() {
        return output.first().facts().width();
    }

    @Override
    public int height() {
        return output.first().facts().height();
    }

    @Override
    public float[] read(Region region) {
        if (!bounds().contains(region)) {
            throw new IllegalArgumentException("Region " + region + " leaves the band " + bounds());
        }
        if (region.area() == 0) {
            return new float[0];
        }
        return masked(decode(values, region), region);
    }

    /**
     * A region from the values of the band's sources, at any level of their pyramid. The i and q of an interferogram
     * keep their sign, and its other bands give its magnitude.
     */
    public float[] decode(List<IntensitySource> sources, Region region) {
        if (output.interferogram() != null) {
            float[] own = Interferogram.decode(sources, noData, region);
            return output.isFiltered()
                    ? own
                    : Interferogram.magnitude(
                            own, Interferogram.decode(List.of(sources.get(1), sources.get(0)), noData, region));
        }
        Matrix.Band element = output.element();
        return element == null
                ? settle().decode(sources, noData(), region)
                : element.formula().read(sources, noData(), region);
    }

    /** Decides the unit, on a sample of the values, unless that has been done. */
    public BandReading settle() {
        BandReading known = reading;
        if (known == null) {
            // No lock is held while upstream tiles are computed. Threads that meet here come to the same answer.
            IntensitySource valid = withPixels(region -> masked(values.get(0).read(region), region));
            known = units.decide(output.first().facts(), valid, noData(), name());
            String label = label(known.role());
            labelled.forEach(listener -> listener.accept(label));
            reading = known;
        }
        return known;
    }

    /** A warning if the band is read as linear, but seems to hold decibels stretched to bytes. This reads pixels. */
    public Optional<String> stretchWarning() {
        if (output.element() != null) {
            return Optional.empty();
        }
        IntensitySource stored =
                withPixels(region -> masked(BandReading.UNCHANGED.decode(values, noData(), region), region));
        return Stretch.warning(settle().role(), stored)
                .map(warning -> "In this band, " + warning
                        + " Use the original product, or undo the stretch with Band Maths and set the unit to db."
                        + " For -35 to 5 dB, multiply by 0.157 and subtract 35.");
    }

    /** Tells SNAP's label for the filtered band: now if one is expected, and again when the unit is settled. */
    public void tellLabel(Consumer<String> listener) {
        labelled.add(listener);
        Matrix.Band element = output.element();
        if (element != null) {
            listener.accept(element.element().label());
        } else if (output.role().hasUnit()) {
            listener.accept(label(output.role()));
        }
    }

    /** A true label stays; a missing or misleading one is replaced. */
    private String label(BandRole role) {
        String own = output.first().facts().label();
        return switch (role) {
            case AMPLITUDE -> "amplitude";
            case AMPLITUDE_DB -> "amplitude_db";
            case DB -> own.equalsIgnoreCase("db") ? own : "intensity_db";
            default -> "intensity";
        };
    }

    /** Turns intensity into the target band's samples, in place. */
    public float[] encode(float[] intensity) {
        settle().encode(intensity, noData());
        return intensity;
    }

    /** The value that marks the target's missing pixels, or NaN: the source's, except in an interferogram. */
    public float noData() {
        return output.interferogram() == null ? (float) noData.orElse(Double.NaN) : Interferogram.NO_DATA;
    }

    public OutputBand output() {
        return output;
    }

    private float[] masked(float[] samples, Region region) {
        Rectangle rectangle = new Rectangle(region.x(), region.y(), region.width(), region.height());
        for (int k = 0; k < parts.size(); k++) {
            mask(parts.get(k), output.sources().get(k).validExpression(), rectangle, samples);
        }
        return samples;
    }

    /** Applies the valid-pixel expression alone. SNAP's whole mask would void a complex pixel with one zero part. */
    private static void mask(Band band, String expression, Rectangle rectangle, float[] intensity) {
        if (expression.isEmpty()) {
            return;
        }
        RenderedImage mask = band.getProduct().getMaskImage(expression, band).getImage(0);
        int[] valid = SourceTiles.read(band.getName() + " (valid where " + expression + ")", mask, rectangle)
                .getSamples(rectangle.x, rectangle.y, rectangle.width, rectangle.height, 0, new int[intensity.length]);
        for (int k = 0; k < intensity.length; k++) {
            if (valid[k] == 0) {
                intensity[k] = Encoding.NO_DATA;
            }
        }
    }
}
