package org.snapdespeckle.ops.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.internal.bands.BandRole;
import org.snapdespeckle.core.internal.bands.Interferogram;
import org.snapdespeckle.core.internal.bands.Interferogram.Part;
import org.snapdespeckle.core.internal.bands.Interferograms;
import org.snapdespeckle.ops.selection.OutputBand.Treatment;

/** Decides which bands the target has when interferograms are filtered, or refuses the product. */
public final class InterferogramSelection {
    private final ProductInfo product;
    private final List<OutputBand> outputs = new ArrayList<>();
    private final Map<String, BandInfo> coherences = new HashMap<>();
    private final List<String> notices = new ArrayList<>();

    /**
     * Naming any band of an interferogram selects all of it.
     *
     * @param names the bands that the user asks for; none means all
     * @throws DespeckleException with advice, when there is nothing to filter
     */
    public InterferogramSelection(ProductInfo product, List<String> names, Optional<Unit> unit) {
        this.product = product;
        List<BandInfo> chosen = BandSelection.chosen(product, names);
        List<BandInfo> all = BandSelection.chosen(product, List.of());
        List<BandInfo> searched = Interferograms.areAmong(facts(all)) ? all : chosen;
        List<BandInfo> others = new ArrayList<>(chosen);
        for (Interferogram found : Interferograms.of(facts(searched), unit)) {
            if (found.isOfImages()) {
                throw new DespeckleException("These are co-registered images. Form their interferogram first ("
                        + Interferograms.FORMATION + "), which also removes the phase of the flat earth.");
            }
            if (others.removeAll(found.replaced().stream().map(searched::get).toList())) {
                add(found, searched);
            }
        }
        if (outputs.isEmpty()) {
            throw new DespeckleException("No band of an interferogram is selected. Add its i and q to sourceBands.");
        }
        if (product.bursts() && !product.mapProjected()) {
            throw Interferograms.inBursts();
        }
        passOn(others);
    }

    /** For each interferogram i, q, intensity, phase and coherence, as SNAP orders them; then the other bands. */
    public List<OutputBand> outputs() {
        return List.copyOf(outputs);
    }

    /** The source's own coherence of the interferogram whose filtered i has this name. */
    public Optional<BandInfo> coherenceOf(String i) {
        return Optional.ofNullable(coherences.get(i));
    }

    /** What the user should know about the bands, in whole sentences. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    private static List<BandFacts> facts(List<BandInfo> bands) {
        return bands.stream().map(BandInfo::facts).toList();
    }

    private void add(Interferogram found, List<BandInfo> bands) {
        BandInfo i = bands.get(found.sources().get(0).band());
        BandInfo q = bands.get(found.sources().get(1).band());
        List<BandInfo> parts = List.of(i, q);
        String coherence = found.name(Part.COHERENCE);
        outputs.addAll(List.of(
                new OutputBand(found.name(Part.I), Treatment.FILTER, parts, BandRole.REAL, null, found),
                new OutputBand(found.name(Part.Q), Treatment.FILTER, List.of(q, i), BandRole.IMAGINARY, null, found),
                new OutputBand("Intensity_ifg" + found.tag(), Treatment.POWER, parts, BandRole.OTHER, null, found),
                new OutputBand("Phase_ifg" + found.tag(), Treatment.PHASE, parts, BandRole.OTHER, null, found),
                new OutputBand(coherence, Treatment.COHERENCE, parts, BandRole.OTHER, null, found)));
        found.coherence().stream().mapToObj(bands::get).forEach(stored -> {
            coherences.put(found.name(Part.I), stored);
            if (!stored.facts().name().equals(coherence)) {
                notices.add(
                        stored.name() + " is replaced by " + coherence + ", under which name SnaphuExport finds it.");
            }
        });
    }

    /** A virtual band stays if the target has all that it refers to, and then follows the filtered bands. */
    private void passOn(List<BandInfo> others) {
        List<BandInfo> kept = new ArrayList<>(others);
        for (int before = -1; before != kept.size(); ) {
            before = kept.size();
            Set<String> present = Stream.concat(
                            outputs.stream().map(OutputBand::name),
                            kept.stream().map(BandInfo::name))
                    .collect(Collectors.toSet());
            kept.removeIf(band -> band.isVirtual()
                    && !product.referredTo(band.expression() + " " + band.validExpression()).stream()
                            .allMatch(input -> present.contains(input.name())));
        }
        for (BandInfo band : kept) {
            Treatment stored = band.validExpression().isEmpty() ? Treatment.COPY : Treatment.COPY_MASKED;
            outputs.add(new OutputBand(band, band.isVirtual() ? Treatment.DERIVE : stored, BandRole.OTHER));
        }
        String lost = others.stream()
                .filter(band -> !kept.contains(band))
                .map(BandInfo::name)
                .collect(Collectors.joining(", "));
        if (!lost.isEmpty()) {
            notices.add("Left out, because they refer to bands that the output lacks: " + lost + ".");
        }
    }
}
