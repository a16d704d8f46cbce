package org.snapdespeckle.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/** Pairs the file of VV with that of VH, and HH with HV, where their names differ in nothing else. */
final class PolarisationGroups {
    private static final Map<String, String> CROSS_OF = Map.of("VV", "VH", "HH", "HV");

    private PolarisationGroups() {}

    static List<Group> of(List<Member> files, Group.Remarks remarks) {
        Map<String, List<Member>> images = new LinkedHashMap<>();
        for (Member file : files) {
            if (file.backscatter().size() == 1) {
                images.computeIfAbsent(image(file), key -> new ArrayList<>()).add(file);
            }
        }
        List<Group> pairs = new ArrayList<>();
        for (List<Member> image : images.values()) {
            List<Member> free = new ArrayList<>(image);
            // Copies of one product may lie in several folders. Each finds its partner at home first.
            pair(free, (co, cross) -> folder(co).equals(folder(cross)), pairs);
            pair(free, (co, cross) -> true, pairs);
            for (Member co : free) {
                free.stream()
                        .filter(cross -> arePartners(co, cross))
                        .findFirst()
                        .ifPresent(cross -> remarks.warn(
                                co,
                                "It is not filtered with " + cross.path() + ", because "
                                        + misfit(co, cross).orElseThrow() + ". Each is filtered by itself."));
            }
        }
        return pairs;
    }

    private static void pair(List<Member> free, BiPredicate<Member, Member> allowed, List<Group> pairs) {
        for (Member co : List.copyOf(free)) {
            free.stream()
                    .filter(cross -> arePartners(co, cross) && allowed.test(co, cross))
                    .filter(cross -> misfit(co, cross).isEmpty())
                    .findFirst()
                    .ifPresent(cross -> {
                        List<Member> both = List.of(co, cross);
                        String day = co.acquisition()
                                .moment()
                                .map(moment -> ", " + moment.day())
                                .orElse("");
                        pairs.add(new Group(
                                polarisation(co) + " with " + polarisation(cross) + day,
                                both,
                                Group.bandsBy(both, (member, n) -> "")));
                        free.removeAll(both);
                    });
        }
    }

    /** A name without a date, such as VV.tif, names an image only together with its folder. */
    private static String image(Member file) {
        String stem = file.name().stem();
        boolean unique = Archive.of(stem).isPresent() || Moment.in(stem).isPresent();
        return (unique ? "" : folder(file)) + "/" + FileName.withoutPolarisation(stem);
    }

    private static String folder(Member file) {
        return FileName.withoutPolarisation(String.join("/", file.name().folders()));
    }

    private static boolean arePartners(Member co, Member cross) {
        return polarisation(cross).equals(CROSS_OF.get(polarisation(co)));
    }

    private static Optional<String> misfit(Member co, Member cross) {
        if (co.grid().overlap(cross.grid()) == 0) {
            return Optional.of("they have no ground in common");
        }
        boolean dated = co.acquisition().moment().isPresent()
                && cross.acquisition().moment().isPresent();
        return co.grid()
                .misfit(cross.grid())
                .or(() -> dated ? co.acquisition().otherView(cross.acquisition()) : Optional.empty());
    }

    private static String polarisation(Member file) {
        return file.channels().get(0);
    }
}
