package org.snapdespeckle.core.internal.method.baseline;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** The values of the parameter {@code filter}. */
public enum Baseline {
    LEE("Lee's filter of local statistics"),
    PPB("Iterative probabilistic patch-based filter"),
    SRAD("Speckle-reducing anisotropic diffusion"),
    PERONA_MALIK("Perona and Malik's diffusion"),
    CED("Coherence-enhancing diffusion"),
    MIDAL("Total variation of log intensity"),
    AA("Aubert and Aujol's total variation"),
    SO("Shi and Osher's inverse scale space"),
    TVH("Total variation with the Hessian"),
    H_PO("Homomorphic patch ordering"),
    BOXCAR("The mean of a window"),
    MEDIAN("The median of a window"),
    KUAN("Kuan's linear estimate of least square error"),
    FROST("Frost's mean with exponential weights"),
    GAMMA_MAP("The likeliest value of gamma-distributed ground"),
    REFINED_LEE("Lee's filter in windows that follow edges"),
    LEE_SIGMA("Lee's improved sigma filter, which is SNAP's default");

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

    /** The radius is that of the window, for the filters that have one. */
    BlockFilter learn(BandSample scene, int radius) {
        Speckle speckle = scene.speckle();
        return switch (this) {
            case LEE -> new Lee(radius, speckle.looks());
            case PPB -> new Ppb(speckle.looks());
            case SRAD -> Srad.learn(speckle);
            case PERONA_MALIK -> PeronaMalik.learn(scene);
            case CED -> Ced.learn(scene);
            case MIDAL -> Midal.of(speckle.looks());
            case AA -> AubertAujol.of(speckle);
            case SO -> ShiOsher.of(speckle.looks());
            case TVH -> Tvh.of(speckle);
            case H_PO -> HomomorphicOrdering.learn(speckle);
            case BOXCAR -> new Boxcar(radius);
            case MEDIAN -> new PlainMedian(radius);
            case KUAN -> new Kuan(radius, speckle.looks());
            case FROST -> new Frost(radius);
            case GAMMA_MAP -> new GammaMap(radius, speckle.looks());
            case REFINED_LEE -> new RefinedLee(radius, speckle.looks());
            case LEE_SIGMA -> LeeSigma.learn(radius, scene);
        };
    }
}
