package org.snapdespeckle.core.internal.method;

import java.io.Serializable;
import java.util.List;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.stage.RadiometricCorrection;

/** A method prepared for one band. It is immutable, deterministic, and called from many threads at once. */
public interface BlockFilter extends Serializable {
    /** The width of the margin of a window in which the result may be wrong. */
    int halo();

    /** Over how many pixels neighbouring blocks are cross-faded; for methods that no halo makes agree. */
    default int overlap() {
        return 0;
    }

    /** Sentences for the user, when the method does not suit the band. */
    default List<String> warnings() {
        return List.of();
    }

    /** How the engine restores local power after the filter. */
    RadiometricCorrection restoration();

    /**
     * Estimates the reflectivity in a window, which is wider and higher than two halos.
     *
     * @param intensity positive and finite, scaled so that the scene's median is 1, with gaps filled by mirroring and
     *     isolated strong scatterers taken out; not to be changed
     * @param certainty 1 where the pixel was measured, 0 where it was filled; not to be changed
     * @return a positive, finite image of the same size
     */
    Plane apply(Plane intensity, Plane certainty);
}
