package org.snapdespeckle.core.internal.tiling;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Computed blocks that are still wanted. Each is computed by the first thread that asks. It leaves as soon as all its
 * uses are reported, or when it is the least recently used and the cache is full. Thread-safe.
 */
public final class BlockCache {
    private final long capacity;
    private final Map<Object, Entry> entries = new LinkedHashMap<>(64, 0.75f, true);
    private long size;

    /** A cache of at most this many pixels. */
    public BlockCache(long capacity) {
        this.capacity = capacity;
    }

    /** A cache of at most a quarter of the heap, and at most 1 GB. */
    public static BlockCache sizedForHeap() {
        return new BlockCache(Math.min(Runtime.getRuntime().maxMemory() / 4, 1L << 30) / Float.BYTES);
    }

    /** Finds or creates a block's entry; {@code uses} is in any unit that {@link Entry#used} then counts in. */
    public synchronized Entry entry(Object key, int pixels, long uses, Supplier<Plane> computation) {
        Entry entry = entries.get(key);
        if (entry == null) {
            entry = new Entry(key, pixels, uses, computation);
            size += pixels;
            for (Iterator<Entry> eldest = entries.values().iterator(); size > capacity && eldest.hasNext(); ) {
                size -= eldest.next().pixels;
                eldest.remove();
            }
            entries.put(key, entry);
        }
        return entry;
    }

    private synchronized void release(Entry entry, long uses) {
        entry.usesLeft -= uses;
        if (entry.usesLeft <= 0 && entries.remove(entry.key, entry)) {
            size -= entry.pixels;
        }
    }

    /** A block, computed or not. It stays usable after it has left the cache. */
    public final class Entry {
        private final Object key;
        private final int pixels;
        private final Supplier<Plane> computation;
        private final AtomicBoolean claimed = new AtomicBoolean();
        private final CompletableFuture<Plane> result = new CompletableFuture<>();
        private long usesLeft;

        private Entry(Object key, int pixels, long uses, Supplier<Plane> computation) {
            this.key = key;
            this.pixels = pixels;
            this.usesLeft = uses;
            this.computation = computation;
        }

        /** Computes the block unless another thread has begun to. */
        public void computeIfUnclaimed() {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("Filtering was interrupted");
            }
            if (claimed.compareAndSet(false, true)) {
                try {
                    result.complete(computation.get());
                } catch (RuntimeException | Error failure) {
                    release(this, Long.MAX_VALUE / 2);
                    result.completeExceptionally(failure);
                    throw failure;
                }
            }
        }

        /** Supplies the block, which turned up elsewhere, unless a thread has begun to compute it. */
        public void offer(Plane block) {
            if (claimed.compareAndSet(false, true)) {
                result.complete(block);
            }
        }

        /** The block, computed here or waited for. */
        public Plane get() {
            computeIfUnclaimed();
            try {
                return result.join();
            } catch (CompletionException | CancellationException elsewhere) {
                // The other thread may merely have been interrupted. A real fault recurs here, with its own message.
                return computation.get();
            }
        }

        /** Reports that some of the block's uses are done. */
        public void used(long uses) {
            release(this, uses);
        }
    }
}
