package org.snapdespeckle.cli.install;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapdespeckle.io.Digests;
import org.snapdespeckle.io.Failures;
import org.snapdespeckle.io.HeldFiles;
import org.snapdespeckle.io.OutputFile;

/**
 * The plugin's place in one user's SNAP. Module files are ours by their names. A graph is ours while it is as it was
 * installed, which a list of digests beside the graphs tells.
 *
 * @param clusters the NetBeans user folder that the Desktop loads, and the one that gpt scans if that is another
 */
public record Installation(Path userFolder, List<Path> clusters) {
    /** In a user folder that SNAP is told of. */
    public static Installation in(Path userFolder) {
        return new Installation(userFolder, List.of(userFolder.resolve("system")));
    }

    /**
     * On Windows the Desktop keeps plugins in the roaming folder, which may have been moved, while gpt looks where that
     * usually is.
     */
    public static Installation onWindows(Path home, Optional<Path> roaming) {
        Path usual = home.resolve("AppData").resolve("Roaming");
        return new Installation(
                home.resolve(".snap"),
                Stream.of(roaming.orElse(usual), usual)
                        .map(folder -> folder.resolve("SNAP").normalize())
                        .distinct()
                        .toList());
    }

    /** The clusters, for a message. */
    public String places() {
        return clusters.stream().map(Path::toString).collect(Collectors.joining(" and "));
    }

    public Path graphs() {
        return userFolder.resolve("graphs").resolve("Despeckle");
    }

    public boolean isPresent() {
        return !moduleFiles().isEmpty();
    }

    /** Installs, then removes what only an earlier release had. Returns sentences on files that were left alone. */
    public List<String> install(Plugin plugin) {
        requireFree();
        Set<Path> current = new HashSet<>();
        for (Path cluster : clusters) {
            plugin.modules().forEach((path, content) -> {
                OutputFile.replace(cluster.resolve(path), content);
                current.add(cluster.resolve(path));
            });
        }
        moduleFiles().stream().filter(file -> !current.contains(file)).forEach(Installation::delete);
        List<String> notices = removeGraphs(plugin.graphs());
        plugin.graphs().forEach((name, content) -> {
            if (!Files.exists(graphs().resolve(name))) {
                OutputFile.replace(graphs().resolve(name), content);
            }
        });
        String list = plugin.graphs().entrySet().stream()
                .map(graph -> line(graph.getKey(), graph.getValue()) + "\n")
                .collect(Collectors.joining());
        OutputFile.replace(graphList(), list.getBytes(StandardCharsets.UTF_8));
        return notices;
    }

    /** Returns sentences on files that were left alone. */
    public List<String> uninstall() {
        requireFree();
        moduleFiles().forEach(Installation::delete);
        List<String> notices = removeGraphs(Map.of());
        delete(graphList());
        if (Files.isDirectory(graphs()) && Plugin.list(graphs(), "(?s).*").isEmpty()) {
            delete(graphs());
        }
        return notices;
    }

    /** Refuses before anything is changed, so that SNAP is never left with half a plugin. */
    private void requireFree() {
        List<Path> files = new ArrayList<>(moduleFiles());
        files.addAll(unchangedGraphs(Map.of()));
        files.add(graphList());
        for (Path file : files) {
            if (Files.exists(file) && !Files.isWritable(file.toAbsolutePath().resolveSibling(""))) {
                throw Failures.writing(file, new AccessDeniedException(file.toString()));
            }
            HeldFiles.requireFree(file);
        }
    }

    private List<Path> moduleFiles() {
        return clusters.stream()
                .flatMap(cluster -> Plugin.MODULE_FOLDERS.stream().map(cluster::resolve))
                .flatMap(folder -> Plugin.list(folder, Plugin.PREFIX + ".*").stream())
                .toList();
    }

    private List<String> removeGraphs(Map<String, byte[]> coming) {
        unchangedGraphs(coming).forEach(Installation::delete);
        return Plugin.list(graphs(), ".*\\.xml").stream()
                .map(graph -> "Kept " + graph + ", which install did not write or which has been changed.")
                .toList();
    }

    /** The graphs that are as they were installed, or as they are about to be. */
    private List<Path> unchangedGraphs(Map<String, byte[]> coming) {
        List<String> ours = new ArrayList<>();
        if (Files.exists(graphList())) {
            new String(Plugin.bytes(graphList()), StandardCharsets.UTF_8)
                    .lines()
                    .forEach(ours::add);
        }
        coming.forEach((name, content) -> ours.add(line(name, content)));
        return Plugin.list(graphs(), ".*\\.xml").stream()
                .filter(graph -> ours.contains(line(String.valueOf(graph.getFileName()), Plugin.bytes(graph))))
                .toList();
    }

    private Path graphList() {
        return clusters.get(0).resolve("snap-despeckle-graphs.txt");
    }

    private static String line(String name, byte[] content) {
        return Digests.of(content) + " " + name;
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw Failures.writing(file, e);
        }
    }
}
