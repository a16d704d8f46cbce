package org.snapdespeckle.batch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.io.Failures;
import org.snapdespeckle.scene.Layout;

/**
 * Files that are filtered together, in the order of their stack.
 *
 * @param description what they are, in a few words
 * @param bands the stack's bands that are filtered together
 */
record Group(String description, List<Member> members, List<List<Integer>> bands) {

    /** Sorts files into the groups that a method needs. Those that are in no group are filtered by themselves. */
    static List<Group> allIn(List<Member> files, Recipe recipe, Remarks remarks) {
        return switch (recipe.settings().grouping()) {
            case DATES -> DateGroups.of(files, remarks);
            case POLARISATIONS -> PolarisationGroups.of(files, remarks);
            case MATRIX -> MatrixGroups.of(files, recipe, remarks);
            case INTERFEROGRAM -> InterferogramGroups.of(files, recipe, remarks);
            case SEPARATE -> List.of();
        };
    }

    /** A group of each set of parts. Where they make no whole, all of them are refused. */
    static List<Group> eachOf(Collection<List<Member>> sets, Function<List<Member>, Group> whole, Remarks remarks) {
        List<Group> groups = new ArrayList<>();
        for (List<Member> members : sets) {
            try {
                groups.add(whole.apply(members));
            } catch (DespeckleException refusal) {
                members.forEach(file -> remarks.refuse(file, Failures.describe(refusal)));
            }
        }
        return groups;
    }

    /** Hears of the files that seem to belong to others, but do not fit. */
    interface Remarks {
        /** The file is filtered all the same. */
        void warn(Member file, String sentence);

        /** The file cannot be filtered. */
        void refuse(Member file, String reason);
    }

    /** The groups of bands that come from sorting the stack's backscatter by a key. */
    static List<List<Integer>> bandsBy(List<Member> members, BiFunction<Member, Integer, String> keyOfNth) {
        Map<String, List<Integer>> groups = new TreeMap<>();
        int first = 0;
        for (Member member : members) {
            List<Integer> own = member.backscatter();
            for (int n = 0; n < own.size(); n++) {
                groups.computeIfAbsent(keyOfNth.apply(member, n), key -> new ArrayList<>())
                        .add(first + own.get(n));
            }
            first += member.choices().size();
        }
        return List.copyOf(groups.values());
    }

    /** The stack begins at the top left corner of the rectangle around all files. */
    Layout layout() {
        List<Region> places = members.stream()
                .map(member -> members.get(0).grid().placeOf(member.grid()))
                .toList();
        int left = places.stream().mapToInt(Region::x).min().orElseThrow();
        int top = places.stream().mapToInt(Region::y).min().orElseThrow();
        List<Layout.Layer> layers = new ArrayList<>();
        for (Region place : places) {
            layers.add(new Layout.Layer(
                    new Region(place.x() - left, place.y() - top, place.width(), place.height()),
                    members.get(layers.size()).choices()));
        }
        return new Layout(layers, bands);
    }
}
