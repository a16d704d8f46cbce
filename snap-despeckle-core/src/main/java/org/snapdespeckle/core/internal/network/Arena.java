package org.snapdespeckle.core.internal.network;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/**
 * The working memory of one pass through a network: arrays of one length, which are reused from block to block.
 * Allocated in a row, they lie alike in the processor's cache lines, so a loop that is aligned for one is for all.
 */
final class Arena {
    /** A quarter of a block's 68 x 68 tiles; with its header, an array fills whole cache lines. */
    static final int LENGTH = 1164;

    /** More than the largest network needs for a block. */
    private static final long BYTES = 120L << 20;

    /** Arenas take at most half of the heap, however many threads there are. */
    private static final Semaphore ROOM =
            new Semaphore((int) Math.max(1, Math.min(1024, Runtime.getRuntime().maxMemory() / 2 / BYTES)));

    private static final Deque<SoftReference<Arena>> IDLE = new ConcurrentLinkedDeque<>();

    private final List<float[]> arrays = new ArrayList<>();
    private int taken;

    /** Runs some work in an arena that no other thread has meanwhile. */
    static void use(Consumer<Arena> work) {
        ROOM.acquireUninterruptibly();
        try {
            SoftReference<Arena> idle = IDLE.poll();
            Arena arena = Objects.requireNonNullElseGet(idle == null ? null : idle.get(), Arena::new);
            arena.taken = 0;
            work.accept(arena);
            IDLE.push(new SoftReference<>(arena));
        } finally {
            ROOM.release();
        }
    }

    /** Arrays with any content. */
    float[][] take(int count) {
        while (arrays.size() < taken + count) {
            arrays.add(new float[LENGTH]);
        }
        taken += count;
        return arrays.subList(taken - count, taken).toArray(new float[count][]);
    }

    float[][][] take(int groups, int count) {
        float[][][] result = new float[groups][][];
        Arrays.setAll(result, group -> take(count));
        return result;
    }

    /** A mark for {@link #release}. */
    int mark() {
        return taken;
    }

    /** Gives back all that was taken since a mark. */
    void release(int mark) {
        taken = mark;
    }
}
