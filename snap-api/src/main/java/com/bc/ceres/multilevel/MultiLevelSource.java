package com.bc.ceres.multilevel;

import java.awt.Shape;
import java.awt.image.RenderedImage;

public interface MultiLevelSource {
    RenderedImage getImage(int level);

    MultiLevelModel getModel();

    Shape getImageShape(int level);

    void reset();
}
