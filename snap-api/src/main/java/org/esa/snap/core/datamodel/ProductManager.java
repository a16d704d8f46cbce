package org.esa.snap.core.datamodel;

public class ProductManager {
    public native Product[] getProducts();
}
