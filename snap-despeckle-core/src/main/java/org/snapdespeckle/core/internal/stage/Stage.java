package org.snapdespeckle.core.internal.stage;

import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.Plane;

/** A step before the filter, and its counterpart after it. Both keep the window's size. */
public interface Stage {
    /** Does nothing. */
    Stage NONE = new Stage() {};

    /** Returns the window with other values, and may mark pixels in its mask. Its own values stay as they are. */
    default Window forward(Window window) {
        return window;
    }

    /**
     * Takes an estimate of what {@link #forward} returned back to an estimate of what it was given.
     *
     * @param estimate positive and finite, also in gaps; at a target, that of its background. It may be overwritten.
     */
    default Plane inverse(Window window, Plane estimate) {
        return estimate;
    }
}
