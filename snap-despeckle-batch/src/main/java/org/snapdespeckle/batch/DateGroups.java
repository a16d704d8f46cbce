package org.snapdespeckle.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts files into time series: one place, seen from one direction, on one grid, in one kind of product. */
final class DateGroups {
    /** Of the smaller file. Frames that follow each other on a track share far less, and are different places. */
    private static final double LEAST_OVERLAP = 0.5;

    /** Why two files are not dates of one series. The later a kind stands here, the more the two have in common. */
    private enum Kind {
        PLACE,
        CHANNELS,
        VIEW,
        PRODUCT,
        GRID,
        DATE
    }

    private record Misfit(Kind kind, Member other, String clause) {
        String sentence() {
            return "It is not filtered with " + other.path() + ", because " + clause + "."
                    + (kind == Kind.GRID ? " Put the dates on one grid first, as with gdalwarp -tap." : "");
        }
    }

    private DateGroups() {}

    static List<Group> of(List<Member> files, Group.Remarks remarks) {
        List<Member> dated = new ArrayList<>();
        for (Member file : files) {
            if (file.acquisition().moment().isPresent() && !file.isSeries()) {
                dated.add(file);
            } else if (file.backscatter().size() == 1) {
                remarks.refuse(
                        file, "has no date, such as 20210113 or 2021-01-13, in its name, its folder or its metadata");
            }
        }
        dated.sort(Comparator.comparing(DateGroups::moment)
                .thenComparing(file -> file.name().stem())
                .thenComparing(Member::path));
        List<List<Member>> all = sorted(dated);
        List<Group> groups = new ArrayList<>();
        for (List<Member> series : all) {
            Member first = series.get(0);
            if (series.size() > 1) {
                groups.add(group(series, all, remarks));
            } else if (first.backscatter().size() == 1
                    || !first.channels().get(0).startsWith("band ")) {
                Optional<Misfit> nearest = nearest(series, all);
                String cause =
                        nearest.filter(misfit -> misfit.kind == Kind.DATE).isPresent()
                                ? "repeats a date of its series. Keep only the one of the two files that you want."
                                : "is the only date of its kind, and a time series needs two.";
                remarks.refuse(
                        first,
                        cause + nearest.map(misfit -> " " + misfit.sentence()).orElse(""));
            }
        }
        return groups;
    }

    /** Each date joins the first series that it fits. */
    private static List<List<Member>> sorted(List<Member> dated) {
        List<List<Member>> all = new ArrayList<>();
        Map<List<Object>, List<List<Member>>> alike = new HashMap<>();
        for (Member file : dated) {
            List<List<Member>> candidates = alike.computeIfAbsent(
                    List.of(Set.copyOf(file.channels()), file.acquisition().product()), key -> new ArrayList<>());
            Optional<List<Member>> fitting = candidates.stream()
                    .filter(series -> misfit(file, series).isEmpty())
                    .findFirst();
            if (fitting.isPresent()) {
                fitting.get().add(file);
            } else {
                List<Member> series = new ArrayList<>(List.of(file));
                candidates.add(series);
                all.add(series);
            }
        }
        return all;
    }

    private static Group group(List<Member> series, List<List<Member>> all, Group.Remarks remarks) {
        Member first = series.get(0);
        nearest(series, all)
                .filter(misfit -> misfit.kind == Kind.GRID)
                .ifPresent(misfit -> remarks.warn(first, misfit.sentence()));
        if (!first.acquisition().isViewKnown() && moment(first).time().isEmpty()) {
            remarks.warn(
                    first,
                    "Nothing tells the track of this series. If its dates are seen from different directions, put each"
                            + " track into a batch of its own.");
        }
        List<String> words = new ArrayList<>();
        words.add(String.join(" and ", first.channels()));
        words.add(series.size() + " dates from " + moment(first).day() + " to "
                + moment(series.get(series.size() - 1)).day());
        words.add(moment(first).time().isPresent() ? "at " + moment(first).clock() + " UTC" : "");
        first.acquisition().view().forEach((trait, value) -> words.add(trait.noun() + " " + value));
        words.removeIf(String::isEmpty);
        return new Group(
                String.join(", ", words),
                series,
                Group.bandsBy(series, (member, n) -> member.channels().get(n)));
    }

    /** What parts a series from the one that it has most in common with. */
    private static Optional<Misfit> nearest(List<Member> series, List<List<Member>> all) {
        Member file = series.get(0);
        return all.stream()
                .filter(other -> !other.get(0).path().equals(file.path()))
                .flatMap(other -> Stream.concat(misfit(file, other).stream(), unlike(file, other.get(0)).stream())
                        .min(Comparator.comparing(Misfit::kind))
                        .stream())
                .filter(misfit -> misfit.kind != Kind.CHANNELS || !moment(file).coincidesWith(moment(misfit.other)))
                .max(Comparator.comparing(Misfit::kind));
    }

    /** The difference in what two files hold. */
    private static Optional<Misfit> unlike(Member file, Member other) {
        if (!Set.copyOf(file.channels()).equals(Set.copyOf(other.channels()))) {
            return Optional.of(new Misfit(
                    Kind.CHANNELS,
                    other,
                    "their polarisations differ (" + listed(file.channels()) + " and " + listed(other.channels())
                            + ")"));
        }
        return differing(file.acquisition().product(), other.acquisition().product())
                .map(words -> new Misfit(Kind.PRODUCT, other, "their names differ in " + words));
    }

    /** The difference in where, when and from where a file and a series were taken. */
    private static Optional<Misfit> misfit(Member file, List<Member> series) {
        Member first = series.get(0);
        if (file.grid().overlap(first.grid()) < LEAST_OVERLAP) {
            return Optional.of(new Misfit(Kind.PLACE, first, "they have less than half of their ground in common"));
        }
        for (Member date : series) {
            Optional<String> view = file.acquisition().otherView(date.acquisition());
            if (view.isPresent()) {
                return Optional.of(new Misfit(Kind.VIEW, date, view.get()));
            }
        }
        Optional<String> grid = file.grid().misfit(first.grid());
        if (grid.isPresent()) {
            return Optional.of(new Misfit(Kind.GRID, first, grid.get()));
        }
        return differing(file.acquisition().numbers(), first.acquisition().numbers())
                .filter(words -> !file.grid().isLocated())
                .map(words -> new Misfit(
                        Kind.PRODUCT, first, "they have no georeferencing, and their names differ in " + words))
                .or(() -> series.stream()
                        .filter(date -> moment(date).coincidesWith(moment(file)))
                        .findFirst()
                        .map(twin -> new Misfit(
                                Kind.DATE, twin, "both are of " + moment(file).day())));
    }

    private static Optional<String> differing(Set<String> some, Set<String> others) {
        return Optional.of(Stream.concat(some.stream(), others.stream())
                        .filter(word -> some.contains(word) != others.contains(word))
                        .map(word -> "'" + word + "'")
                        .collect(Collectors.joining(", ")))
                .filter(words -> !words.isEmpty());
    }

    private static String listed(List<String> channels) {
        return channels.equals(List.of("")) ? "not stated" : String.join("+", channels);
    }

    private static Moment moment(Member file) {
        return file.acquisition().moment().orElseThrow();
    }
}
