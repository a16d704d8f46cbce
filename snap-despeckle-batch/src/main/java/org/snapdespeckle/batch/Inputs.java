package org.snapdespeckle.batch;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.io.Failures;

/** Finds the files that a batch's arguments name, each once. */
final class Inputs {
    private final Storage storage;
    private final String outputFolder;
    private final Outcomes outcomes;
    private final Set<String> seen = new HashSet<>();
    private final List<Input> found = new ArrayList<>();
    private int candidates;

    /** A file, with the path that it should have below the output folder. */
    record Input(String path, String canonical, String relative, Storage.Status status) {}

    private Inputs(Storage storage, String outputFolder, Outcomes outcomes) {
        this.storage = storage;
        this.outputFolder = outputFolder;
        this.outcomes = outcomes;
    }

    /** Folders are searched at any depth, except for hidden names and the (canonical) output folder. */
    static List<Input> find(Storage storage, List<String> arguments, String outputFolder, Outcomes outcomes) {
        Inputs inputs = new Inputs(storage, outputFolder, outcomes);
        arguments.forEach(argument -> inputs.visit(argument, ""));
        return inputs.found;
    }

    /** The relative path is empty for an argument itself. */
    private void visit(String path, String relative) {
        try {
            boolean argument = relative.isEmpty();
            if (argument && Wildcards.isPattern(storage, path)) {
                visitMatches(path);
                return;
            }
            boolean wanted = argument || relative.matches("(?is).*\\.tiff?");
            Optional<Storage.Status> status = storage.status(path);
            if (status.isPresent() && status.get().folder()) {
                visitFolder(path, relative);
            } else if (wanted) {
                candidates++;
                Storage.Status file = status.orElseThrow(() -> new NoSuchFileException(path));
                String canonical = storage.canonical(path);
                if (seen.add(canonical)) {
                    found.add(new Input(path, canonical, argument ? storage.name(path) : relative, file));
                }
            }
        } catch (IOException e) {
            outcomes.failed(path, Failures.reading(path, e));
        } catch (DespeckleException | InvalidPathException e) {
            outcomes.failed(path, e);
        } catch (IllegalArgumentException e) {
            outcomes.failed(path, new DespeckleException("is not a valid path: " + e.getMessage(), e));
        }
    }

    /** Each match counts as an argument, as it would after a shell's expansion. */
    private void visitMatches(String pattern) throws IOException {
        List<String> matches = Wildcards.matches(storage, pattern);
        if (matches.isEmpty()) {
            throw new DespeckleException("matches no file or folder");
        }
        matches.forEach(match -> visit(match, ""));
    }

    private void visitFolder(String path, String relative) throws IOException {
        String canonical = storage.canonical(path);
        if (canonical.equals(outputFolder) && relative.isEmpty()) {
            throw new DespeckleException("is the output folder too; choose another --output-dir");
        }
        if (canonical.equals(outputFolder)) {
            return;
        }
        if (!seen.add(canonical)) {
            // Named twice, or reached through a link: its files have been counted.
            candidates++;
            return;
        }
        int before = candidates;
        for (String name : storage.list(path).stream().sorted().toList()) {
            if (!name.startsWith(".")) {
                visit(storage.child(path, name), relative.isEmpty() ? name : relative + "/" + name);
            }
        }
        if (relative.isEmpty() && candidates == before) {
            throw new DespeckleException("holds no .tif or .tiff file");
        }
    }
}
