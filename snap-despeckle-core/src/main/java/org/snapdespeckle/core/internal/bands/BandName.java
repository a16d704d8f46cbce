package org.snapdespeckle.core.internal.bands;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of a band's name or label, in lower case: {@code Sigma0_IW1_VV} has sigma0, iw1 and vv. */
record BandName(List<String> words) {

    /** Linear, NISAR's diagonal terms such as HVHV, and compact. */
    private static final Pattern POLARISATION = Pattern.compile("([hv][hv])\\1?|[rlc][hv]|[rl]c[hv]");

    private static final Pattern SUBSWATH = Pattern.compile("[ie]w[1-5]");
    private static final Pattern QUANTITY =
            Pattern.compile("amplitude|intensity|sigma0|beta0|gamma0|db|[ct]([1-4])\\1");
    private static final Pattern DATE = Pattern.compile("\\d{1,2}[a-z]{3}\\d{4}|\\d{8}(t\\d+)?");

    static BandName of(String text) {
        String spaced = text.replaceAll("([a-z]{2})([A-Z][a-z])", "$1 $2");
        return new BandName(Arrays.stream(spaced.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty())
                .toList());
    }

    String first() {
        return words.isEmpty() ? "" : words.get(0);
    }

    boolean has(Set<String> any) {
        return !Collections.disjoint(words, any);
    }

    /** The polarisations that are named, each once. */
    List<String> polarisations() {
        return matching(POLARISATION).stream()
                .map(word -> word.length() == 4 ? word.substring(2) : word)
                .distinct()
                .toList();
    }

    /** Such as vv; empty if there is none. */
    String polarisation() {
        return String.join(" ", polarisations());
    }

    List<String> subswath() {
        return matching(SUBSWATH);
    }

    List<String> dates() {
        return matching(DATE);
    }

    List<String> quantity() {
        return matching(QUANTITY);
    }

    /**
     * What is left to tell one acquisition from another. SNAP numbers the bands of a stack, not its dates, so the
     * number in slv2 or sec2 counts only where there is no date.
     */
    List<String> acquisition() {
        boolean dated = !matching(DATE).isEmpty();
        return words.stream()
                .filter(word -> Stream.of(POLARISATION, SUBSWATH, QUANTITY)
                        .noneMatch(kind -> kind.matcher(word).matches()))
                .map(word -> dated ? word.replaceFirst("^(slv|sec)\\d+$", "$1") : word)
                .toList();
    }

    /** The date that is named, such as 20200113; empty if there is none. */
    String day() {
        String date = matching(DATE).stream().findFirst().orElse("");
        if (date.length() < 8 || Character.isDigit(date.charAt(2))) {
            return date;
        }
        int year = date.length() - 4;
        int month = "janfebmaraprmayjunjulaugsepoctnovdec".indexOf(date.substring(year - 3, year)) / 3 + 1;
        return String.format(
                Locale.ROOT, "%s%02d%02d", date.substring(year), month, Integer.parseInt(date.substring(0, year - 3)));
    }

    private List<String> matching(Pattern kind) {
        return words.stream()
                .filter(word -> kind.matcher(word).matches())
                .distinct()
                .sorted()
                .toList();
    }
}
