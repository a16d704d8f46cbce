package org.snapdespeckle.core.internal.bands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.Formula.Source;

/** Finds a product's interferograms by the names of its bands, each with its coherence. */
public final class Interferograms {
    /** SNAP's menu item that forms one. */
    public static final String FORMATION = "Radar > Interferometric > Products > Interferogram Formation";

    private static final Set<String> COHERENCE = Set.of("coh", "coherence");

    /** TopoPhaseRemoval adds srd to some names, and Goldstein's filter db. */
    private static final Set<String> FILLERS = Set.of("ifg", "igram", "interferogram", "srd", "db");

    private record Found(String tag, List<Source> sources) {}

    private Interferograms() {}

    /** Whether the bands' names say that there is one. */
    public static boolean areAmong(List<BandFacts> bands) {
        return ComplexImage.allIn(bands, false).stream().anyMatch(ComplexImage::isInterferogram);
    }

    /** Whether any band holds complex values, or a part of them. */
    public static boolean mayBeAmong(List<BandFacts> bands) {
        return bands.stream()
                .anyMatch(band -> band.samples() == BandFacts.Samples.COMPLEX
                        || Labels.part(band).isComplexPart());
    }

    /**
     * The interferograms that are named so; or else those of reference and secondary images; or else the complex bands
     * that may be interferograms, which their values must then show. There is at least one.
     *
     * @param unit what the user says the bands hold
     * @throws DespeckleException with advice, when there is none
     */
    public static List<Interferogram> of(List<BandFacts> bands, Optional<Unit> unit) {
        if (unit.filter(given -> given != Unit.COMPLEX).isPresent()) {
            throw new DespeckleException("An interferogram is complex, so its unit cannot be "
                    + unit.orElseThrow().id() + ". Set the unit to auto or complex.");
        }
        List<ComplexImage> images = ComplexImage.allIn(bands, unit.isPresent());
        refuseLoneParts(bands, images);
        List<Found> found = find(images, bands);
        if (found.stream()
                        .map(one -> one.tag.toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < found.size()) {
            throw new DespeckleException("The names of the complex bands ("
                    + images.stream().map(ComplexImage::called).collect(Collectors.joining(", "))
                    + ") do not tell them apart. If they are two co-registered images, put ref and sec into their"
                    + " names. If they are interferograms, give each its polarisation or its dates.");
        }
        return found.stream().map(one -> withCompanions(one, found, bands)).toList();
    }

    private static void refuseLoneParts(List<BandFacts> bands, List<ComplexImage> images) {
        for (int k = 0; k < bands.size(); k++) {
            Source part = new Source(k, 0);
            BandFacts band = bands.get(k);
            boolean wanted = BandName.of(band.name()).has(ComplexImage.INTERFEROGRAM)
                    ? Labels.part(band).isComplexPart()
                    : BandRole.of(band).isComplexPart() && images.isEmpty();
            if (wanted
                    && images.stream()
                            .noneMatch(
                                    image -> image.i().equals(part) || image.q().equals(part))) {
                throw new DespeckleException(band.name() + " is one part of a complex image, and the other is missing."
                        + " The filter needs both i and q.");
            }
        }
    }

    private static List<Found> find(List<ComplexImage> images, List<BandFacts> bands) {
        if (images.isEmpty()) {
            String names = bands.stream()
                    .map(band -> band.name().isEmpty() ? "a band without a name" : band.name())
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new DespeckleException("There is no interferogram among the bands (" + names + "). It takes complex"
                    + " bands such as i_ifg and q_ifg. Detected images have lost their phase: start from two SLC"
                    + " products, and filter their interferogram before unwrapping and terrain correction. If two of"
                    + " the bands are i and q all the same, set the unit to complex.");
        }
        List<ComplexImage> named =
                images.stream().filter(ComplexImage::isInterferogram).toList();
        if (named.isEmpty() && images.stream().anyMatch(ComplexImage::isOfOneDate)) {
            return pairs(images);
        }
        return (named.isEmpty() ? images : named)
                .stream()
                        .map(image -> new Found(image.tag(), List.of(image.i(), image.q())))
                        .toList();
    }

    /** Each other date with the reference of its polarisation, which is the first unless a name says otherwise. */
    private static List<Found> pairs(List<ComplexImage> images) {
        Map<Object, List<ComplexImage>> channels = images.stream()
                .collect(Collectors.groupingBy(ComplexImage::channel, LinkedHashMap::new, Collectors.toList()));
        List<Found> found = new ArrayList<>();
        for (List<ComplexImage> dates : channels.values()) {
            ComplexImage reference =
                    dates.stream().filter(ComplexImage::isReference).findFirst().orElse(dates.get(0));
            for (ComplexImage other : dates) {
                if (!other.equals(reference)) {
                    String own = other.dateTag().isEmpty() && dates.size() > 2 ? other.tag() : other.dateTag();
                    found.add(new Found(
                            reference.tagWithoutRole() + own,
                            List.of(reference.i(), reference.q(), other.i(), other.q())));
                }
            }
        }
        if (found.isEmpty()) {
            throw new DespeckleException(images.get(0).called() + " is one complex image, not an interferogram."
                    + " Co-register it with a second date (in SNAP, Radar > Coregistration), and form their"
                    + " interferogram first (" + FORMATION + ").");
        }
        return found;
    }

    private static Interferogram withCompanions(Found one, List<Found> all, List<BandFacts> bands) {
        BandFacts first = bands.get(one.sources.get(0).band());
        for (Source source : one.sources) {
            BandFacts part = bands.get(source.band());
            if (!part.size().equals(first.size())) {
                throw new DespeckleException(first.name() + " (" + first.size() + ") and " + part.name() + " ("
                        + part.size() + ") differ in size. Co-register the images first.");
            }
        }
        List<Integer> coherences = new ArrayList<>();
        List<Integer> derived = new ArrayList<>();
        for (int k = 0; k < bands.size(); k++) {
            BandName name = BandName.of(bands.get(k).name());
            boolean ofIt = ownerOf(name, all).equals(Optional.of(one));
            if (ofIt && COHERENCE.contains(name.first())) {
                coherences.add(bands.get(k).name().equalsIgnoreCase("coh" + one.tag) ? 0 : coherences.size(), k);
            } else if (ofIt
                    && (name.first().equals("phase")
                            || (name.first().equals("intensity") && name.has(ComplexImage.INTERFEROGRAM)))) {
                derived.add(k);
            }
        }
        return new Interferogram(
                one.tag,
                one.sources,
                coherences.stream().mapToInt(place -> place).findFirst(),
                List.copyOf(derived));
    }

    /**
     * The interferogram whose name has just the words of a band's name, or else the only one that has them all. So
     * coh_mask belongs to none. TopoPhaseRemoval drops the subswath from i and q, but not from the coherence.
     */
    private static Optional<Found> ownerOf(BandName band, List<Found> all) {
        List<String> words = telling(band.words().stream().skip(1), band);
        List<Found> possible = new ArrayList<>();
        for (Found one : all) {
            BandName name = BandName.of(one.tag);
            List<String> own = telling(name.words().stream(), name);
            if (own.equals(words) && name.subswath().equals(band.subswath())) {
                return Optional.of(one);
            }
            if (own.containsAll(words)
                    && (name.subswath().isEmpty()
                            || band.subswath().isEmpty()
                            || name.subswath().equals(band.subswath()))) {
                possible.add(one);
            }
        }
        return possible.size() == 1 ? Optional.of(possible.get(0)) : Optional.empty();
    }

    private static List<String> telling(Stream<String> words, BandName name) {
        return words.filter(word -> !FILLERS.contains(word) && !name.subswath().contains(word))
                .distinct()
                .toList();
    }

    /** The refusal of a TOPS product that has not been debursted. */
    public static DespeckleException inBursts() {
        return new DespeckleException("This TOPS product is still in bursts, whose edges are not neighbours on the"
                + " ground. Apply TOPSAR-Deburst to the interferogram first (Radar > Sentinel-1 TOPS > S-1 TOPS"
                + " Deburst).");
    }

    /** A warning if any of the operators that have made the input is a filter of phase. */
    public static Optional<String> filteredBefore(Collection<String> operators) {
        return Stream.of("GoldsteinPhaseFiltering", Method.INTERFEROMETRIC.operator())
                .filter(operators::contains)
                .findFirst()
                .map(operator -> "The input has already been through " + operator + ". Its phase is smooth, so the"
                        + " coherence will read too high. Filter the unfiltered interferogram instead.");
    }
}
