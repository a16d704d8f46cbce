package org.snapdespeckle.batch;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The archives whose file names are known. Each name is that of a product, followed by that of a layer. */
enum Archive {
    HYP3("S1[A-Z]_\\w\\w_\\d{8}T\\d{6}_\\w{3}_RTC\\d+_[A-Z]_(?<kind>[a-z]{6})_\\w{4}"),
    HYP3_INSAR("S1[A-Z]{2}_\\d{8}T\\d{6}_\\d{8}T\\d{6}_\\w{6}_INT\\d+_[A-Z]_(?<kind>\\w{3})_\\w{4}"),
    OPERA("OPERA_L2_RTC-S1(?:-STATIC)?_(?<burst>T\\d+-\\d+-[IE]W\\d)_.*?_v\\d+\\.\\d+"),
    /** The sensor and the mode are filled to four places each. A or D is the direction of the orbit. */
    PYROSAR("(?<kind>\\w\\w)\\w\\w_\\w{4}_(?<direction>[AD])_\\d{8}T\\d{6}"),
    /** Sentinel-1's normalised and ocean radar backscatter, on the tiles of Sentinel-2. */
    CEOS_ARD("s1[a-z]-(?<kind>\\w\\w-[no]rb)-\\d{8}t\\d{6}-\\w{6}-\\w{6}-\\w{5}"),
    /** The same specification on tiles of one degree. */
    CEOS_ARD_DEGREES("s1_rtc_\\w{6}_(?<tile>[NS]\\d\\d[EW]\\d{3})_\\d{4}_\\d\\d_\\d\\d"),
    /** The ending, such as F02DAR, holds the orbit's direction and the side that is looked to. */
    PALSAR_MOSAIC("(?<tile>[NS]\\d\\d[EW]\\d{3})_(?:20)?(?<year>\\d\\d)"),
    PALSAR_2("ALOS2(?<orbit>\\d{5})\\d{4}-(?<day>\\d{6})[-_](?<kind>[A-Z]{3})(?<side>[LR])"
            + "\\d\\.\\d\\w\\w(?<direction>[AD])"),
    PALSAR_RTC("AP_(?<orbit>\\d{5})_\\w{3}_F(?<tile>\\d{4})_RT\\d");

    private final Pattern pattern;

    /** A name that fits. Users' own additions may stand before the product, and after the layer. */
    record Name(Archive archive, String before, String layer, Matcher match) {
        /** What the name says under one of the pattern's labels; empty if this archive's names do not say it. */
        String part(String label) {
            return archive.pattern.pattern().contains("(?<" + label + ">") ? match.group(label) : "";
        }

        /** Equal for orbits over the same ground, where the name counts them; otherwise empty. */
        String track() {
            int orbitsInACycle = archive == PALSAR_2 ? 207 : 671;
            return part("orbit").isEmpty() ? "" : String.valueOf(Integer.parseInt(part("orbit")) % orbitsInACycle);
        }
    }

    Archive(String product) {
        pattern = Pattern.compile("(?<![A-Za-z0-9])" + product + "(?![A-Za-z0-9])");
    }

    /** The name is given without its extension. */
    static Optional<Name> of(String stem) {
        for (Archive archive : values()) {
            Matcher match = archive.pattern.matcher(stem);
            if (match.find()) {
                return Optional.of(
                        new Name(archive, stem.substring(0, match.start()), stem.substring(match.end()), match));
            }
        }
        return Optional.empty();
    }
}
