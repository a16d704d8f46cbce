package org.snapdespeckle.ops.selection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.internal.bands.BandRole;
import org.snapdespeckle.core.internal.bands.ComplexPair;
import org.snapdespeckle.core.internal.bands.Interferograms;
import org.snapdespeckle.core.internal.bands.MatrixElement;
import org.snapdespeckle.core.internal.bands.Units;
import org.snapdespeckle.ops.selection.OutputBand.Treatment;

/** Decides which bands the target has, which of them are filtered and in which unit, or refuses the product. */
public final class BandSelection {
    private static final Pattern SUBSWATH = Pattern.compile("(IW|EW)[1-5]");

    private static final String POINTER = "For its phase and coherence, use Despeckle-Interferogram.";

    private final ProductInfo product;
    private final Units units;
    private final boolean named;
    private final List<BandInfo> chosen;
    /** Whether any chosen band is known to be backscatter. Then bands of unknown meaning are left alone. */
    private final boolean labelled;

    private final List<OutputBand> pairs;
    /** By the name of the chosen band that each comes from. A band that has no entry is left out. */
    private final Map<String, OutputBand> decided = new LinkedHashMap<>();
    /** The names of source bands that have other pixels in the target, or none. */
    private final Set<String> changed = new HashSet<>();

    private final Set<String> seen = new HashSet<>();

    private BandSelection(ProductInfo product, List<String> names, Units units) {
        this.product = product;
        this.units = units;
        this.named = !names.isEmpty();
        this.chosen = chosen(product, names);
        this.labelled = chosen.stream().anyMatch(band -> band.role().isBackscatter() && !band.isNamedByFile());
        refuseMatrix();
        refuseInterferogram();
        refuseBursts(product, chosen);
        this.pairs = pairs();
    }

    /**
     * The target's bands, in order.
     *
     * @param names the bands that the user asks for; none means all
     * @throws DespeckleException with advice, when nothing can be filtered or a band cannot be filtered rightly
     */
    public static List<OutputBand> of(ProductInfo product, List<String> names, Units units) {
        return new BandSelection(product, names, units).outputs();
    }

    /** The named bands, or all that can be computed. */
    static List<BandInfo> chosen(ProductInfo product, List<String> names) {
        return names.isEmpty()
                ? product.bands().stream().filter(product::isComputable).toList()
                : names.stream().distinct().map(name -> band(product, name)).toList();
    }

    private List<OutputBand> pairs() {
        List<BandInfo> bands = product.bands();
        List<BandFacts> facts = bands.stream().map(BandInfo::facts).toList();
        List<ComplexPair> found = ComplexPair.marked(facts);
        if (found.isEmpty() && units.given().equals(Optional.of(Unit.COMPLEX))) {
            found = ComplexPair.inOrder(
                    facts,
                    chosen.stream()
                            .filter(band -> isCandidate(band) && (named || !band.isVirtual()))
                            .map(bands::indexOf)
                            .toList());
        }
        boolean only = found.size() == 1;
        return found.stream()
                .map(pair -> new OutputBand(
                        bands.get(pair.i()).isNamedByFile()
                                ? "Intensity"
                                        + (only ? "" : "_" + bands.get(pair.i()).name())
                                : pair.name(),
                        Treatment.FILTER,
                        List.of(bands.get(pair.i()), bands.get(pair.q())),
                        BandRole.COMPLEX))
                .filter(pair -> !pair.sources().stream().allMatch(this::followsAmplitude))
                .toList();
    }

    /** ICEYE stores amplitude and phase. Its virtual i and q follow the filtered amplitude, and need no filter. */
    private boolean followsAmplitude(BandInfo part) {
        List<BandInfo> inputs = product.referredTo(part.expression());
        return chosen.containsAll(inputs)
                && inputs.stream()
                        .anyMatch(input -> !input.isVirtual() && input.role().hasUnit());
    }

