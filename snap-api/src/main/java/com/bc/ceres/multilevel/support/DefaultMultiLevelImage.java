package com.bc.ceres.multilevel.support;

import com.bc.ceres.multilevel.MultiLevelImage;
import com.bc.ceres.multilevel.MultiLevelModel;
import com.bc.ceres.multilevel.MultiLevelSource;
import java.awt.Shape;
import java.awt.image.RenderedImage;

public class DefaultMultiLevelImage extends MultiLevelImage {
    public DefaultMultiLevelImage(MultiLevelSource source) {}

    public final native MultiLevelModel getModel();

    public final native RenderedImage getImage(int level);

    @Override
    public native Shape getImageShape(int level);

    @Override
    public native void reset();
}
