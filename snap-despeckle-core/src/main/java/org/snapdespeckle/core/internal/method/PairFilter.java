package org.snapdespeckle.core.internal.method;

import java.io.Serializable;
import java.util.List;
import org.snapdespeckle.core.internal.raster.Plane;

/** A method prepared for two co-registered bands whose speckle is independent. */
public interface PairFilter extends Serializable {
    /** Estimates both bands in one window, under the terms of {@link BlockFilter#apply}. */
    List<Plane> together(Plane first, Plane second);
}
