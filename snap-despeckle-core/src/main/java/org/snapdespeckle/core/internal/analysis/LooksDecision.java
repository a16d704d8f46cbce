package org.snapdespeckle.core.internal.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** The speckle to filter with, from what was measured, given and stated, and the warnings that go with it. */
record LooksDecision(Speckle speckle, SpeckleStatistics.Origin origin, List<String> warnings) {
    /** What is most likely in the way when a measurement fails or is unsure. */
    enum Obstacle {
        TEXTURE("Too little flat ground"),
        SATURATION("Many pixels are saturated, which leaves too little flat ground"),
        FINE_PIXELS("The pixels are finer than the resolution and coarseGrid is off, which leaves too little");

        private final String words;

        Obstacle(String words) {
            this.words = words;
        }

        static Obstacle of(boolean tooFine, float saturation) {
            return tooFine ? FINE_PIXELS : Float.isFinite(saturation) ? SATURATION : TEXTURE;
        }
    }

    /** The gain is the factor by which the grid's cells have more looks than the band's pixels. */
    static LooksDecision of(Optional<Estimate> estimate, double gain, BandAnalysis.Brief brief, Obstacle obstacle) {
        OptionalDouble given = brief.looks();
        if (estimate.isEmpty()) {
            return assumed(given, brief.nominalLooks(), obstacle.words + " to measure the speckle: assuming ");
        }
        Speckle measured = estimate.get().speckle();
        if (given.isPresent()) {
            Speckle speckle = new Speckle(given.getAsDouble() * gain, measured.correlationX(), measured.correlationY());
            return new LooksDecision(speckle, SpeckleStatistics.Origin.GIVEN, List.of());
        }
        String doubt = String.format(
                Locale.ROOT,
                "%s for a sure estimate: %.2f looks were measured on the flattest there is. Give looks if you know"
                        + " them.",
                obstacle.words,
                measured.looks() / gain);
        return new LooksDecision(
                measured, SpeckleStatistics.Origin.ESTIMATED, estimate.get().sure() ? List.of() : List.of(doubt));
    }

    private static LooksDecision assumed(OptionalDouble given, OptionalDouble nominalLooks, String cause) {
        if (given.isPresent()) {
            return new LooksDecision(
                    new Speckle(given.getAsDouble(), 0, 0),
                    SpeckleStatistics.Origin.GIVEN,
                    List.of(cause + "that it is uncorrelated."));
        }
        double nominal = nominalLooks.orElse(0);
        boolean known = nominal >= Parameter.LOOKS.min() && nominal <= Parameter.LOOKS.max();
        String assumed = known ? String.format(Locale.ROOT, "the metadata's %.2f looks", nominal) : "1 look";
        return new LooksDecision(
                new Speckle(known ? nominal : 1, 0, 0),
                known ? SpeckleStatistics.Origin.METADATA : SpeckleStatistics.Origin.FALLBACK,
                List.of(cause + assumed + " and no correlation. Give looks if you know them."));
    }
}
