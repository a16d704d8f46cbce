package org.snapdespeckle.core.internal.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.snapdespeckle.core.DespeckleException;

/**
 * Bands of i and q, by their places in a list.
 *
 * @param name of the intensity band that replaces them: as in SNAP, i_VV and q_VV give Intensity_VV
 */
public record ComplexPair(String name, int i, int q) {

    /** The pairs among bands that are marked real and imaginary: by name, or else as neighbours. */
    public static List<ComplexPair> marked(List<BandFacts> bands) {
        return marked(bands, BandRole::of);
    }

    static List<ComplexPair> marked(List<BandFacts> bands, Function<BandFacts, BandRole> role) {
        List<BandRole> roles = bands.stream().map(role).toList();
        List<ComplexPair> pairs = new ArrayList<>();
        for (int k = 0; k < bands.size(); k++) {
            if (roles.get(k) == BandRole.REAL) {
                int i = k;
                String name = bands.get(i).name();
                boolean lettered = BandName.of(name).first().equals("i");
                // The nearest that follows comes first, since a file may repeat its names.
                IntStream.range(1, bands.size())
                        .limit(lettered ? bands.size() : Math.min(1, bands.size() - 1 - i))
                        .map(step -> (i + step) % bands.size())
                        .filter(q -> roles.get(q) == BandRole.IMAGINARY)
                        .filter(q -> !lettered || bands.get(q).name().equalsIgnoreCase("q" + name.substring(1)))
                        .findFirst()
                        .ifPresent(q -> pairs.add(of(bands, i, q)));
            }
        }
        return pairs;
    }

    /** Bands that the user declares complex: those at these places are i, q, i, q and so on. */
    public static List<ComplexPair> inOrder(List<BandFacts> bands, List<Integer> places) {
        if (places.size() % 2 != 0) {
            int last = places.get(places.size() - 1);
            String name = bands.get(last).name();
            throw new DespeckleException("The unit complex needs complex samples, or bands in pairs with i before q,"
                    + " but " + (name.isEmpty() ? "band " + (last + 1) : name) + " has no partner. Supply both parts,"
                    + " or set the unit to amplitude, intensity or db.");
        }
        List<ComplexPair> pairs = new ArrayList<>();
        for (int k = 0; k < places.size(); k += 2) {
            ComplexPair pair = of(bands, places.get(k), places.get(k + 1));
            pairs.add(places.size() == 2 ? new ComplexPair("Intensity", pair.i, pair.q) : pair);
        }
        return pairs;
    }

    private static ComplexPair of(List<BandFacts> bands, int i, int q) {
        BandFacts real = bands.get(i);
        BandFacts imaginary = bands.get(q);
        if (!real.size().equals(imaginary.size())) {
            throw new DespeckleException(real.name() + " (" + real.size() + ") and " + imaginary.name() + " ("
                    + imaginary.size() + ") differ in size, so they are not the two parts of one image. Select a true"
                    + " pair.");
        }
        // In SNAP, graphs may refer to Intensity_real.
        String rest = real.name().replaceFirst(real.origin().snap() ? "(?i)^i($|[_ ])" : "(?i)^(i|real)($|[_ ])", "");
        return new ComplexPair(rest.isEmpty() ? "Intensity" : "Intensity_" + rest, i, q);
    }
}
