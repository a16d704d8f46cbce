package org.snapdespeckle.core.internal.stage;

import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.CellMap;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.PowerLaw;

/**
 * Gives speckle of any looks the spread of one number of looks, by a {@link PowerLaw} that changes from place to place.
 *
 * @param exponent in each pixel of the window, like the logarithm of the scale
 */
public record LooksEqualiser(Plane exponent, Plane logScale) implements Stage {
    /** For a region, from the looks around it. */
    public static LooksEqualiser of(CellMap looks, Region region, double wanted) {
        return new LooksEqualiser(
                looks.map(own -> PowerLaw.between(own, wanted).exponent()).over(region),
                looks.map(own -> PowerLaw.between(own, wanted).logScale()).over(region));
    }

    @Override
    public Window forward(Window window) {
        return window.with(
                window.values().log(0).times(exponent).plus(1, logScale).exp(0));
    }

    @Override
    public Plane inverse(Window window, Plane estimate) {
        return estimate.log(0).dividedBy(exponent).exp(0);
    }
}
