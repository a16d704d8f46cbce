package org.snapdespeckle.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapdespeckle.batch.LocalStorage;
import org.snapdespeckle.batch.Wildcards;

/**
 * Splits the line that {@code despeckle.cmd} hands over in a variable. As arguments of {@code java.exe}, letters
 * outside the code page would be lost or changed, and {@code "D:\my out\"} would swallow the rest of the line.
 */
final class WindowsArguments {
    static final String VARIABLE = "DESPECKLE_ARGUMENTS";

    private static final Pattern WORD = Pattern.compile("(?:[^ \t\"]++|\"[^\"]*+\"?)++");

    private WindowsArguments() {}

    /** Quotes keep spaces, and a backslash is only a backslash. Wildcards outside quotes are expanded. */
    static String[] split(String line) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            String text = word.group().replace("\"", "");
            words.addAll(text.equals(word.group()) ? expanded(text) : List.of(text));
        }
        return words.toArray(new String[0]);
    }

    /** A pattern without a match stays, for the command to refuse. */
    private static List<String> expanded(String word) {
        LocalStorage files = new LocalStorage();
        try {
            List<String> matches = Wildcards.isPattern(files, word) ? Wildcards.matches(files, word) : List.of();
            return matches.isEmpty() ? List.of(word) : matches;
        } catch (IOException | IllegalArgumentException unreadable) {
            return List.of(word);
        }
    }
}
