package org.snapdespeckle.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.scene.BandChoice;
import org.snapdespeckle.scene.FileInterferograms;

/** Pairs the files that each hold one part of an interferogram, such as i_ifg_VV.tif and q_ifg_VV.tif. */
final class InterferogramGroups {
    private static final Pattern PART = Pattern.compile("(?i)(?<![a-z0-9])[iq](?![a-z0-9])");

    private InterferogramGroups() {}

    static List<Group> of(List<Member> files, Recipe recipe, Group.Remarks remarks) {
        Map<List<Object>, List<Member>> interferograms = new LinkedHashMap<>();
        for (Member file : files) {
            Matcher part = PART.matcher(file.name().stem());
            if (file.facts().size() == 1 && file.facts().get(0).samples() != BandFacts.Samples.COMPLEX && part.find()) {
                interferograms
                        .computeIfAbsent(
                                List.of(file.name().folders(), part.replaceFirst("*")), key -> new ArrayList<>())
                        .add(file);
            }
        }
        return Group.eachOf(interferograms.values(), members -> group(members, recipe), remarks);
    }

    private static Group group(List<Member> files, Recipe recipe) {
        List<Member> parts = files.stream()
                .sorted(Comparator.comparing(file -> part(file).name()))
                .toList();
        List<List<BandChoice>> choices = FileInterferograms.choose(
                parts.stream().map(InterferogramGroups::part).toList(), recipe.unit());
        if (parts.size() != 2) {
            throw new DespeckleException("Several files hold the same part of one interferogram. Keep one of each.");
        }
        Member i = parts.get(0);
        Member q = parts.get(1);
        i.checkSameGrid(q, "one interferogram");
        // The stack has the bands of the first file, i and the coherence, and then q.
        return new Group(
                "the interferogram " + choices.get(0).get(0).name(),
                List.of(i.with(choices.get(0)), q.with(choices.get(1))),
                List.of(List.of(0, 2, 1)));
    }

    /** The file's band, under the file's name with the letter of its part in front. */
    private static BandFacts part(Member file) {
        BandFacts band = file.facts().get(0);
        Matcher part = PART.matcher(file.name().stem());
        String letter = part.results().findFirst().orElseThrow().group().toLowerCase(Locale.ROOT);
        return new BandFacts(
                letter + "_" + part.replaceFirst("").replaceFirst("^[-_ .]", ""),
                "",
                band.samples(),
                band.width(),
                band.height(),
                band.origin());
    }
}
