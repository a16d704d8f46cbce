package org.snapdespeckle.core.internal.method.nonlocal;

import java.util.List;
import java.util.Locale;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.FilterDesign;
import org.snapdespeckle.core.internal.method.Tuning;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** The controls of the default filter, and its calibration. */
public final class NonlocalDesign implements FilterDesign {
    @Override
    public List<Parameter> parameters() {
        return List.of(Tuning.PRESET, Tuning.STRENGTH);
    }

    @Override
    public BlockFilter learn(Values values, BandSample scene) {
        return forSpeckle(values, scene.speckle());
    }

    /** The filter needs nothing of a scene but its speckle. */
    public static BlockFilter forSpeckle(Values values, Speckle speckle) {
        Preset preset = Preset.valueOf(values.text(Tuning.PRESET).toUpperCase(Locale.ROOT));
        double strength = values.number(Tuning.STRENGTH);
        // Shrinkage is not linear in intensity. What it costs pure speckle is measured once and given back.
        NonlocalFilter trial = NonlocalFilter.of(preset, strength, speckle.isotropic(), 0);
        BandSample.Excerpt flat = BandSample.simulatedFlatGround(speckle);
        Plane filtered = trial.apply(flat.intensity(), flat.certainty());
        double loss = centralPower(flat.intensity(), trial.halo()) / centralPower(filtered, trial.halo());
        return NonlocalFilter.of(preset, strength, speckle, StrictMath.log(loss));
    }

    /** A sum whose weights fall to zero at the halo, so that power moved across its border hardly counts. */
    private static double centralPower(Plane square, int halo) {
        int side = square.width() - 2 * halo;
        double sum = 0;
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                sum += (double) x * (side - x) * y * (side - y) * square.row(y + halo)[x + halo];
            }
        }
        return sum;
    }
}
