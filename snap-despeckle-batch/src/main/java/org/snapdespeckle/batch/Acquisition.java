package org.snapdespeckle.batch;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snapdespeckle.geotiff.Item;

/**
 * When and from where a file's image was taken, and how it was processed, as far as its name, its folders and its
 * metadata tell.
 *
 * @param view what is known of the viewing geometry
 * @param product the words of the name that say what kind of image it is, and not which one
 * @param numbers the name's other words, for lack of georeferencing; none in a known archive's name
 * @param sentinel whether the name says Sentinel-1
 */
record Acquisition(
        Optional<Moment> moment, Map<Trait, String> view, Set<String> product, Set<String> numbers, boolean sentinel) {

    /** What must agree between dates. */
    enum Trait {
        BURST("burst", "BURST_ID"),
        TILE("tile", ""),
        DIRECTION("orbit direction", "ORBIT_PASS_DIRECTION ORBIT_DIRECTION orbitProperties_pass sat:orbit_state PASS"),
        SIDE("look side", "LOOK_DIRECTION sar:observation_direction antenna_pointing"),
        TRACK("track", "TRACK_NUMBER relativeOrbitNumber_start sat:relative_orbit REL_ORBIT");

        private final String noun;
        private final String items;

        Trait(String noun, String items) {
            this.noun = noun;
            this.items = items;
        }

        String noun() {
            return noun;
        }
    }

    private static final String TIME_ITEMS = "ZERO_DOPPLER_START_TIME ACQUISITION_START_TIME first_line_time";

    /** Two satellites share a cycle of twelve days. */
    private static final int SENTINEL_DAYS = 6;

    /** SNAP's values for what it does not know. */
    private static final Set<String> UNKNOWN = Set.of("", "-", "99999");

    private static final Pattern DIRECTION = Pattern.compile("asc(?:ending)?|de?sc(?:ending)?|des");
    private static final Pattern TRACK =
            Pattern.compile("(?i)(?<![a-z0-9])(?:(?:track|path|relorb)[-_]?|[tp](?=\\d{3}))(\\d{1,3})(?![a-z0-9])");
    private static final Pattern MOSAIC_VIEW = Pattern.compile("_[FU]\\w\\w[DQ]([AD])([LR])");
    private static final Pattern SUBSWATH = Pattern.compile("[ie]w[1-5]");
    private static final Pattern QUANTITY = Pattern.compile("(?:sigma|beta|gamma)0|[ct]([1-4])\\1");

    /** A polarisation, a role in SNAP's stack, a sensor of a family, an identifier, or what is left of a time. */
    private static final Pattern INCIDENTAL = Pattern.compile("[hv][hv]|(?:mst|ref|slv|sec)\\d*|s1[a-z]|[a-f]{4}|z");

    /** The name of a file's only band may hold its date too; otherwise it is given as empty. */
    static Acquisition of(FileName name, String bandName, List<Item> items) {
        Optional<Archive.Name> known = Archive.of(name.stem());
        Map<Trait, String> view = new EnumMap<>(Trait.class);
        for (Trait trait : Trait.values()) {
            Stream.concat(said(trait, name, known), stated(items, trait.items))
                    .map(value -> spelt(trait, value))
                    .filter(value -> !UNKNOWN.contains(value))
                    .findFirst()
                    .ifPresent(value -> view.put(trait, value));
        }
        String free = known.map(found -> found.before() + " " + found.layer()).orElse(name.stem());
        Set<String> product = new TreeSet<>();
        Set<String> numbers = new TreeSet<>();
        for (String word : FileName.words(Moment.removedFrom(free))) {
            boolean telling = word.matches("\\p{L}+")
                    || QUANTITY.matcher(word).matches()
                    || SUBSWATH.matcher(word).matches();
            if (!INCIDENTAL.matcher(word).matches() && !DIRECTION.matcher(word).matches()) {
                (telling ? product : numbers).add(word);
            }
        }
        known.ifPresent(found -> product.addAll(FileName.words(found.part("kind"))));
        return new Acquisition(
                moment(name, known, bandName, items),
                view,
                product,
                numbers,
                FileName.words(name.stem()).stream().anyMatch(word -> word.matches("s1[a-z]?|sentinel1?")));
    }

    private static Stream<String> said(Trait trait, FileName name, Optional<Archive.Name> known) {
        Stream<String> archives = known.stream().map(found -> switch (trait) {
            case BURST -> found.part("burst");
            case TILE -> found.part("tile");
            case DIRECTION -> found.part("direction") + mosaicView(found, 1);
            case SIDE -> found.part("side") + mosaicView(found, 2);
            case TRACK -> found.track();
        });
        Stream<String> users = name.parts().stream().flatMap(part -> switch (trait) {
            case DIRECTION -> FileName.words(part).stream().filter(DIRECTION.asMatchPredicate());
            case TRACK -> TRACK.matcher(part).results().map(found -> found.group(1));
            default -> Stream.empty();
        });
        return Stream.concat(archives, users);
    }

    private static String mosaicView(Archive.Name name, int letter) {
        Matcher found = MOSAIC_VIEW.matcher(name.layer());
        return name.archive() == Archive.PALSAR_MOSAIC && found.find() ? found.group(letter) : "";
    }

    private static Stream<String> stated(List<Item> items, String names) {
        return Stream.of(names.split(" ", -1))
                .map(item -> Item.find(items, item).strip());
    }

    /** One spelling for each value. */
    private static String spelt(Trait trait, String value) {
        String lower = value.toLowerCase(Locale.ROOT);
        return switch (trait) {
            case DIRECTION -> lower.startsWith("a") ? "ascending" : lower.startsWith("d") ? "descending" : "";
            case SIDE -> lower.startsWith("r") ? "right" : lower.startsWith("l") ? "left" : "";
            case TRACK -> lower.replaceFirst("^0+(?=\\d)", "");
            case BURST, TILE -> value.toUpperCase(Locale.ROOT).replace('_', '-');
        };
    }

    /** The day is the name's if it has one. A time of day may come from any source that agrees on the day. */
    private static Optional<Moment> moment(
            FileName name, Optional<Archive.Name> known, String bandName, List<Item> items) {
        Stream<String> texts = Stream.of(
                        Stream.of(name.stem(), bandName),
                        stated(items, TIME_ITEMS),
                        name.parts().stream().skip(1))
                .flatMap(some -> some);
        List<Moment> found = Stream.concat(
                        known.flatMap(Acquisition::moment).stream(), texts.flatMap(text -> Moment.in(text).stream()))
                .toList();
        return found.stream()
                .filter(moment -> moment.time().isPresent()
                        && moment.day().equals(found.get(0).day()))
                .findFirst()
                .or(() -> found.stream().findFirst());
    }

    private static Optional<Moment> moment(Archive.Name name) {
        return switch (name.archive()) {
            case PALSAR_2 -> Moment.in("20" + name.part("day"));
            case PALSAR_MOSAIC -> Optional.of(new Moment("20" + name.part("year"), Optional.empty()));
            case PALSAR_RTC -> Optional.of(new Moment("orbit " + name.part("orbit"), Optional.empty()));
            default -> Optional.empty();
        };
    }

    /** How another dated image is seen differently, as a clause; empty if nothing shows that it is. */
    Optional<String> otherView(Acquisition other) {
        Moment mine = moment.orElseThrow();
        Moment theirs = other.moment.orElseThrow();
        for (Trait trait : Trait.values()) {
            String own = view.getOrDefault(trait, "");
            String others = other.view.getOrDefault(trait, "");
            // A tool may have dropped the metadata of one. The time of day then decides.
            boolean excused = (own.isEmpty() || others.isEmpty()) && mine.isTimedLike(theirs);
            if (!own.equals(others) && !excused) {
                return Optional.of("their " + trait.noun + "s differ (" + (own.isEmpty() ? "not stated" : own) + " and "
                        + (others.isEmpty() ? "not stated" : others) + ")");
            }
        }
        if (mine.isOfAnotherTrack(theirs)) {
            return Optional.of("they were taken at " + mine.clock() + " and at " + theirs.clock()
                    + ", so they look from different tracks");
        }
        boolean onOneTrack = mine.isTimedLike(theirs) || view.containsKey(Trait.BURST) || view.containsKey(Trait.TRACK);
        if (sentinel && !onOneTrack && mine.daysAfter(theirs) % SENTINEL_DAYS != 0) {
            return Optional.of(
                    "they are " + Math.abs(mine.daysAfter(theirs)) + " days apart, and Sentinel-1 returns to a"
                            + " track every " + SENTINEL_DAYS + " or " + 2 * SENTINEL_DAYS + " days");
        }
        return mine.time().isPresent() != theirs.time().isPresent() && !isViewKnown()
                ? Optional.of("only one of them has a time of day, so they may look from different tracks")
                : Optional.empty();
    }

    /** Whether anything but the time of day tells from where the ground is seen. */
    boolean isViewKnown() {
        return Stream.of(Trait.BURST, Trait.DIRECTION, Trait.TRACK).anyMatch(view::containsKey);
    }
}
