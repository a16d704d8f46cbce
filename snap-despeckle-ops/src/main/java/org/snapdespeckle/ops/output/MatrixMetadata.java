package org.snapdespeckle.ops.output;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.MetadataAttribute;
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
            } else if (element.getName().matches("(Slave|Secondary)_Metadata")) {
                Stream.concat(Stream.of(element), Arrays.stream(element.getElements()))
                        .forEach(date -> updateLists(date, target, elements));
            }
        }
    }

    /** A stack lists each date's bands, and the decompositions find each date's matrix by these lists. */
    private static void updateLists(MetadataElement date, Product target, List<OutputBand> elements) {
        for (MetadataAttribute attribute : date.getAttributes()) {
            if (attribute.getName().endsWith("_bands")) {
                List<String> listed =
                        List.of(date.getAttributeString(attribute.getName(), "").split(" ", -1));
                Stream<String> matrix = elements.stream()
                        .filter(element -> listed.contains(element.first().name()))
                        .map(OutputBand::name);
                String names = Stream.concat(
                                matrix, listed.stream().filter(name -> !name.isEmpty() && target.containsBand(name)))
                        .distinct()
                        .collect(Collectors.joining(" "));
                if (!names.isEmpty()) {
                    date.setAttributeString(attribute.getName(), names);
                }
            }
        }
    }
}
