package org.esa.snap.core.datamodel;

import com.bc.ceres.core.ProgressMonitor;
import com.bc.ceres.multilevel.MultiLevelImage;
import com.bc.ceres.multilevel.MultiLevelModel;
import java.awt.image.RenderedImage;

public abstract class RasterDataNode extends DataNode {
    public abstract int getRasterWidth();

    public abstract int getRasterHeight();

    public native GeoCoding getGeoCoding();

    public native boolean hasGeoCoding();

    public final native boolean isScalingApplied();

    public final native double scale(double v);

    public native boolean isNoDataValueUsed();

    public native void setNoDataValueUsed(boolean noDataValueUsed);

    public native double getNoDataValue();

    public native void setNoDataValue(double noDataValue);

    public native double getGeophysicalNoDataValue();

    public native String getValidPixelExpression();

    public native void setValidPixelExpression(String validPixelExpression);

    public native MultiLevelImage getSourceImage();

    public native void setSourceImage(RenderedImage sourceImage);

    public native MultiLevelModel createMultiLevelModel();

    public native boolean isStxSet();

    public native Stx getStx();

    public native Stx getStx(boolean accurate, ProgressMonitor pm);

    public native void setStx(Stx stx);

    public final native double getScalingFactor();

    public final native void setScalingFactor(double scalingFactor);

    public final native double getScalingOffset();

    public final native void setScalingOffset(double scalingOffset);

    public final native boolean isLog10Scaled();

    public final native void setLog10Scaled(boolean log10Scaled);

    public native MultiLevelImage getValidMaskImage();
}
