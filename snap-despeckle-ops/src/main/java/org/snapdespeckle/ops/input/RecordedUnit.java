package org.snapdespeckle.ops.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Product;
import org.snapdespeckle.core.Unit;

/** The unit that a filter took its source to have, as the filtered product's metadata records it. */
public final class RecordedUnit {
    private RecordedUnit() {}

    /** Empty unless one of our filters made the product, and all its bands had one unit. */
    public static Optional<Unit> of(Product filtered) {
        List<String> units = Stream.ofNullable(filtered.getMetadataRoot().getElement("Despeckle"))
                .flatMap(entry -> Arrays.stream(entry.getElements()))
                .map(band -> band.getAttributeString("unit", ""))
                .distinct()
                .toList();
        return Arrays.stream(Unit.values())
                .filter(unit -> units.equals(List.of(unit.id())))
                .findFirst();
    }
}
