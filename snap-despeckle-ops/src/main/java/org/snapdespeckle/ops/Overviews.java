package org.snapdespeckle.ops;

import org.esa.snap.core.datamodel.Product;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.ops.overview.SourceLevels;

/** Reduced images of an input band, for a preview. */
public final class Overviews {
    private Overviews() {}

    /** The band at most {@code side} pixels wide and high. It reads only the coarsest level, as an image view does. */
    public static IntensitySource thumbnail(Product product, InputBand band, int side) {
        return SourceLevels.thumbnail(product, band.source(), side);
    }

    /** Whether the band's levels cost no more than reading a file, or have been computed for an image view. */
    public static boolean areAtHand(Product product, InputBand band) {
        return SourceLevels.areAtHand(product, band.source());
    }
}