    private List<OutputBand> outputs() {
        chosen.forEach(this::decide);
        List<OutputBand> outputs = chosen.stream()
                .flatMap(band -> Optional.ofNullable(decided.get(band.name())).stream())
                .distinct()
                .map(this::withUsableMask)
                .toList();
        if (outputs.stream().noneMatch(OutputBand::isFiltered)) {
            throw new DespeckleException("There is no backscatter to filter"
                    + (chosen.isEmpty() ? ": the product has no bands." : " among " + names(chosen) + ".")
                    + " Use amplitude, intensity, Sigma0, Beta0, Gamma0 or i and q bands. If a band is backscatter"
                    + " all the same, name it in sourceBands and set the unit.");
        }
        Set<String> taken = new HashSet<>();
        for (OutputBand output : outputs) {
            if (!taken.add(output.name())) {
                throw new DespeckleException("The i and q bands give " + output.name() + ", but the product has a"
                        + " stored band of that name too. Select one or the other in sourceBands.");
            }
        }
        return outputs;
    }

    /** Decides on a band, after the bands that it is computed from. */
    private void decide(BandInfo band) {
        if (!seen.add(band.name())) {
            return;
        }
        List<BandInfo> inputs = product.referredTo(band.expression());
        inputs.stream().filter(chosen::contains).forEach(this::decide);
        Optional<OutputBand> output = pairOf(band).or(() -> band.isVirtual() ? virtual(band, inputs) : stored(band));
        output.ifPresent(result -> decided.put(band.name(), result));
        if (output.isEmpty()
                || output.get().isFiltered()
                || inputs.stream().anyMatch(input -> changed.contains(input.name()))) {
            changed.add(band.name());
        }
    }

    /** The pair that a band is part of, or stands for: a reader's virtual intensity is void wherever i is zero. */
    private Optional<OutputBand> pairOf(BandInfo band) {
        Optional<OutputBand> found = pairs.stream()
                .filter(pair -> pair.sources().contains(band)
                        || (band.isVirtual() && pair.name().equals(band.name())))
                .findFirst();
        if (found.isPresent() && !band.isVirtual()) {
            units.checkComplex(band.name());
        }
        return found;
    }

    private Optional<OutputBand> stored(BandInfo band) {
        return Optional.of(isCandidate(band) ? filtered(band) : new OutputBand(band, Treatment.COPY, band.role()));
    }

    private Optional<OutputBand> virtual(BandInfo band, List<BandInfo> inputs) {
        boolean computable = inputs.stream().allMatch(this::isInTarget);
        boolean followsFiltered = inputs.stream().anyMatch(input -> changed.contains(input.name()));
        if (computable && (followsFiltered || !isCandidate(band))) {
            return Optional.of(new OutputBand(band, Treatment.DERIVE, band.role()));
        }
        // What is left unasked for is computed from i and q, such as the phase, and goes with them.
        return computable || named ? stored(band) : Optional.empty();
    }

    private boolean isCandidate(BandInfo band) {
        BandRole role = band.role();
        boolean insisted = named && units.given().isPresent();
        return switch (role) {
            case OTHER -> insisted && chosen.stream().allMatch(other -> other.role() == BandRole.OTHER);
            case UNKNOWN -> !labelled || insisted;
            default -> true;
        };
    }

    private OutputBand filtered(BandInfo band) {
        return new OutputBand(band, Treatment.FILTER, units.expected(band.facts()));
    }

    /** A band keeps its valid-pixel expression only if that means the same in the target. */
    private OutputBand withUsableMask(OutputBand output) {
        boolean usable = product.referredTo(output.first().validExpression()).stream()
                .allMatch(band ->
                        isInTarget(band) && (output.treatment() == Treatment.DERIVE || !changed.contains(band.name())));
        if (usable || output.isFiltered()) {
            return output;
        }
        return output.treatment() == Treatment.DERIVE && changed.contains(output.name()) && isCandidate(output.first())
                ? filtered(output.first())
                : new OutputBand(output.first(), Treatment.COPY_MASKED, output.role());
    }

    private boolean isInTarget(BandInfo band) {
        return decided.values().stream().anyMatch(output -> output.name().equals(band.name()));
    }

