package org.snapdespeckle.core.internal.method.baseline;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** The values of the parameter {@code filter}. */
public enum Baseline {
    LEE("Lee's filter of local statistics, 7 x 7"),
    PPB("Iterative probabilistic patch-based filter"),
    SRAD("Speckle-reducing anisotropic diffusion"),
    PERONA_MALIK("Perona and Malik's diffusion"),
    CED("Coherence-enhancing diffusion"),
    MIDAL("Total variation of log intensity"),
    AA("Aubert and Aujol's total variation"),
    SO("Shi and Osher's inverse scale space"),
    TVH("Total variation with the Hessian"),
    H_PO("Homomorphic patch ordering");

    private final String summary;

    Baseline(String summary) {
        this.summary = summary;
    }

    public static Optional<Baseline> of(String id) {
        return Arrays.stream(values())
                .filter(baseline -> baseline.id().equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    /** The name that users write. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What the filter is, in one line. */
    public String summary() {
        return summary;
    }

    BlockFilter learn(BandSample scene) {
        Speckle speckle = scene.speckle();
        return switch (this) {
            case LEE -> new Lee(speckle.looks());
            case PPB -> new Ppb(speckle.looks());
            case SRAD -> Srad.learn(speckle);
            case PERONA_MALIK -> PeronaMalik.learn(scene);
            case CED -> Ced.learn(scene);
            case MIDAL -> Midal.of(speckle.looks());
            case AA -> AubertAujol.of(speckle);
            case SO -> ShiOsher.of(speckle.looks());
            case TVH -> Tvh.of(speckle);
            case H_PO -> HomomorphicOrdering.learn(speckle);
        };
    }
}
