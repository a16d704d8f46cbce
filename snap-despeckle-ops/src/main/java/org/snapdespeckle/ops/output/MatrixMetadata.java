package org.snapdespeckle.ops.output;

import java.util.List;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.snapdespeckle.ops.input.ProductFacts;
import org.snapdespeckle.ops.selection.OutputBand;

/** Marks a product of matrices as SNAP's polarimetric operators do. Like them, it leaves the sample type alone. */
final class MatrixMetadata {

    private MatrixMetadata() {}

    static void update(Product target, List<OutputBand> elements) {
        if (elements.isEmpty()) {
            return;
        }
        for (MetadataElement element : target.getMetadataRoot().getElements()) {
            if (element.getName().equals(ProductFacts.ABSTRACTED_METADATA)) {
                element.setAttributeInt("polsar_data", 1);
            }
        }
        StackLists.update(target, elements);
    }
}
