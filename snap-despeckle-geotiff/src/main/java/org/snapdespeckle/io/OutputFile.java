package org.snapdespeckle.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.snapdespeckle.core.DespeckleException;

/**
 * A file that appears whole or not at all. It is written under a hidden name beside its target, and renamed by
 * {@link #commit}. Closing without that, or Ctrl-C, removes it; what a killed process leaves is removed by the next
 * that writes the same target.
 */
public final class OutputFile implements ByteSink, AutoCloseable {
    /** Files in which GDAL keeps the statistics, overviews and mask of the file that is being replaced. */
    public static final List<String> SIDECARS = List.of(".aux.xml", ".ovr", ".msk");

    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(OutputFile::discard)));
    }

    private final Path target;
    private final boolean overwrite;
    private final Path temporary;
    private final FileChannel channel;

    private OutputFile(Path target, boolean overwrite) throws IOException {
        this.target = target;
        this.overwrite = overwrite;
        Files.createDirectories(folder());
        temporary = folder().resolve(hiddenName(String.valueOf(target.getFileName())) + ".part");
        if (UNFINISHED.contains(temporary) || isInUse(temporary)) {
            throw new DespeckleException(target + ": another run is writing this file");
        }
        channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        UNFINISHED.add(temporary);
        lock(channel);
    }

    /**
     * Begins a file, and its folder. Refuses to replace one of the inputs, a file that another program holds, or any
     * file unless told to.
     */
    public static OutputFile create(Path target, boolean overwrite, Path... inputs) {
        try {
            if (!Files.exists(target)) {
                return new OutputFile(target, overwrite);
            }
            if (!Files.isRegularFile(target)) {
                throw new DespeckleException(target + ": is a folder or a device; name a file for the output");
            }
            for (Path input : inputs) {
                if (Files.exists(input) && Files.isSameFile(input, target)) {
                    throw new DespeckleException(target + ": the output is the input; choose another name");
                }
            }
            if (!overwrite) {
                throw new DespeckleException(target + ": exists already; add --overwrite to replace it");
            }
            HeldFiles.requireFree(target);
            return new OutputFile(Files.isSymbolicLink(target) ? target.toRealPath() : target, true);
        } catch (IOException e) {
            throw Failures.writing(target, e);
        }
    }

    /** A name for work in progress that is the same in every run, and short however long the target's is. */
    public static String hiddenName(String targetName) {
        return ".despeckle-" + UUID.nameUUIDFromBytes(targetName.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a small file, in place of any that is there. */
    public static void replace(Path target, byte[] content) {
        try (OutputFile file = create(target, true)) {
            file.commit(content);
        }
    }

    /** Removes an abandoned file, or returns true if a live process holds it. */
    private static boolean isInUse(Path file) throws IOException {
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            try (FileChannel old = FileChannel.open(file, StandardOpenOption.WRITE)) {
                if (!lock(old)) {
                    return true;
                }
            }
        }
        Files.deleteIfExists(file);
        return false;
    }

    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException held) {
            return false;
        } catch (IOException fileSystemWithoutLocks) {
            return true;
        }
    }

    public Path folder() {
        return target.toAbsolutePath().resolveSibling("");
    }

    /** Refuses if the disk has less than this free. */
    public void require(long bytes) {
        if (folder().toFile().getTotalSpace() > 0) {
            require(target, bytes, folder().toFile().getUsableSpace());
        }
    }

    /** The same for any output, on a disk with so much free. */
    public static void require(Object target, long bytes, long free) {
        if (free < bytes) {
            throw new DespeckleException(
                    target + ": needs " + ((bytes >> 20) + 1) + " MB, but its disk has " + (free >> 20) + " MB free");
        }
    }

    /** Gives the file its final size, or refuses if the disk cannot hold that. */
    public void reserve(long size) {
        require(size);
        write(size - 1, ByteBuffer.allocate(1));
    }

    @Override
    public void write(long position, ByteBuffer bytes) {
        try {
            FileChannels.writeFully(channel, position, bytes);
        } catch (IOException e) {
            throw Failures.writing(target, e);
        }
    }

    /** Writes the whole content and commits it. */
    public void commit(byte[] content) {
        write(0, ByteBuffer.wrap(content));
        commit();
    }

    /** Puts the bytes on the disk, then gives the file its name. */
    public void commit() {
        try {
            channel.force(false);
            channel.close();
            if (overwrite && Files.exists(target)) {
                HeldFiles.requireFree(target);
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
                SIDECARS.forEach(suffix -> discard(Path.of(target + suffix)));
            } else {
                Files.move(temporary, target);
            }
            UNFINISHED.remove(temporary);
        } catch (IOException e) {
            throw Failures.writing(target, e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw Failures.writing(target, e);
        } finally {
            if (UNFINISHED.remove(temporary)) {
                discard(temporary);
            }
        }
    }

    private static void discard(Path file) {
        if (!file.toFile().delete() && Files.exists(file)) {
            System.err.println("despeckle: could not remove " + file);
        }
    }
}
