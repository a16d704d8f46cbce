package org.snapdespeckle.batch;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.internal.bands.BandReading;
import org.snapdespeckle.core.internal.bands.BandRole;
import org.snapdespeckle.core.internal.bands.Content;
import org.snapdespeckle.core.internal.bands.Interferograms;
import org.snapdespeckle.geotiff.TiffReader;
import org.snapdespeckle.scene.FileInterferograms;

/** Tells the layers that are delivered beside backscatter from the backscatter itself. */
final class Layers {
    /** What a word in the name of a known archive's layer means. The first of these that occurs counts. */
    private static final List<Map.Entry<String, String>> WORDS = List.of(
            Map.entry("mask|msk|datamask|ls|lsmap|dm|wm|wbm", "a mask"),
            Map.entry("angle|inc|linci|lia|lin|ei|li|ld|lv|direction|u|v|psi", "angles"),
            Map.entry("dem|em|elevation|height", "heights"),
            Map.entry("area|anf|ratio|pix|lc|gs|sg", "areas or their ratios"),
            Map.entry("ne[bgs]z|np", "the noise floor"),
            Map.entry("looks|nlooks", "numbers of looks"),
            Map.entry("date|id", "dates"),
            Map.entry("rgb|cc|color|browse", "a colour picture"),
            Map.entry("corr|phase|disp", "interferometric results"));

    /** The other words of those names. Any word besides begins a user's own addition, such as "study area". */
    private static final String QUALIFIERS =
            "local|incidence|layover|shadow|water|scattering|gamma|sigma|rtc|number|of|interpolated|sl|look"
                    + "|unw|wrapped|los|vert";

    /** The one layer that has a polarisation and is no backscatter. */
    private static final Pattern NOISE = Pattern.compile("ne[bgs]z|np");

    /** Any other file is believed only if its name ends so, since "masked" or "dem" may say how it was made. */
    private static final Pattern PLAIN_ENDING =
            Pattern.compile("(?:.* )?(angle|incidence|lia|inc map|ls map|shadow mask|shadow map|elevation)"
                    + "(?: geo| clip| subset)?|(dem)");

    /** The layers that are delivered beside the complex interferogram. */
    private static final Set<String> OF_INTERFEROGRAM = Set.of("coh", "coherence", "corr", "phase", "unw", "intensity");

    private Layers() {}

    /**
     * Why a file is not what the recipe filters, as a clause; empty if it is, or may be.
     */
    static Optional<String> of(FileName name, TiffReader file, Recipe recipe) {
        List<BandFacts> bands = file.facts();
        if (recipe.settings().grouping() == Grouping.INTERFEROGRAM) {
            if (Interferograms.mayBeAmong(bands)) {
                return Optional.empty();
            }
            if (bands.size() == 1 && FileName.words(name.stem()).stream().anyMatch(OF_INTERFEROGRAM::contains)) {
                return Optional.of("by its name it is derived from an interferogram");
            }
        }
        // Labels are believed unless the user gives a unit.
        boolean labels = recipe.unit() == null;
        List<BandRole> roles = bands.stream().map(BandRole::of).toList();
        if (labels && !file.isComplex() && roles.stream().allMatch(role -> role == BandRole.OTHER)) {
            return Optional.of("no band is labelled as backscatter"
                    + (Interferograms.areAmong(bands)
                            ? ". It is an interferogram: " + FileInterferograms.POINTER
                            : ""));
        }
        Set<Content> found = EnumSet.noneOf(Content.class);
        for (int k = 0; k < bands.size(); k++) {
            if (bands.get(k).samples() != BandFacts.Samples.CODES) {
                Content content = isVouchedFor(bands.get(k), roles.get(k)) ? Content.IMAGE : content(file, k);
                if (content == Content.IMAGE
                        || (content == Content.SMOOTH
                                && !FileName.polarisation(name.stem()).isEmpty())) {
                    return Optional.empty();
                }
                found.add(content);
            }
        }
        return Optional.of(
                found.contains(Content.SMOOTH)
                        ? "its values have no speckle, like angles or heights"
                        : "its values are a few codes, like those of a mask");
    }

    /** The same by the name alone. */
    static Optional<String> of(FileName name) {
        Optional<Archive.Name> known = Archive.of(name.stem());
        String layer = known.map(Archive.Name::layer).orElse(name.stem());
        List<String> words = FileName.words(layer);
        if (!FileName.polarisation(layer).isEmpty()) {
            return meaning(words.stream().filter(NOISE.asMatchPredicate()).toList());
        }
        if (known.isPresent()) {
            return meaning(words.stream()
                    .dropWhile(word -> word.matches("\\d+"))
                    .takeWhile(word ->
                            word.matches(QUALIFIERS) || meaning(List.of(word)).isPresent())
                    .toList());
        }
        Matcher ending = PLAIN_ENDING.matcher(String.join(" ", words));
        return ending.matches()
                ? Optional.of("its name ends in '" + Objects.requireNonNullElse(ending.group(1), "dem") + "'")
                : Optional.empty();
    }

    private static Optional<String> meaning(List<String> words) {
        return WORDS.stream()
                .filter(entry -> words.stream().anyMatch(word -> word.matches(entry.getKey())))
                .findFirst()
                .map(entry -> "by its name it holds " + entry.getValue());
    }

    /** SNAP calls any band without a unit amplitude. */
    private static boolean isVouchedFor(BandFacts band, BandRole role) {
        boolean byDefault = band.origin().snap()
                && band.label().equals("amplitude")
                && !FileName.words(band.name()).contains("amplitude");
        return role.isBackscatter() && !byDefault;
    }

    private static Content content(TiffReader file, int band) {
        IntensitySource values = file.values(band, 0);
        double noData = file.metadata().noData(band);
        return Content.of(values.withPixels(region -> BandReading.UNCHANGED.decode(List.of(values), noData, region)));
    }
}
