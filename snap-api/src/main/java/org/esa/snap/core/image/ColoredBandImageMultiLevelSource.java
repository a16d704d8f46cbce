package org.esa.snap.core.image;

import com.bc.ceres.core.ProgressMonitor;
import com.bc.ceres.multilevel.support.AbstractMultiLevelSource;
import org.esa.snap.core.datamodel.RasterDataNode;

public class ColoredBandImageMultiLevelSource extends AbstractMultiLevelSource {
    private ColoredBandImageMultiLevelSource() {}

    public static native ColoredBandImageMultiLevelSource create(RasterDataNode rasterDataNode, ProgressMonitor pm);
}
