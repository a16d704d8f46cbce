package org.snapdespeckle.core.internal.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapdespeckle.core.internal.bands.Formula.Source;

/**
 * A complex band, or a pair of i and q, and what its name says about interferometry.
 *
 * @param facts of the band that holds i
 */
record ComplexImage(BandFacts facts, Source i, Source q) {
    static final Set<String> INTERFEROGRAM = Set.of("ifg", "igram", "interferogram");

    private static final Pattern REFERENCE = Pattern.compile("(ref|reference|mst|master)\\d*");
    private static final Pattern SECONDARY = Pattern.compile("(sec|secondary|slv|slave)\\d*");

    /** The words of a name that do not tell one interferogram from another. */
    private static final Pattern UNTELLING = Pattern.compile("(?i)|i|re|real|ifg|igram|interferogram");

    /** In the order of the bands. With the unit complex, bands that say nothing pair up as i, q, i, q. */
    static List<ComplexImage> allIn(List<BandFacts> bands, boolean declaredComplex) {
        List<ComplexImage> images = new ArrayList<>();
        List<Integer> unmarked = new ArrayList<>();
        for (int k = 0; k < bands.size(); k++) {
            BandFacts band = bands.get(k);
            boolean possible = isNamedInterferogram(band)
                    ? Labels.part(band) != BandRole.OTHER
                    : BandRole.of(band) != BandRole.OTHER && BandRole.of(band) != BandRole.OFF_DIAGONAL;
            if (possible && band.samples() == BandFacts.Samples.COMPLEX) {
                images.add(new ComplexImage(band, new Source(k, 0), new Source(k, 1)));
            } else if (possible) {
                unmarked.add(k);
            }
        }
        List<ComplexPair> pairs =
                ComplexPair.marked(bands, band -> isNamedInterferogram(band) ? Labels.part(band) : BandRole.of(band));
        if (pairs.isEmpty() && images.isEmpty() && declaredComplex) {
            pairs = ComplexPair.inOrder(bands, unmarked);
        }
        for (ComplexPair pair : pairs) {
            images.add(new ComplexImage(bands.get(pair.i()), new Source(pair.i(), 0), new Source(pair.q(), 0)));
        }
        return images;
    }

    private static boolean isNamedInterferogram(BandFacts band) {
        return BandName.of(band.name()).has(INTERFEROGRAM);
    }

    BandName name() {
        return BandName.of(facts.name());
    }

    /** Whether its name says so, in a word or by two dates. */
    boolean isInterferogram() {
        return isNamedInterferogram(facts) || (name().dates().size() == 2 && !isReference() && !isSecondary());
    }

    boolean isReference() {
        return name().words().stream().anyMatch(REFERENCE.asMatchPredicate());
    }

    boolean isSecondary() {
        return name().words().stream().anyMatch(SECONDARY.asMatchPredicate());
    }

    /** Whether its name shows that it is the image of one date. SNAP would have put ifg before a polarisation. */
    boolean isOfOneDate() {
        return isReference()
                || isSecondary()
                || name().dates().size() == 1
                || (facts.origin().snap() && !name().polarisation().isEmpty());
    }

    /** What two dates must share to interfere. */
    List<Object> channel() {
        return List.of(name().polarisation(), name().subswath());
    }

    /** The telling words of its name as they are spelt, each after an underscore. SNAP's band_1 is no name. */
    String tag() {
        return tag(word -> true);
    }

    /** The same without the word for its role in a stack. */
    String tagWithoutRole() {
        return tag(word ->
                !REFERENCE.matcher(word).matches() && !SECONDARY.matcher(word).matches());
    }

    /** The same for the words that tell its date. */
    String dateTag() {
        return tag(name().dates()::contains);
    }

    private String tag(Predicate<String> wanted) {
        return Stream.of(facts.name().replaceFirst("^band_\\d+$", "").split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !UNTELLING.matcher(word).matches() && wanted.test(word.toLowerCase(Locale.ROOT)))
                .map(word -> "_" + word)
                .collect(Collectors.joining());
    }

    String called() {
        return facts.name().isEmpty() ? "band " + (i.band() + 1) : facts.name();
    }
}
