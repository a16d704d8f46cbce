package org.esa.snap.core.gpf.descriptor;

public interface SourceProductDescriptor {
    boolean isOptional();
}
