package org.snapdespeckle.core.internal.analysis;

import java.util.List;
import org.snapdespeckle.core.Parameter;

/** Which departures from ideal speckle are looked for and corrected. */
public record Corrections(boolean noiseFloor, boolean localLooks, boolean coarseGrid) {
    public static final Corrections ALL = new Corrections(true, true, true);
    public static final Corrections NONE = new Corrections(false, false, false);

    public static final Parameter NOISE_FLOOR = Parameter.flag("noiseFloor", "Subtracted noise", true)
            .described("Corrects for subtracted noise and coarse quantisation, where they are found.")
            .asAdvanced();
    public static final Parameter LOCAL_LOOKS = Parameter.flag("localLooks", "Changing looks", true)
            .described("Follows looks that change across the scene, unless looks is given.")
            .asAdvanced();
    public static final Parameter COARSE_GRID = Parameter.flag("coarseGrid", "Fine pixels", true)
            .described("Filters on a coarser grid when pixels are finer than the resolution.")
            .asAdvanced();
    public static final List<Parameter> PARAMETERS = List.of(NOISE_FLOOR, LOCAL_LOOKS, COARSE_GRID);
}
