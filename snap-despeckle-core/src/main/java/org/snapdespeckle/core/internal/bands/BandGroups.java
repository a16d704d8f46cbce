package org.snapdespeckle.core.internal.bands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Grouping;

/** Sorts bands into the groups that a method filters together, by their names. */
public final class BandGroups {

    private static final Map<String, String> CROSS_OF = Map.of("vv", "vh", "hh", "hv");

    /** A band to be filtered, under the name of its output. */
    public record Member(String name, int width, int height) {}

    private final List<Member> members;
    private final List<BandName> names;

    private BandGroups(List<Member> members) {
        this.members = members;
        names = members.stream().map(member -> BandName.of(member.name)).toList();
    }

    /**
     * Every band in exactly one group. The groups come in the order of their earliest bands.
     *
     * @throws DespeckleException with advice, when the bands are no usable time series, no whole matrices or no
     *     interferograms
     */
    public static <B> List<List<B>> of(Grouping grouping, List<B> bands, Function<B, Member> describe) {
        BandGroups sorter = new BandGroups(bands.stream().map(describe).toList());
        List<Integer> all = IntStream.range(0, bands.size()).boxed().toList();
        Stream<List<Integer>> groups = switch (grouping) {
            case SEPARATE -> all.stream().map(List::of);
            case DATES ->
                by(all, sorter::channel)
                        .flatMap(sorter::series)
                        .map(sorter::checkedSeries)
                        .map(sorter::inOrderOfTime);
            case POLARISATIONS -> by(all, sorter::image).flatMap(sorter::pairs);
            case MATRIX -> by(all, sorter::matrix).map(sorter::elements);
            case INTERFEROGRAM -> sorter.interferograms();
        };
        return groups.sorted(Comparator.comparing(group -> Collections.min(group)))
                .map(group -> group.stream().map(bands::get).toList())
                .toList();
    }

    /** The polarisation that a band's name gives, such as VV; empty if it gives none. */
    public static String polarisation(String bandName) {
        return BandName.of(bandName).polarisation().toUpperCase(Locale.ROOT);
    }

    /** The subswath and the quantity that a band's name gives, such as iw1 and sigma0. */
    public static List<String> quantity(String bandName) {
        BandName name = BandName.of(bandName);
        return Stream.concat(name.subswath().stream(), name.quantity().stream()).toList();
    }

    private static Stream<List<Integer>> by(List<Integer> bands, Function<Integer, Object> key) {
        return bands.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream();
    }

    private List<Object> channel(int band) {
        return List.of(names.get(band).polarisation(), names.get(band).subswath());
    }

    /** All that the polarisations of one image share. */
    private List<Object> image(int band) {
        BandName name = names.get(band);
        return List.of(name.quantity(), name.subswath(), name.acquisition(), size(band));
    }

    /** The dates of each quantity; or all together, where names differ in quantity from date to date. */
    private Stream<List<Integer>> series(List<Integer> channel) {
        List<List<Integer>> quantities =
                by(channel, band -> names.get(band).quantity()).toList();
        boolean lone = quantities.stream().anyMatch(dates -> dates.size() == 1);
        boolean distinct = by(channel, band -> names.get(band).acquisition()).count() == channel.size();
        return lone && distinct ? Stream.of(channel) : quantities.stream();
    }

    private List<Integer> checkedSeries(List<Integer> dates) {
        int first = dates.get(0);
        if (dates.size() == 1) {
            throw new DespeckleException("A time series needs at least two dates of each polarisation, but "
                    + called(first) + " is the only date of its kind. Stack the dates first (in SNAP, Radar >"
                    + " Coregistration), leave this band out, or use a filter for single dates.");
        }
        for (int other : dates) {
            if (!size(other).equals(size(first))) {
                throw new DespeckleException("The dates of a time series must have one size, but " + called(first)
                        + " is " + size(first) + " pixels and " + called(other) + " is " + size(other)
                        + ". Co-register them first (in SNAP, Radar > Coregistration).");
            }
        }
        return dates;
    }

    /** A change is looked for along time, but SNAP puts the reference date first. Without dates, the order stays. */
    private List<Integer> inOrderOfTime(List<Integer> dates) {
        return dates.stream().anyMatch(band -> names.get(band).day().isEmpty())
                ? dates
                : dates.stream()
                        .sorted(Comparator.comparing(band -> names.get(band).day()))
                        .toList();
    }

    /** Each co-polarised band with the first free band of its cross-polarisation, and the others alone. */
    private Stream<List<Integer>> pairs(List<Integer> image) {
        List<Integer> free = new ArrayList<>(image);
        List<List<Integer>> pairs = new ArrayList<>();
        for (int co : image) {
            String cross = CROSS_OF.get(names.get(co).polarisation());
            free.stream()
                    .filter(band -> names.get(band).polarisation().equals(cross))
                    .findFirst()
                    .ifPresent(partner -> {
                        pairs.add(List.of(co, partner));
                        free.removeAll(List.of(co, partner));
                    });
        }
        return Stream.concat(pairs.stream(), free.stream().map(List::of));
    }

    /** The parts of each stand together, under the names that {@link Interferogram} gives them. */
    private Stream<List<Integer>> interferograms() {
        List<List<Integer>> groups = new ArrayList<>();
        for (int band = 0; band < members.size(); band++) {
            String name = members.get(band).name;
            if (Interferogram.Part.I.isNamed(name)) {
                groups.add(new ArrayList<>());
            }
            if (groups.isEmpty() || Stream.of(Interferogram.Part.values()).noneMatch(part -> part.isNamed(name))) {
                throw new DespeckleException(
                        "This method filters interferograms, and " + called(band) + " is no part of one.");
            }
            groups.get(groups.size() - 1).add(band);
        }
        return groups.stream();
    }

    private List<Object> matrix(int band) {
        return List.of(element(band).kind(), element(band).suffix());
    }

    private List<Integer> elements(List<Integer> matrix) {
        MatrixElement first = element(matrix.get(0));
        List<MatrixElement> found = matrix.stream().map(this::element).toList();
        List<MatrixElement> whole =
                MatrixElement.all(first.kind(), Math.max(2, (int) Math.ceil(Math.sqrt(matrix.size()))), first.suffix());
        if (!found.containsAll(whole)) {
            throw new DespeckleException("The bands beside " + first.name() + " are not one whole matrix.");
        }
        return whole.stream().map(element -> matrix.get(found.indexOf(element))).toList();
    }

    private MatrixElement element(int band) {
        return MatrixElement.of(members.get(band).name, "", BandFacts.Samples.NUMBERS)
                .orElseThrow(() -> new DespeckleException(called(band) + " is no element of a polarimetric matrix."));
    }

    private String size(int band) {
        return members.get(band).width + " x " + members.get(band).height;
    }

    private String called(int band) {
        return members.get(band).name.isEmpty() ? "a band without a name" : members.get(band).name;
    }
}
