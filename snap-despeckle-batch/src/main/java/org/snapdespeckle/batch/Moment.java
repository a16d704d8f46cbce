package org.snapdespeckle.batch;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * When an image was taken.
 *
 * @param day such as 2021-01-13; a mosaic has only its year, and some names only an orbit. Days sort as text.
 * @param time of day, in UTC
 */
record Moment(String day, Optional<LocalTime> time) implements Comparable<Moment> {
    /** Neighbouring tracks are passed 8 minutes apart by Sentinel-1, and 4 by RADARSAT-2. */
    private static final int SECONDS_ON_ONE_TRACK = 120;

    /** Consecutive frames of one pass begin further apart than this. */
    private static final int SECONDS_IN_ONE_IMAGE = 10;

    private static final int SECONDS_IN_A_DAY = 86_400;
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    private static final String YEAR = "(?<year>(?:19[789]|20\\d)\\d)";
    private static final String TIME =
            "(?:[T_ -]?(?<hour>[01]\\d|2[0-3])[-_:]?(?<minute>[0-5]\\d)[-_:]?" + "(?<second>[0-5]\\d))?(?!\\d)";

    /** SNAP's form comes first: it appends a band's own date to the name of the stack's first product. */
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile("(?i)(?<!\\d)(?<day>\\d\\d?)-?(?<month>" + String.join("|", MONTHS) + ")-?" + YEAR + TIME),
            Pattern.compile("(?i)(?<!\\d)" + YEAR + "([-_.]?)(?<month>0\\d|1[0-2])\\2(?<day>[0-3]\\d)" + TIME));

    /** The first date in a text. */
    static Optional<Moment> in(String text) {
        for (Pattern form : FORMS) {
            for (Matcher found = form.matcher(text); found.find(); ) {
                int named = MONTHS.indexOf(found.group("month").toLowerCase(Locale.ROOT));
                int month = named < 0 ? number(found, "month") : named + 1;
                int day = number(found, "day");
                if (month > 0 && YearMonth.of(number(found, "year"), month).isValidDay(day)) {
                    return Optional.of(new Moment(
                            LocalDate.of(number(found, "year"), month, day).toString(), time(found)));
                }
            }
        }
        return Optional.empty();
    }

    /** Midnight to the second is written where the time is not known. */
    private static Optional<LocalTime> time(Matcher found) {
        return Optional.ofNullable(found.group("hour"))
                .map(hour -> LocalTime.of(number(found, "hour"), number(found, "minute"), number(found, "second")))
                .filter(time -> !time.equals(LocalTime.MIDNIGHT));
    }

    private static int number(Matcher found, String label) {
        return Integer.parseInt(found.group(label));
    }

    /** The text without its dates and times. */
    static String removedFrom(String text) {
        String rest = text;
        for (Pattern form : FORMS) {
            rest = form.matcher(rest).replaceAll(" ");
        }
        return rest;
    }

    /** Whether both are known to the second. */
    boolean isTimedLike(Moment other) {
        return time.isPresent() && other.time.isPresent();
    }

    /** A satellite flies each of its tracks at one time of day. */
    boolean isOfAnotherTrack(Moment other) {
        return isTimedLike(other) && secondsApart(other) > SECONDS_ON_ONE_TRACK;
    }

    /** Whether the two may be one image, with one speckle. */
    boolean coincidesWith(Moment other) {
        return day.equals(other.day) && (!isTimedLike(other) || secondsApart(other) <= SECONDS_IN_ONE_IMAGE);
    }

    /** Zero unless both days are dates. */
    long daysAfter(Moment other) {
        return day.contains("-") && other.day.contains("-")
                ? LocalDate.parse(day).toEpochDay() - LocalDate.parse(other.day).toEpochDay()
                : 0;
    }

    private int secondsApart(Moment other) {
        int seconds = Math.abs(
                time.orElseThrow().toSecondOfDay() - other.time.orElseThrow().toSecondOfDay());
        return Math.min(seconds, SECONDS_IN_A_DAY - seconds);
    }

    /** Such as 05:43; empty if it is not known. */
    String clock() {
        return time.map(known -> known.withSecond(0).toString()).orElse("");
    }

    @Override
    public int compareTo(Moment other) {
        return Comparator.comparing(Moment::day)
                .thenComparing(moment -> moment.time.orElse(LocalTime.MIDNIGHT))
                .compare(this, other);
    }
}
