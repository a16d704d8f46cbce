package org.snapdespeckle.ui.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folders that the build fills. */
final class Folders {
    private Folders() {}

    /** The path of a file to write, after making its folder. */
    static Path place(Path folder, String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        return file;
    }

    /** Makes a folder, or empties it of an earlier build's files, so that a page that was removed is not shipped. */
    static Path fresh(Path folder, String... kept) throws IOException {
        List<Path> found;
        try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
            found = files.toList();
        }
        // A folder is found before what it holds, and the first is the one to keep.
        for (int k = found.size() - 1; k > 0; k--) {
            if (!List.of(kept).contains(folder.relativize(found.get(k)).toString())) {
                Files.delete(found.get(k));
            }
        }
        return folder;
    }
}
