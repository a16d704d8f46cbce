package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.method.variational.DataTerm;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;

/** A data term plus {@code slope w}, for a slope that its owner changes between iterations. Not thread-safe. */
final class Tilted implements DataTerm {
    private final DataTerm term;
    private final float[] shifted;
    private Plane slope;

    /** Starts level, for images of this one's size. */
    Tilted(DataTerm term, Plane like) {
        this.term = term;
        shifted = new float[like.width()];
        slope = like.blank();
    }

    Plane slope() {
        return slope;
    }

    void tilt(Plane newSlope) {
        slope = newSlope;
    }

    @Override
    public void approach(int y, float[] target, float[] w) {
        Rows.scale(-1 / PENALTY, slope.row(y), shifted);
        Rows.add(target, shifted, shifted);
        term.approach(y, shifted, w);
    }
}
