package org.snapdespeckle.io;

import com.sun.nio.file.ExtendedOpenOption;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.snapdespeckle.core.DespeckleException;

/** Windows neither replaces nor removes a file that a program holds open. This finds out before the work is done. */
public final class HeldFiles {
    /** A virus scanner holds a new file for a moment. */
    private static final int TRIES = 5;

    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(200);

    private HeldFiles() {}

    /** Refuses a file that exists and cannot be replaced or removed now. The file is not changed. */
    public static void requireFree(Path file) {
        if (File.separatorChar != '\\') {
            return;
        }
        for (int tries = 1; isHeld(file); tries++) {
            if (tries == TRIES) {
                throw new DespeckleException(
                        file + ": is open in another program, such as SNAP. Close that program, and try again.");
            }
            LockSupport.parkNanos(PAUSE);
        }
    }

    private static boolean isHeld(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try {
            FileChannel.open(
                            file,
                            StandardOpenOption.WRITE,
                            ExtendedOpenOption.NOSHARE_READ,
                            ExtendedOpenOption.NOSHARE_WRITE,
                            ExtendedOpenOption.NOSHARE_DELETE)
                    .close();
            return false;
        } catch (AccessDeniedException e) {
            throw Failures.writing(file, e);
        } catch (FileSystemException sharingViolation) {
            return true;
        } catch (IOException e) {
            throw Failures.writing(file, e);
        }
    }
}
