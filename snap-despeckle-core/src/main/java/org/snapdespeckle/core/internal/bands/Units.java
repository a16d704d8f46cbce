package org.snapdespeckle.core.internal.bands;

import java.util.List;
import java.util.Optional;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Unit;

/**
 * Decides the unit of backscatter.
 *
 * @param given what the user says it is
 * @param usual holds for a band whose labels and values do not tell, as that of the product that it is compared with
 * @param option what precedes a unit where the user gives it, such as {@code "--unit "}
 */
public record Units(Optional<Unit> given, Optional<Unit> usual, String option) {

    /**
     * The role that a band will have unless its values contradict it. It may still lack a unit.
     *
     * @throws DespeckleException when no values could make the band usable
     */
    public BandRole expected(BandFacts band) {
        return withoutValues(band).role();
    }

    /**
     * How to read a band that is to be filtered by itself, not as half of a pair.
     *
     * @param values the band's values after any scaling, of which a few are read
     * @param noData its no-data value, or NaN
     * @param called what messages call the band
     * @throws DespeckleException with advice, when the unit cannot be told or the values cannot have it
     */
    public BandReading decide(BandFacts band, IntensitySource values, double noData, String called) {
        BandReading expected = withoutValues(band);
        if (expected.role() == BandRole.COMPLEX || (isGiven() && expected.role() != BandRole.DB)) {
            return expected;
        }
        ValueSample sample = ValueSample.of(
                values.withPixels(region -> BandReading.UNCHANGED.decode(List.of(values), noData, region)));
        BandReading reading = isGiven() ? expected : withValues(band, expected, sample, called);
        if (reading.unit() != Unit.DB) {
            return reading;
        }
        if (sample.needScale()) {
            throw new DespeckleException("The values of " + called + " are too large to be decibels. If they are tenths"
                    + " or hundredths, declare their scale, as with gdal_translate -a_scale 0.1; if they are linear,"
                    + " set the unit to amplitude or intensity" + example());
        }
        if (sample.areSurelyLinear()) {
            throw new DespeckleException("The values of " + called + " look linear: as decibels they would have no"
                    + " speckle. Set the unit to amplitude or intensity" + example());
        }
        return new BandReading(reading.role(), reading.reason(), sample.areSpeckled());
    }

    /** Refuses a unit that was given for a complex image, or for a part of one. */
    public void checkComplex(String called) {
        if (isGiven()) {
            throw new DespeckleException(called + " is part of a complex image, so its unit cannot be "
                    + given.orElseThrow().id() + ". Set the unit to auto or complex, as in " + option + "complex.");
        }
    }

    /** The unit complex says how to pair bands, and nothing of the others. */
    private boolean isGiven() {
        return given.filter(unit -> unit != Unit.COMPLEX).isPresent();
    }

    private BandReading withoutValues(BandFacts band) {
        BandReading labelled = Labels.read(band);
        if (band.samples() == BandFacts.Samples.COMPLEX) {
            checkComplex(band.name().isEmpty() ? "Each sample" : band.name());
            return BandReading.of(BandRole.COMPLEX, given.isPresent() ? "" : "the samples are complex");
        }
        if (isGiven()) {
            return BandReading.of(BandRole.of(given.orElseThrow()), "");
        }
        if (labelled.role() != BandRole.UNKNOWN && !labelled.role().isComplexPart()) {
            return labelled;
        }
        Optional<BandReading> implied = Labels.ofFile(band.origin().fileName())
                .or(() -> usual.map(unit -> BandReading.of(BandRole.of(unit), "the other product has that unit")));
        if (band.samples() == BandFacts.Samples.COUNTS) {
            return implied.orElse(
                    BandReading.of(BandRole.AMPLITUDE, "detected SAR products store amplitude as unsigned integers"));
        }
        if (labelled.role().isComplexPart()) {
            throw new DespeckleException(band.name() + " is one part of a complex image, and the product lacks the"
                    + " other. Use a product with both i and q, or with their intensity. If it is backscatter, set"
                    + " the unit" + example());
        }
        return implied.or(() -> Labels.ofCalibratedFile(band.origin().fileName()))
                .orElse(labelled);
    }

    /** Values come first, since SNAP can label decibels as intensity, and linear values as decibels. */
    private BandReading withValues(BandFacts band, BandReading expected, ValueSample sample, String called) {
        BandRole role = expected.role();
        Optional<BandRole> linear = Labels.linearLabel(band);
        if (linear.isPresent() && !sample.mayBeDecibels()) {
            return BandReading.of(linear.get(), "the band's unit is '" + band.label() + "' and the values look linear");
        }
        if (role == BandRole.DOUBTFUL && Labels.mayBeDecibelsOfAmplitude(band)) {
            throw undecided(called, expected.reason() + ", and SNAP's decibels may be 10 log10 of amplitude");
        }
        if (role != BandRole.AMPLITUDE_DB && sample.areSurelyDecibels()) {
            return BandReading.of(BandRole.DB, "most values are negative");
        }
        if (!role.hasUnit()) {
            throw undecided(
                    called,
                    role == BandRole.DOUBTFUL
                            ? expected.reason()
                            : "no label names it, and the values fit more than one");
        }
        if (role == BandRole.DB && sample.areSpeckled() && !sample.mayBeDecibels() && !(sample.low() < 0)) {
            throw undecided(called, expected.reason() + ", but the values look linear");
        }
        return expected;
    }

    private DespeckleException undecided(String called, String why) {
        return new DespeckleException("The unit of " + called + " cannot be told: " + why
                + ". Set the unit to amplitude, intensity, db or complex" + example());
    }

    private String example() {
        return ", as in " + option + "amplitude.";
    }
}
