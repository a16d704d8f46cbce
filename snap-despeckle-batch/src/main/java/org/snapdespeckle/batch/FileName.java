package org.snapdespeckle.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file's path, as evidence of what it holds.
 *
 * @param stem its name without the extension
 * @param folders the names of its folders, the nearest first
 */
record FileName(String stem, List<String> folders) {
    /** NISAR doubles it, as in HVHV. */
    private static final Pattern POLARISATION = Pattern.compile("(?i)(?<![a-z])([hv][hv])\\1?(?![a-z])");

    /** Further up, a folder's name is about the user's work and no longer about the file. */
    private static final int TELLING_FOLDERS = 2;

    static FileName of(String path) {
        List<String> parts = new ArrayList<>(List.of(path.split("[/\\\\]", -1)));
        Collections.reverse(parts);
        return new FileName(parts.get(0).replaceFirst("\\.[^.]*\\z", ""), List.copyOf(parts.subList(1, parts.size())));
    }

    /** In lower case; a capital within a word begins the next, as in localIncidenceAngle. */
    static List<String> words(String text) {
        return Stream.of(text.replaceAll("([a-z]{2})([A-Z][a-z])", "$1 $2")
                        .toLowerCase(Locale.ROOT)
                        .split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The name, followed by the nearest folders. */
    List<String> parts() {
        return Stream.concat(Stream.of(stem), folders.stream().limit(TELLING_FOLDERS))
                .toList();
    }

    /** Such as VV; empty if the text gives none. Of several, the last is the layer's and the others the product's. */
    static String polarisation(String text) {
        return POLARISATION
                .matcher(text)
                .results()
                .reduce((earlier, later) -> later)
                .map(found -> found.group(1).toUpperCase(Locale.ROOT))
                .orElse("");
    }

    /** That of the name, or else of a near folder. */
    String polarisation() {
        return parts().stream()
                .map(FileName::polarisation)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** What the polarisations of one image have in common. Sentinel-1's measurements also differ in a last number. */
    static String withoutPolarisation(String text) {
        return POLARISATION
                .matcher(text.replaceFirst("^(s1[a-z]-.*)-\\d{3}(-cog)?\\z", "$1"))
                .replaceAll("*");
    }
}
