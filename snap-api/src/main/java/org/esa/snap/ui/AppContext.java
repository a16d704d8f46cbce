package org.esa.snap.ui;

import org.esa.snap.core.datamodel.ProductManager;
import org.esa.snap.ui.product.ProductSceneView;

public interface AppContext {
    ProductSceneView getSelectedProductSceneView();

    ProductManager getProductManager();
}
