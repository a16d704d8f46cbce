package org.esa.snap.core.gpf.ui;

import org.esa.snap.core.datamodel.Product;

public class SourceProductSelector {
    private SourceProductSelector() {}

    public native Product getSelectedProduct();

    public native void setSelectedProduct(Product product);
}
