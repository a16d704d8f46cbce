package org.snapdespeckle.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Collects the phrases that tell users what was found. Each may have its evidence, or an empty text. */
final class FindingsInWords {
    private final List<String> phrases = new ArrayList<>();

    FindingsInWords noise(double noise, String evidence) {
        return add(
                noise > 0,
                format("subtracted noise or quantisation at about %.0f dB", 10 * Math.log10(noise)),
                evidence);
    }

    FindingsInWords looks(double fewest, double most, String evidence) {
        return add(most > 0, format("looks change from %.1f to %.1f", fewest, most), evidence);
    }

    FindingsInWords cells(double width, double height, String evidence) {
        String size = format("%.1f x %.1f", width, height).replace(".0", "");
        return add(width * height > 1, "pixels finer than the resolution, filtered in cells of " + size, evidence);
    }

    FindingsInWords swell(double share) {
        return add(
                share > 0,
                "waves or rows on the flat ground, not counted as speckle",
                format("%.0f%% of its variance", 100 * share));
    }

    List<String> phrases() {
        return phrases;
    }

    private FindingsInWords add(boolean found, String phrase, String evidence) {
        if (found) {
            phrases.add(evidence.isEmpty() ? phrase : phrase + " (" + evidence + ")");
        }
        return this;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
