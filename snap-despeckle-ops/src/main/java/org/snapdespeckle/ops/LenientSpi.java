package org.snapdespeckle.ops;

import java.awt.RenderingHints;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorSpi;
import org.jspecify.annotations.Nullable;

/**
 * Takes a number of any Java type for any numeric parameter. GPF parses text, but refuses a Long for an Integer or an
 * Integer for a Double, and callers from Python do not choose which they send.
 */
abstract class LenientSpi extends OperatorSpi {
    LenientSpi(Class<? extends Operator> operatorClass) {
        super(GptHelp.descriptor(operatorClass));
    }

    @Override
    public final Operator createOperator(
            Map<String, Object> parameters, Map<String, Product> sourceProducts, @Nullable RenderingHints hints) {
        Operator operator = super.createOperator(numbersAsText(parameters), sourceProducts, hints);
        // Graphs make their nodes with the method that has no arguments.
        if (operator instanceof SarOperator sar) {
            sar.setOutsideGraph();
        }
        return operator;
    }

    private static Map<String, Object> numbersAsText(Map<String, Object> parameters) {
        Map<String, Object> text = new HashMap<>(parameters);
        text.replaceAll((name, value) -> value instanceof Number number && Double.isFinite(number.doubleValue())
                ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
                : value);
        return text;
    }
}
