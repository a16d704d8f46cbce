package org.snapdespeckle.scene;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.internal.bands.BandReading;
import org.snapdespeckle.core.internal.bands.BandRole;
import org.snapdespeckle.core.internal.bands.ComplexPair;
import org.snapdespeckle.core.internal.bands.Interferograms;
import org.snapdespeckle.core.internal.bands.Units;
import org.snapdespeckle.geotiff.TiffReader;

/** Chooses which of a file's bands are filtered, which are i and q, and which are copied. */
public final class FileBands {

    private final TiffReader file;
    private final Units units;
    private final List<BandFacts> bands;
    private final List<BandRole> roles;

    private FileBands(TiffReader file, Units units) {
        this.file = file;
        this.units = units;
        bands = file.facts();
        roles = bands.stream().map(BandRole::of).toList();
    }

    /**
     * The scene's bands.
     *
     * @param given holds for all backscatter; without it, each band's own evidence decides
     * @param usual holds for a band whose labels and values do not tell
     */
    public static List<BandChoice> choose(TiffReader file, @Nullable Unit given, @Nullable Unit usual) {
        return new FileBands(file, new Units(Optional.ofNullable(given), Optional.ofNullable(usual), "--unit "))
                .choose();
    }

    private List<BandChoice> choose() {
        if (roles.contains(BandRole.OFF_DIAGONAL)) {
            throw new DespeckleException("band "
                    + bands.get(roles.indexOf(BandRole.OFF_DIAGONAL)).name() + " belongs to a polarimetric matrix,"
                    + " whose elements must be filtered together. Use filter or batch with --method polarimetric");
        }
        List<Integer> candidates = candidates();
        Map<Integer, BandChoice> choices = new TreeMap<>();
        Set<Integer> paired = new HashSet<>();
        for (ComplexPair pair : pairs(candidates)) {
            units.checkComplex(called(pair.i()));
            String reason = units.given().isPresent() ? "" : "the bands are labelled i and q";
            choices.put(
                    pair.i(),
                    new BandChoice(pair.name(), pair.i(), pair.q(), BandReading.of(BandRole.COMPLEX, reason)));
            paired.addAll(List.of(pair.i(), pair.q()));
        }
        for (int k = 0; k < bands.size(); k++) {
            if (!paired.contains(k)) {
                BandReading reading = candidates.contains(k) ? decide(k) : BandReading.UNCHANGED;
                choices.put(k, new BandChoice(bands.get(k).name(), k, k, reading));
            }
        }
        return List.copyOf(choices.values());
    }

    /** The bands that may be backscatter. If none is, a given unit insists on all but the transparency. */
    private List<Integer> candidates() {
        List<Integer> candidates = places(k -> roles.get(k) != BandRole.OTHER);
        if (candidates.isEmpty() && units.given().isEmpty() && !file.isComplex()) {
            throw new DespeckleException("no band is labelled as backscatter"
                    + (Interferograms.areAmong(bands)
                            ? ". It is an interferogram: " + FileInterferograms.POINTER
                            : "; give --unit to filter it all the same"));
        }
        return candidates.isEmpty() ? places(k -> bands.get(k).samples() != BandFacts.Samples.CODES) : candidates;
    }

    private List<Integer> places(IntPredicate wanted) {
        return IntStream.range(0, bands.size()).filter(wanted).boxed().toList();
    }

    private List<ComplexPair> pairs(List<Integer> candidates) {
        List<ComplexPair> marked = ComplexPair.marked(bands);
        return marked.isEmpty() && !file.isComplex() && units.given().equals(Optional.of(Unit.COMPLEX))
                ? ComplexPair.inOrder(bands, candidates)
                : marked;
    }

    private BandReading decide(int k) {
        return units.decide(bands.get(k), file.values(k, 0), file.metadata().noData(k), called(k));
    }

    private String called(int k) {
        String name = bands.get(k).name();
        return "band " + (k + 1) + (name.isEmpty() ? "" : " (" + name + ")");
    }
}
