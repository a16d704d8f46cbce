package org.snapdespeckle.core.internal.bands;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The vocabulary of names and unit labels. Neither can be trusted alone. */
final class Labels {

    private static final Set<String> DECIBELS = Set.of("db", "decibel", "decibels");
    private static final Set<String> AMPLITUDE = Set.of("amplitude", "amp", "magnitude");
    private static final Set<String> POWER = Set.of("intensity", "power");
    private static final Set<String> CALIBRATED = Set.of("sigma0", "beta0", "gamma0");

    private static final Pattern OTHER_QUANTITY = Pattern.compile(String.join(
            "|",
            ".*(?:angles?|masks?)|.*(?:incidence|elevation|latitude|longitude).*|lat|lon|dem|height|layover|flags?",
            "deg|degrees?|radians|meters|metres|coh|coherence.*|phase|ifg",
            "noise|nes[zn]|nebz|negz|nep",
            "ratio|rvi|rfdi|entropy|anisotropy|alpha",
            // NISAR's off-diagonal terms, such as HHHV
            "([hv][hv])(?!\\1)[hv][hv]"));

    private static final Set<String> OTHER_UNITS = Set.of("rad", "centimeters", "class", "index", "bit", "ns");

    /** After one of these, the word before names a step of processing, as in noise_removed. */
    private static final Pattern DONE = Pattern.compile("removed|corrected|subtracted|normali[sz]ed|free");

    /** For these missions, Calibration's outputImageScaleInDb appends _dB to the name and converts nothing. */
    private static final Pattern LINEAR_MISSION = Pattern.compile("(?i)(SENTINEL-1|BIOMASS|SPACETY|NISAR).*");

    private static final Pattern OPERA = Pattern.compile("OPERA_L2_RTC-S1_.*_[HV][HV]([^A-Za-z].*)?");

    /** The second letter of HyP3's options is p for power, a for amplitude or d for decibels. */
    private static final Pattern HYP3 =
            Pattern.compile("S1[A-Z]_.*_RTC\\d+_[A-Z]_[gs]([pad])[a-z]{4}_\\w{4}_[HV][HV]([^A-Za-z].*)?");

    /** Sentinel-1's CEOS-ARD backscatter: gamma or sigma nought, linear or logarithmic. */
    private static final Pattern CEOS_ARD = Pattern.compile("s1[a-z]-.*-[hv][hv]-[gs]-(lin|log)([^a-z].*)?");

    private static final Pattern ALOS_RTC = Pattern.compile("AP_\\d+_\\w{3}_F\\d+_RT\\d_[HV][HV]([^A-Za-z].*)?");

    /** pyroSAR lists SNAP's steps after the polarisation, and Cal is the calibration. */
    private static final Pattern PYROSAR_CALIBRATED =
            Pattern.compile(".{4}_.{4}_[AD]_\\d{8}T\\d{6}_[HV][HV](_[A-Za-z]+)*_Cal[_.].*");

    private Labels() {}

    /** What the band's own name, label and type say. */
    static BandReading read(BandFacts band) {
        BandName name = BandName.of(band.name());
        BandName label = BandName.of(band.label());
        if (band.samples() == BandFacts.Samples.CODES || isOther(band, name, label)) {
            return BandReading.UNCHANGED;
        }
        if (MatrixElement.of(band).filter(element -> !element.isDiagonal()).isPresent()) {
            return BandReading.of(BandRole.OFF_DIAGONAL, "");
        }
        BandRole part = part(band);
        if (part == BandRole.COMPLEX || part.isComplexPart()) {
            return BandReading.of(part, part == BandRole.COMPLEX ? "the samples are complex" : "");
        }
        BandRole role = backscatter(band, name, label);
        boolean byLabel = role == unitIn(label) || role == BandRole.AMPLITUDE_DB;
        String said = role == BandRole.DOUBTFUL
                ? "the band's name is '" + band.name() + "', but its unit is '" + band.label() + "'"
                : byLabel ? "the band's unit is '" + band.label() + "'" : "the band's name is '" + band.name() + "'";
        return BandReading.of(role, role == BandRole.UNKNOWN ? "" : said);
    }

    /**
     * Which part of a complex number the band holds, whatever the quantity: {@link BandRole#UNKNOWN} if it does not
     * say, and {@link BandRole#OTHER} if it says that it holds none.
     */
    static BandRole part(BandFacts band) {
        BandName name = BandName.of(band.name());
        BandName label = BandName.of(band.label());
        if (band.samples() == BandFacts.Samples.COMPLEX) {
            return BandRole.COMPLEX;
        }
        if (isPart(name, label, "i", Set.of("real"))) {
            return BandRole.REAL;
        }
        if (isPart(name, label, "q", Set.of("imaginary", "imag"))) {
            return BandRole.IMAGINARY;
        }
        boolean derived = name.has(POWER) || name.has(AMPLITUDE) || name.has(Set.of("phase", "coh", "coherence"));
        return derived || namesOther(label) ? BandRole.OTHER : BandRole.UNKNOWN;
    }

