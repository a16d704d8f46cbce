package org.snapdespeckle.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.function.Supplier;
import org.snapdespeckle.core.DespeckleException;

/** Turns what went wrong into a sentence that names the file. */
public final class Failures {
    private Failures() {}

    public static DespeckleException reading(Object file, IOException cause) {
        return new DespeckleException(file + ": cannot be read: " + reason(cause), cause);
    }

    public static DespeckleException writing(Object file, IOException cause) {
        return new DespeckleException(file + ": cannot be written: " + reason(cause), cause);
    }

    /** Runs an action, and puts the file's name before a refusal that lacks it. */
    public static <T> T naming(String file, Supplier<T> action) {
        try {
            return action.get();
        } catch (DespeckleException e) {
            throw named(file, e);
        }
    }

    /** Makes something of an open file. */
    @FunctionalInterface
    public interface Opener<T> {
        T open() throws IOException;
    }

    /** Runs what is to take over a source. If that fails, the source is closed and the refusal names it. */
    public static <T> T opening(ByteSource source, Opener<T> opener) {
        try {
            return naming(source.name(), () -> {
                try {
                    return opener.open();
                } catch (IOException e) {
                    throw reading(source.name(), e);
                }
            });
        } catch (RuntimeException | Error refusal) {
            try {
                source.close();
            } catch (IOException e) {
                refusal.addSuppressed(e);
            }
            throw refusal;
        }
    }

    /** A failure whose message begins with the file's name. */
    public static DespeckleException named(String file, Throwable failure) {
        String message = describe(failure);
        return new DespeckleException(message.startsWith(file + ":") ? message : file + ": " + message, failure);
    }

    /** One line for the user, whatever was thrown. */
    public static String describe(Throwable failure) {
        if (failure instanceof DespeckleException) {
            return Objects.requireNonNullElse(failure.getMessage(), "");
        }
        if (failure instanceof OutOfMemoryError) {
            return "Out of memory in a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB. Give more, as in JAVA_OPTS=-Xmx2g, or lower --threads or --tile-size.";
        }
        if (failure instanceof InvalidPathException name) {
            return name.getInput() + ": " + whyInvalid(name);
        }
        return "Unexpected failure: " + failure + ". Set DESPECKLE_DEBUG=1 to see where.";
    }

    private static String whyInvalid(InvalidPathException refusal) {
        String name = refusal.getInput();
        if (name.contains("\"")) {
            return "a name cannot hold a quotation mark. Leave out any backslash before a closing one.";
        }
        if (name.contains("*")) {
            return "no file matches this name, and a new name cannot hold a *.";
        }
        if (name.contains("?")) {
            return "no file matches this name, and a new name cannot hold a ?. If Windows has put the ? in place of a"
                    + " letter, start the program with despeckle.cmd, which keeps all letters.";
        }
        if (name.contains("\uFFFD")) {
            return "the locale lacks letters of this name. Set LC_ALL=C.UTF-8.";
        }
        return "is not a valid name: " + refusal.getReason();
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is in the way";
        }
        if (cause instanceof EOFException) {
            return "its data end too soon, so it is cut short or damaged";
        }
        String reason = cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, cause.getClass().getSimpleName());
    }
}
