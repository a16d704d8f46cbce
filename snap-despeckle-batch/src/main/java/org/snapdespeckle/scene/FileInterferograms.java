package org.snapdespeckle.scene;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.internal.bands.BandReading;
import org.snapdespeckle.core.internal.bands.BandRole;
import org.snapdespeckle.core.internal.bands.Formula.Source;
import org.snapdespeckle.core.internal.bands.Interferogram;
import org.snapdespeckle.core.internal.bands.Interferogram.Part;
import org.snapdespeckle.core.internal.bands.Interferograms;
import org.snapdespeckle.geotiff.Item;
import org.snapdespeckle.geotiff.TiffReader;

/** Chooses a file's bands for the filter of interferograms. It reads no pixels. */
public final class FileInterferograms {
    /** What the other methods say of a file that holds one. */
    public static final String POINTER = "use --method interferometric for its phase and coherence";

    private FileInterferograms() {}

    /** The i, q and coherence of each interferogram, and then the bands that are copied. */
    static List<BandChoice> choose(TiffReader file, @Nullable Unit unit) {
        List<BandFacts> facts = file.facts();
        List<BandChoice> choices = new ArrayList<>();
        Set<Integer> replaced = new HashSet<>();
        for (Interferogram found : Interferograms.of(facts, Optional.ofNullable(unit))) {
            replaced.addAll(found.replaced());
            int first = found.sources().get(0).band();
            choices.add(choice(found, Part.I, first, found.sources()));
            choices.add(choice(found, Part.Q, found.sources().get(1).band(), List.of()));
            choices.add(choice(found, Part.COHERENCE, first, List.of()));
        }
        refuseBursts(file);
        // The output's samples are real, so it cannot take over a complex band.
        for (int k = 0; k < facts.size() && !file.isComplex(); k++) {
            if (!replaced.contains(k)) {
                choices.add(new BandChoice(facts.get(k).name(), k, k, BandReading.UNCHANGED));
            }
        }
        return List.copyOf(choices);
    }

    /**
     * The bands of two files that hold one part each. The output of i also gets the coherence.
     *
     * @param parts the one band of each file: i, and then q
     */
    public static List<List<BandChoice>> choose(List<BandFacts> parts, @Nullable Unit unit) {
        Interferogram found =
                Interferograms.of(parts, Optional.ofNullable(unit)).get(0);
        List<Source> own = List.of(new Source(0, 0));
        return List.of(
                List.of(choice(found, Part.I, 0, own), choice(found, Part.COHERENCE, 0, List.of())),
                List.of(choice(found, Part.Q, 0, own)));
    }

    private static BandChoice choice(Interferogram found, Part part, int place, List<Source> inputs) {
        return new BandChoice(
                found.name(part),
                place,
                place,
                BandReading.of(BandRole.COMPLEX, ""),
                null,
                new InterferogramBand(part, inputs));
    }

    /** SNAP keeps the annotation in its GeoTIFFs, and TOPSAR-Deburst sets the length of the bursts to zero there. */
    public static void refuseBursts(TiffReader file) {
        List<Item> attributes = file.attributes();
        if (Item.find(attributes, "linesPerBurst").strip().matches("[1-9]\\d*")
                && Item.find(attributes, "map_projection").strip().matches("-?")) {
            throw Interferograms.inBursts();
        }
    }

    /** The looks that SNAP has recorded in the file. */
    static OptionalDouble nominalLooks(TiffReader file) {
        List<Item> attributes = file.attributes();
        double looks = Stream.of("range_looks", "azimuth_looks")
                .map(name -> Item.find(attributes, name).strip())
                .mapToDouble(text -> text.matches("\\d+(\\.\\d+)?") ? Double.parseDouble(text) : 0)
                .reduce(1, (a, b) -> a * b);
        return looks >= 1 && looks <= Parameter.LOOKS.max() ? OptionalDouble.of(looks) : OptionalDouble.empty();
    }

    /** Sentences on the chosen interferograms, and on the bands that the output lacks. */
    static List<String> notices(TiffReader file, List<BandChoice> choices) {
        List<String> notices = new ArrayList<>();
        Set<Integer> used = new HashSet<>();
        List<BandFacts> facts = file.facts();
        for (BandChoice choice : choices) {
            used.add(choice.first());
            InterferogramBand band = choice.interferogram();
            List<Source> inputs = band == null ? List.of() : band.inputs();
            inputs.forEach(source -> used.add(source.band()));
            if (inputs.size() == 4) {
                notices.add(choice.name() + " is formed from "
                        + facts.get(inputs.get(0).band()).name()
                        + " and the conjugate of "
                        + facts.get(inputs.get(2).band()).name()
                        + ". The phase of the flat earth is not removed.");
            }
        }
        for (int k = 0; k < facts.size(); k++) {
            if (!used.contains(k)) {
                notices.add("Band " + (k + 1) + " (" + facts.get(k).name() + ") is left out: the output has the"
                        + " filtered i and q and their coherence instead.");
            }
        }
        Stream<String> operators = file.attributes().stream()
                .filter(item -> item.name().equals("operator"))
                .map(item -> item.value().strip());
        Stream<String> own = Stream.of(Method.INTERFEROMETRIC)
                .filter(method ->
                        method.id().equals(Provenance.find(file.metadata().items(), "METHOD")))
                .map(Method::operator);
        Interferograms.filteredBefore(Stream.concat(operators, own).toList())
                .ifPresent(warning -> notices.add("Warning: " + warning));
        return notices;
    }
}