    /** What the file's name says of a band that says nothing itself. */
    static Optional<BandReading> ofFile(String fileName) {
        BandName name = BandName.of(fileName);
        if (name.has(DECIBELS) || name.has(AMPLITUDE) != name.has(POWER)) {
            BandRole role = unitIn(name);
            return Optional.of(
                    BandReading.of(role, "the file's name says " + role.unit().id()));
        }
        if (OPERA.matcher(fileName).matches()) {
            return Optional.of(BandReading.of(BandRole.INTENSITY, "OPERA's RTC products hold power"));
        }
        if (ALOS_RTC.matcher(fileName).matches()) {
            return Optional.of(BandReading.of(BandRole.INTENSITY, "ASF's PALSAR RTC products hold power"));
        }
        Matcher ard = CEOS_ARD.matcher(fileName);
        if (ard.matches()) {
            BandRole role = ard.group(1).equals("lin") ? BandRole.INTENSITY : BandRole.DB;
            return Optional.of(BandReading.of(role, "this CEOS-ARD product's name says " + ard.group(1)));
        }
        Matcher hyp3 = HYP3.matcher(fileName);
        if (!hyp3.matches()) {
            return Optional.empty();
        }
        BandRole role = switch (hyp3.group(1)) {
            case "p" -> BandRole.INTENSITY;
            case "a" -> BandRole.AMPLITUDE;
            default -> BandRole.DB;
        };
        return Optional.of(BandReading.of(role, "the options in this HyP3 product's name say so"));
    }

    /** The weakest evidence: such a file may also hold decibels, which its values show, or counts of amplitude. */
    static Optional<BandReading> ofCalibratedFile(String fileName) {
        if (PYROSAR_CALIBRATED.matcher(fileName).matches()) {
            return Optional.of(BandReading.of(BandRole.INTENSITY, "this pyroSAR product's name says Cal"));
        }
        return BandName.of(fileName).words().stream()
                .filter(CALIBRATED::contains)
                .findFirst()
                .map(word -> BandReading.of(BandRole.INTENSITY, "the file's name says " + word));
    }

    /** The linear unit of a band whose label states one and whose name alone says dB. */
    static Optional<BandRole> linearLabel(BandFacts band) {
        return Optional.of(unitIn(BandName.of(band.label())))
                .filter(role -> role == BandRole.AMPLITUDE || role == BandRole.INTENSITY)
                .filter(role -> BandName.of(band.name()).has(DECIBELS));
    }

    /** Whether decibels in this band might be SNAP's 10 log10 of amplitude. */
    static boolean mayBeDecibelsOfAmplitude(BandFacts band) {
        BandName both = BandName.of(band.name() + " " + band.label());
        return isSnaps(band) && both.has(DECIBELS) && both.has(AMPLITUDE);
    }

    private static boolean isOther(BandFacts band, BandName name, BandName label) {
        List<String> polarisations = name.polarisations();
        boolean quotient = polarisations.size() == 2
                && (band.name().contains("/")
                        || name.has(Set.of("over"))
                        || (isCross(polarisations.get(0)) != isCross(polarisations.get(1))
                                && !band.name().contains("+")));
        boolean otherLabel = unitIn(label) == BandRole.UNKNOWN
                && (label.has(OTHER_UNITS) || namesOther(label))
                && !(label.has(Set.of("ratio")) && name.has(CALIBRATED));
        return quotient || otherLabel || namesOther(name) || name.has(Set.of("ratio"));
    }

    private static boolean isCross(String polarisation) {
        return polarisation.equals("hv") || polarisation.equals("vh");
    }

    /** What follows Sigma0 says how it was made, as in Sigma0_VV_use_local_inci_angle_from_dem. */
    private static boolean namesOther(BandName name) {
        List<String> words = name.words();
        for (int k = 0; k < words.size() && !CALIBRATED.contains(words.get(k)); k++) {
            boolean step =
                    k + 1 < words.size() && DONE.matcher(words.get(k + 1)).matches();
            if (!step && OTHER_QUANTITY.matcher(words.get(k)).matches()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPart(BandName name, BandName label, String letter, Set<String> words) {
        boolean named = name.first().equals(letter) || words.contains(name.first());
        boolean otherPart = label.has(Set.of("real", "imaginary"));
        return label.has(words)
                || (named
                        && !otherPart
                        && unitIn(name) == BandRole.UNKNOWN
                        && !label.has(POWER)
                        && !label.has(DECIBELS));
    }

    private static BandRole backscatter(BandFacts band, BandName name, BandName label) {
        BandRole labelled = unitIn(label);
        BandRole named = MatrixElement.of(band).isPresent() ? BandRole.INTENSITY : linearUnitIn(name);
        if (labelled == BandRole.DB) {
            // SNAP's label amplitude needs the name's support.
            if (!label.has(AMPLITUDE) || !isSnaps(band) || named == BandRole.INTENSITY) {
                return BandRole.DB;
            }
            return named == BandRole.AMPLITUDE ? BandRole.AMPLITUDE_DB : BandRole.DOUBTFUL;
        }
        if (name.has(DECIBELS)) {
            if (labelled == BandRole.AMPLITUDE || mayBeDecibelsOfAmplitude(band)) {
                return BandRole.DOUBTFUL;
            }
            return isLinearDespiteItsName(band) ? BandRole.INTENSITY : BandRole.DB;
        }
        if (labelled == BandRole.UNKNOWN) {
            return named;
        }
        return isSnaps(band) && named != BandRole.UNKNOWN && named != labelled ? BandRole.DOUBTFUL : labelled;
    }

    private static boolean isSnaps(BandFacts band) {
        return band.origin().snap() || band.label().equals("amplitude_db");
    }

    private static boolean isLinearDespiteItsName(BandFacts band) {
        return LINEAR_MISSION.matcher(band.origin().mission()).matches()
                && band.label().equals("intensity")
                && band.name().contains("_dB");
    }

    private static BandRole unitIn(BandName text) {
        return text.has(DECIBELS) ? BandRole.DB : linearUnitIn(text);
    }

    private static BandRole linearUnitIn(BandName text) {
        if (text.has(AMPLITUDE)) {
            return text.has(POWER) ? BandRole.DOUBTFUL : BandRole.AMPLITUDE;
        }
        return text.has(POWER) || text.has(CALIBRATED) ? BandRole.INTENSITY : BandRole.UNKNOWN;
    }
}
