package org.snapdespeckle.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.snapdespeckle.batch.LocalStorage;
import org.snapdespeckle.batch.Wildcards;
import org.snapdespeckle.io.Failures;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The path of one file or folder. A wildcard may stand for a part of a long name, if just one file matches. */
final class FileName implements ITypeConverter<Path> {
    @Override
    public Path convert(String text) {
        LocalStorage files = new LocalStorage();
        try {
            List<String> matches = Wildcards.isPattern(files, text) ? Wildcards.matches(files, text) : List.of();
            if (matches.size() > 1) {
                throw new TypeConversionException(
                        text + " matches " + matches.size() + " files. Name one of them; only batch takes several.");
            }
            return literal(matches.isEmpty() ? text : matches.get(0));
        } catch (IOException | InvalidPathException unreadable) {
            return literal(text);
        }
    }

    static Path literal(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(Failures.describe(e));
        }
    }
}