    private void refuseMatrix() {
        if (chosen.stream().anyMatch(band -> band.role() == BandRole.OFF_DIAGONAL)) {
            List<String> diagonal = product.bands().stream()
                    .filter(band -> MatrixElement.of(band.facts())
                            .filter(MatrixElement::isDiagonal)
                            .isPresent())
                    .map(BandInfo::name)
                    .toList();
            throw new DespeckleException("This is a polarimetric matrix, whose elements must be filtered together."
                    + " Use Despeckle-Polarimetric"
                    + (diagonal.isEmpty()
                            ? "."
                            : ", or filter its intensities alone by setting sourceBands to "
                                    + String.join(",", diagonal) + "."));
        }
    }

    private void refuseInterferogram() {
        if (chosen.stream().noneMatch(this::isCandidate) && hasInterferogram(product)) {
            throw new DespeckleException("There is no backscatter to filter among " + names(chosen)
                    + ". The product is an interferogram. " + POINTER);
        }
    }

    private static boolean hasInterferogram(ProductInfo product) {
        return Interferograms.areAmong(
                product.bands().stream().map(BandInfo::facts).toList());
    }

    /** A geocoded SLC has no bursts, although its annotation still lists them. */
    static void refuseBursts(ProductInfo product, List<BandInfo> chosen) {
        if (product.bursts()
                && !product.mapProjected()
                && chosen.stream()
                        .anyMatch(band -> SUBSWATH.matcher(band.name()).find())) {
            throw new DespeckleException("This TOPS product is still in bursts, whose edges are not neighbours on the"
                    + " ground. "
                    + (product.uncalibrated()
                            ? "First apply Calibration (Radar > Radiometric > Calibrate), which needs the bursts, then"
                            : "First apply")
                    + " TOPSAR-Deburst (Radar > Sentinel-1 TOPS > S-1 TOPS Deburst).");
        }
    }

    private static BandInfo band(ProductInfo product, String name) {
        BandInfo found = product.bands().stream()
                .filter(band -> band.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new DespeckleException(
                        "The product has no band '" + name + "'; it has " + names(product.bands()) + "."));
        if (!product.isComputable(found)) {
            throw new DespeckleException(name + " cannot be computed: its expression, " + found.expression()
                    + ", refers to a band that the product lacks. Select a stored band instead.");
        }
        return found;
    }

    private static String names(Collection<BandInfo> bands) {
        return bands.stream().map(BandInfo::name).collect(Collectors.joining(", "));
    }

    /** What the user should know about this input, in whole sentences. */
    public static List<String> notices(ProductInfo product, List<OutputBand> outputs) {
        List<String> notices = new ArrayList<>();
        if (outputs.stream().anyMatch(output -> output.role() == BandRole.COMPLEX)) {
            notices.add("The input is complex and the output is its intensity. The phase is lost, so form"
                    + " interferograms from the unfiltered product.");
            if (product.uncalibrated()) {
                notices.add("The input is not calibrated. Calibrate before filtering: the output counts as a detected"
                        + " product, to which Calibration may apply the wrong formula without a warning.");
            }
        }
        if (outputs.get(0).interferogram() == null && hasInterferogram(product)) {
            notices.add("The input holds an interferogram, for which this filter is not made. " + POINTER);
        }
        if (product.mapProjected()) {
            notices.add("The input is map-projected, and resampling has smeared its speckle. Filtering works best"
                    + " before terrain correction.");
        }
        List<BandInfo> unknown = outputs.stream()
                .filter(output -> output.role() == BandRole.UNKNOWN
                        && !output.isFiltered()
                        && output.treatment() != Treatment.DERIVE)
                .map(OutputBand::first)
                .toList();
        if (!unknown.isEmpty()) {
            notices.add("Left unfiltered, because their unit is not known: " + names(unknown) + ". To filter them,"
                    + " name them in sourceBands and set the unit.");
        }
        List<BandInfo> broken = product.bands().stream()
                .filter(band -> !product.isComputable(band))
                .toList();
        if (!broken.isEmpty()) {
            notices.add("Left out, because they refer to bands that the product lacks: " + names(broken) + ".");
        }
        return Collections.unmodifiableList(notices);
    }
}
