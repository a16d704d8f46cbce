package org.snapdespeckle.core.internal.stage;

import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.MirrorFill;
import org.snapdespeckle.core.internal.raster.Plane;

/** Shows the filter the mirror image of the ground beside a gap. */
public record GapFill() implements Stage {
    @Override
    public Window forward(Window window) {
        if (!window.mask().has(Mask.Kind.GAP)) {
            return window;
        }
        Plane filled = window.values().copy();
        MirrorFill.apply(filled, window.mask().certainty(), MirrorFill.GLIDE);
        return window.with(filled);
    }
}
