package org.snapdespeckle.core.internal.group.series;

import java.io.Serializable;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.pipeline.Channel;
import org.snapdespeckle.core.internal.pipeline.Pipeline;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * What was learnt of one date.
 *
 * @param level its brightness in units of its median; divided by it, the dates are alike where nothing changed
 */
record Date(Channel channel, float level) implements Serializable {
    Speckle speckle() {
        return channel.analysis().speckle();
    }

    /** Some cells on the scale that the dates share; NaN in gaps and at targets, which stay on their date. */
    Plane read(IntensitySource band, Region cells) {
        Window window = Pipeline.prepared(channel.analysis(), band, cells);
        Plane out = window.values().blank();
        for (int y = 0; y < out.height(); y++) {
            Rows.scale(1 / level, window.values().row(y), out.row(y));
        }
        window.mask().forEachKept((x, y) -> out.row(y)[x] = Float.NaN);
        return out;
    }
}
