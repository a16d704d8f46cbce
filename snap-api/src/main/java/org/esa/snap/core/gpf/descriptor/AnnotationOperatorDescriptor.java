package org.esa.snap.core.gpf.descriptor;

import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;

public class AnnotationOperatorDescriptor implements OperatorDescriptor {
    public AnnotationOperatorDescriptor(Class<? extends Operator> operatorType, OperatorMetadata annotation) {}

    public native String getDescription();

    public native SourceProductDescriptor[] getSourceProductDescriptors();
}
