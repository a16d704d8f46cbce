package org.snapdespeckle.core.internal.analysis;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * The speckle to filter with, from what was measured, given and stated, and the warnings that go with it.
 *
 * @param speckle of the grid's cells
 * @param ofPixels the speckle of the band's own pixels, for which users give and get the looks
 * @param swell the share of the flat ground's variance that was periodic, and left out
 */
public record LooksDecision(Speckle speckle, Speckle ofPixels, Origin origin, double swell, List<String> warnings)
        implements Serializable {
    /** Where the looks come from. */
    public enum Origin {
        GIVEN,
        ESTIMATED,
        METADATA,
        FALLBACK
    }

    static LooksDecision known(Speckle speckle) {
        return new LooksDecision(speckle, speckle, Origin.GIVEN, 0, List.of());
    }

    /** The obstacle is what is most likely in the way, should the measurement have failed or be unsure. */
    static LooksDecision of(
            Optional<Estimate> estimate, UnaryOperator<Speckle> toPixels, Brief brief, String obstacle) {
        if (estimate.isEmpty()) {
            return assumed(brief, obstacle + " to measure the speckle: assuming ");
        }
        Speckle measured = estimate.get().speckle();
        Speckle ofPixels = toPixels.apply(measured);
        double swell = estimate.get().swell();
        if (brief.looks().isPresent()) {
            double given = brief.looks().getAsDouble();
            return new LooksDecision(
                    measured.withLooks(given * (measured.looks() / ofPixels.looks())),
                    ofPixels.withLooks(given),
                    Origin.GIVEN,
                    swell,
                    List.of());
        }
        String doubt = String.format(
                Locale.ROOT,
                "%s for a sure estimate: %.2f looks were measured on the flattest there is. Give looks if you know"
                        + " them.",
                obstacle,
                ofPixels.looks());
        return new LooksDecision(
                measured, ofPixels, Origin.ESTIMATED, swell, estimate.get().sure() ? List.of() : List.of(doubt));
    }

    private static LooksDecision assumed(Brief brief, String cause) {
        if (brief.looks().isPresent()) {
            return white(brief.looks().getAsDouble(), Origin.GIVEN, cause + "that it is uncorrelated.");
        }
        double nominal = brief.nominalLooks().orElse(0);
        boolean known = nominal >= Parameter.LOOKS.min() && nominal <= Parameter.LOOKS.max();
        String assumed = known ? String.format(Locale.ROOT, "the metadata's %.2f looks", nominal) : "1 look";
        return white(
                known ? nominal : 1,
                known ? Origin.METADATA : Origin.FALLBACK,
                cause + assumed + " and no correlation. Give looks if you know them.");
    }

    private static LooksDecision white(double looks, Origin origin, String warning) {
        Speckle speckle = new Speckle(looks, 0, 0);
        return new LooksDecision(speckle, speckle, origin, 0, List.of(warning));
    }

    /** The factor by which the cells have more looks than the pixels. */
    public double gain() {
        return speckle.looks() / ofPixels.looks();
    }

    /** Whether nobody measured or gave the looks. */
    public boolean isGuessed() {
        return origin == Origin.METADATA || origin == Origin.FALLBACK;
    }
}
