package org.snapdespeckle.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.internal.bands.BandGroups;
import org.snapdespeckle.scene.BandChoice;
import org.snapdespeckle.scene.FileMatrices;

/** Collects the files that each hold one element of a polarimetric matrix, such as C11.tif and C12_real.tif. */
final class MatrixGroups {
    private static final Pattern ELEMENT =
            Pattern.compile("(?i)(?<![a-z0-9])[CT][1-4][1-4](?:[-_](?:real|re|imaginary|imag|im))?(?![a-z0-9])");

    private MatrixGroups() {}

    static List<Group> of(List<Member> files, Recipe recipe, Group.Remarks remarks) {
        Map<List<Object>, List<Member>> matrices = new LinkedHashMap<>();
        for (Member file : files) {
            Matcher element = ELEMENT.matcher(file.name().stem());
            if (file.facts().size() == 1 && element.find()) {
                String kind = element.group().substring(0, 1);
                matrices.computeIfAbsent(
                                List.of(file.name().folders(), element.replaceFirst(kind)), key -> new ArrayList<>())
                        .add(file);
            } else if (file.facts().size() == 1) {
                remarks.refuse(
                        file,
                        "is no element of a matrix by its name, as C11.tif and C12_real.tif are. Complex polarisations"
                                + " give more outputs than they have files, so stack those into one file first");
            }
        }
        return Group.eachOf(matrices.values(), members -> group(members, recipe), remarks);
    }

    private static Group group(List<Member> files, Recipe recipe) {
        files.forEach(file -> files.get(0).checkSameGrid(file, "one matrix"));
        List<BandFacts> elements = files.stream().map(MatrixGroups::element).toList();
        List<Member> members = new ArrayList<>();
        for (Member file : files) {
            members.add(file.with(FileMatrices.choose(elements, members.size(), recipe.unit(), recipe.settings())));
        }
        List<String> names = members.stream()
                .flatMap(member -> member.choices().stream())
                .map(BandChoice::name)
                .toList();
        List<List<Integer>> bands = BandGroups.of(
                Grouping.MATRIX,
                IntStream.range(0, names.size()).boxed().toList(),
                band -> new BandGroups.Member(names.get(band), 1, 1));
        return new Group("the matrix " + names.get(0).charAt(0) + Math.round(Math.sqrt(names.size())), members, bands);
    }

    /** The file's band, under the name of its element. */
    private static BandFacts element(Member file) {
        BandFacts band = file.facts().get(0);
        String name = ELEMENT.matcher(file.name().stem())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        return new BandFacts(
                name.replace('-', '_'), band.label(), band.samples(), band.width(), band.height(), band.origin());
    }
}
