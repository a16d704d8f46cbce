package org.esa.snap.core.gpf;

import java.awt.RenderingHints;
import java.util.Map;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.descriptor.OperatorDescriptor;

public abstract class OperatorSpi {
    protected OperatorSpi(Class<? extends Operator> operatorClass) {}

    protected OperatorSpi(OperatorDescriptor operatorDescriptor) {}

    public native Operator createOperator(
            Map<String, Object> parameters, Map<String, Product> sourceProducts, RenderingHints renderingHints)
            throws OperatorException;

    public final native Class<? extends Operator> getOperatorClass();

    public final native String getOperatorAlias();
}
