package org.snapdespeckle.ops.output;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.esa.snap.core.datamodel.MetadataAttribute;
import org.esa.snap.core.datamodel.MetadataElement;
import org.snapdespeckle.ops.input.ProductFacts;
import org.snapdespeckle.ops.selection.OutputBand;

/** Keeps a product's metadata true after i and q bands have become intensity. */
final class DetectedMetadata {
    private DetectedMetadata() {}

    static void update(MetadataElement root, List<OutputBand> pairs) {
        if (pairs.isEmpty()) {
            return;
        }
        for (MetadataElement element : root.getElements()) {
            if (element.getName().equals(ProductFacts.ABSTRACTED_METADATA)) {
                element.setAttributeString("SAMPLE_TYPE", "DETECTED");
            } else if (element.getName().matches("(Slave|Secondary)_Metadata")) {
                updateStack(element, pairs);
                Arrays.stream(element.getElements()).forEach(date -> updateStack(date, pairs));
            }
        }
    }

    /** A stack lists each date's bands, as in Master_bands, and Stack-Split goes by these lists. */
    private static void updateStack(MetadataElement element, List<OutputBand> pairs) {
        for (MetadataAttribute attribute : element.getAttributes()) {
            String name = attribute.getName();
            if (name.endsWith("_bands") && !element.getAttributeString(name, "").isBlank()) {
                element.setAttributeString(name, renamed(element.getAttributeString(name, ""), pairs));
            } else if (name.equals("SAMPLE_TYPE")) {
                element.setAttributeString(name, "DETECTED");
            }
        }
    }

    private static String renamed(String names, List<OutputBand> pairs) {
        return Arrays.stream(names.split(" ", -1))
                .map(name -> pairs.stream()
                        .filter(pair -> pair.sources().stream()
                                .anyMatch(part -> part.name().equals(name)))
                        .map(OutputBand::name)
                        .findFirst()
                        .orElse(name))
                .distinct()
                .collect(Collectors.joining(" "));
    }
}
