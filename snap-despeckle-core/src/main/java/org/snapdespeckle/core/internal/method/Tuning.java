package org.snapdespeckle.core.internal.method;

import org.snapdespeckle.core.Parameter;

/** The controls that the filters without tuning share. */
public final class Tuning {
    public static final Parameter PRESET = Parameter.choice("preset", "Preset", "balanced", "fast", "balanced", "best")
            .described("Trades time for quality.");
    public static final Parameter STRENGTH = Parameter.number("strength", "Strength", "1", 0.25, 4)
            .described("Scales the noise level that the filter assumes: above 1 is smoother, below 1 keeps more"
                    + " texture.");

    private Tuning() {}
}
