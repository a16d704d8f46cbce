package org.snapdespeckle.ops.output;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.MetadataAttribute;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.snapdespeckle.ops.selection.OutputBand;

/** A stack lists each date's bands, and SNAP's operators find a date's matrix or interferogram by these lists. */
final class StackLists {
    private StackLists() {}

    /** Lists each of these bands where its first source was listed, and strikes out what the target lacks. */
    static void update(Product target, List<OutputBand> bands) {
        for (MetadataElement element : target.getMetadataRoot().getElements()) {
            if (!bands.isEmpty() && element.getName().matches("(Slave|Secondary)_Metadata")) {
                Stream.concat(Stream.of(element), Arrays.stream(element.getElements()))
                        .forEach(date -> update(date, target, bands));
            }
        }
    }

    private static void update(MetadataElement date, Product target, List<OutputBand> bands) {
        for (MetadataAttribute attribute : date.getAttributes()) {
            if (attribute.getName().endsWith("_bands")) {
                List<String> listed =
                        List.of(date.getAttributeString(attribute.getName(), "").split(" ", -1));
                Stream<String> made = bands.stream()
                        .filter(band -> listed.contains(band.first().name()))
                        .map(OutputBand::name);
                String names = Stream.concat(
                                made, listed.stream().filter(name -> !name.isEmpty() && target.containsBand(name)))
                        .distinct()
                        .collect(Collectors.joining(" "));
                if (!names.isEmpty()) {
                    date.setAttributeString(attribute.getName(), names);
                }
            }
        }
    }
}
