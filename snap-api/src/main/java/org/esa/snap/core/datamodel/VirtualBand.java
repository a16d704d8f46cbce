package org.esa.snap.core.datamodel;

import java.awt.image.RenderedImage;

public class VirtualBand extends Band {
    public VirtualBand(String name, int dataType, int width, int height, String expression) {
        super(name, dataType, width, height);
    }

    public native String getExpression();

    protected native RenderedImage createSourceImage();
}
