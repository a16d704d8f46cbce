package org.snapdespeckle.ops.output;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.esa.snap.core.datamodel.MetadataElement;

/**
 * An operator's entry in its target's metadata.
 *
 * <p>The operators downstream copy the metadata when they are initialised, before any pixel has been measured. So that
 * the measurements still reach the written file, each copy of the entry receives what is written later.
 */
public final class Report {
    private final String name;
    private final List<Consumer<MetadataElement>> writings = new ArrayList<>();
    private final List<Entry> entries = new CopyOnWriteArrayList<>();

    public Report(String name) {
        this.name = name;
    }

    /** Adds the entry to a product's metadata, numbered if an earlier operator has left one. */
    void addTo(MetadataElement root) {
        String free = name;
        for (int number = 2; root.containsElement(free); number++) {
            free = name + "_" + number;
        }
        root.addElement(newEntry(free));
    }

    /** Writes into the entry and into its copies, present and future. */
    public synchronized void write(Consumer<MetadataElement> writing) {
        writings.add(writing);
        entries.forEach(writing);
    }

    /** The element with this name, which is added if it is missing. */
    public static MetadataElement child(MetadataElement parent, String name) {
        if (!parent.containsElement(name)) {
            parent.addElement(new MetadataElement(name));
        }
        return parent.getElement(name);
    }

    private synchronized Entry newEntry(String entryName) {
        Entry entry = new Entry(entryName);
        writings.forEach(writing -> writing.accept(entry));
        entries.add(entry);
        return entry;
    }

    private final class Entry extends MetadataElement {
        Entry(String entryName) {
            super(entryName);
        }

        @Override
        public MetadataElement createDeepClone() {
            return newEntry(getName());
        }

        @Override
        public void dispose() {
            entries.remove(this);
            super.dispose();
        }
    }
}
