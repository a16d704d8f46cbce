package org.snapdespeckle.batch;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Expands {@code *} and {@code ?} where no shell has: in quotes, in a list of arguments, and on Windows. */
public final class Wildcards {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    /** Folders without a wildcard, the first name with one, and the rest. Windows' long paths start with one. */
    private static final Pattern PARTS =
            Pattern.compile("(?s)((?:[%1$s]{2}\\?[%1$s])?+(?:[^*?]*[%1$s])?)([^%1$s*?]*[*?][^%1$s]*)[%1$s]*(.*)"
                    .formatted(WINDOWS ? "/\\\\" : "/"));

    private Wildcards() {}

    /** Whether a path has a wildcard, and is not itself the name of a file. */
    public static boolean isPattern(Storage storage, String path) throws IOException {
        try {
            return PARTS.matcher(path).matches() && storage.status(path).isEmpty();
        } catch (IllegalArgumentException forbiddenInAName) {
            return true;
        }
    }

    /** The paths that match, in order. As in a shell, a wildcard stands for neither a separator nor a leading dot. */
    public static List<String> matches(Storage storage, String pattern) throws IOException {
        return below(storage, "", pattern);
    }

    private static List<String> below(Storage storage, String start, String pattern) throws IOException {
        Matcher parts = PARTS.matcher(pattern);
        if (!parts.matches()) {
            String path = joined(storage, start, pattern);
            return storage.status(path).isPresent() ? List.of(path) : List.of();
        }
        String folder = joined(storage, start, parts.group(1));
        String listed = folder.isEmpty() ? "." : folder;
        List<String> found = new ArrayList<>();
        if (isFolder(storage, listed)) {
            Pattern wanted = regex(parts.group(2));
            for (String name : storage.list(listed).stream().sorted().toList()) {
                if (wanted.matcher(name).matches()) {
                    String path = joined(storage, folder, name);
                    if (parts.end(2) == pattern.length() || isFolder(storage, path)) {
                        found.addAll(below(storage, path, parts.group(3)));
                    }
                }
            }
        }
        return found;
    }

    private static boolean isFolder(Storage storage, String path) throws IOException {
        return storage.status(path).filter(Storage.Status::folder).isPresent();
    }

    private static String joined(Storage storage, String folder, String relative) {
        return folder.isEmpty() || relative.isEmpty() ? folder + relative : storage.child(folder, relative);
    }

    private static Pattern regex(String name) {
        String regex = name.replaceAll("\\*+", "*")
                .codePoints()
                .mapToObj(code -> code == '*' ? ".*" : code == '?' ? "." : Pattern.quote(Character.toString(code)))
                .collect(Collectors.joining("", name.startsWith(".") ? "" : "(?!\\.)", ""));
        return Pattern.compile((WINDOWS ? "(?siu)" : "(?s)") + regex);
    }
}
