package org.snapdespeckle.ui.build;

import com.sun.java.help.search.Indexer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes what comes from {@code docs/} and {@code graphs/}: the module's resources, and the download's manual. */
public final class Resources {
    private Resources() {}

    /** Takes the project's root, the folder of the module's package among the compiled classes, and the manual's. */
    public static void main(String[] args) throws Exception {
        Path root = Path.of(args[0]);
        Path out = Path.of(args[1]).toAbsolutePath();
        Contents contents = Contents.of(root);
        Path help = Folders.fresh(out.resolve("help"), "help.hs", "style.css");
        indexForSearch(help, HelpSetWriter.write(contents, help));
        ManualWriter.write(contents, Folders.fresh(Path.of(args[2]).toAbsolutePath()));
        copyGraphs(root.resolve("graphs"), Folders.fresh(out.resolve("graphs")));
    }

    private static void indexForSearch(Path help, List<String> pages) throws Exception {
        List<String> lines = new ArrayList<>(List.of("IndexRemove " + help + File.separator));
        pages.forEach(page -> lines.add("File " + help + File.separator + page));
        Path configuration = Files.write(Files.createTempFile("help-index", ".txt"), lines);
        try {
            String database = help.resolve("JavaHelpSearch").toString();
            new Indexer().compile(new String[] {"-c", configuration.toString(), "-db", database});
        } finally {
            Files.delete(configuration);
        }
    }

    /** Copies the graphs with a list of their names, since a module cannot list its own resources. */
    private static void copyGraphs(Path graphs, Path out) throws IOException {
        List<String> names = List.of();
        if (Files.isDirectory(graphs)) {
            try (Stream<Path> files = Files.list(graphs)) {
                names = files.map(file -> graphs.relativize(file).toString())
                        .filter(name -> name.endsWith(".xml"))
                        .sorted()
                        .toList();
            }
        }
        for (String name : names) {
            Files.copy(graphs.resolve(name), out.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.writeString(out.resolve("index.txt"), String.join("\n", names));
    }
}
