package com.bc.ceres.multilevel.support;

import com.bc.ceres.multilevel.MultiLevelModel;
import com.bc.ceres.multilevel.MultiLevelSource;
import java.awt.Shape;
import java.awt.image.RenderedImage;

public abstract class AbstractMultiLevelSource implements MultiLevelSource {
    public native MultiLevelModel getModel();

    @Override
    public native Shape getImageShape(int level);

    @Override
    public native void reset();

    @Override
    public native RenderedImage getImage(int level);
}
