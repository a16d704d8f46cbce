package org.snapdespeckle.geotiff;

import java.io.Serializable;
import java.util.List;

/** One entry of a file's or a band's GDAL metadata. The default domain is empty. */
public record Item(String domain, String name, String value) implements Serializable {
    public static Item of(String name, Object value) {
        return new Item("", name, value.toString());
    }

    /** The value of the first item with this name, in any case; empty if there is none. */
    public static String find(List<Item> items, String name) {
        return items.stream()
                .filter(item -> item.name.equalsIgnoreCase(name))
                .map(Item::value)
                .findFirst()
                .orElse("");
    }
}
