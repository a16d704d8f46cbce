package org.snapdespeckle.ops;

import java.util.Optional;
import org.snapdespeckle.core.IntensitySource;

/** The coherence that a product has beside an interferogram, for a preview to compare with. */
public final class StoredCoherence {
    private StoredCoherence() {}

    /** Empty if the product has none for the interferogram that begins with this band. */
    public static Optional<IntensitySource> of(SarInput input, InputBand i) {
        return input.source()
                .storedCoherence(i.name())
                .filter(band -> band.bounds().equals(i.bounds()));
    }
}
