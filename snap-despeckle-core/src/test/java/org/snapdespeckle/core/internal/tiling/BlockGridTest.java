package org.snapdespeckle.core.internal.tiling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Plane;

class BlockGridTest {
    private static final Region BOUNDS = new Region(0, 0, 1300, 1030);
    private static final int BLOCKS = 9;
    private static final int BLOCK_AREA = (BlockGrid.SIZE + 8) * (BlockGrid.SIZE + 8);

    private final AtomicInteger computed = new AtomicInteger();

    /** Every block has a level of its own, so a seam would show. */
    private BlockGrid grid(int overlap, long capacity) {
        return new BlockGrid(BOUNDS, overlap, new BlockCache(capacity), block -> {
            computed.incrementAndGet();
            Plane pixels = new Plane(block.width(), block.height());
            for (int y = 0; y < block.height(); y++) {
                Arrays.fill(pixels.row(y), 1 + block.x() / 512f + 0.37f * block.y() / 512);
            }
            return pixels;
        });
    }

    private static float[] assemble(BlockGrid grid, Stream<Region> tiles) {
        float[] whole = new float[BOUNDS.area()];
        tiles.forEach(tile -> {
            float[] pixels = grid.read(tile);
            for (int y = 0; y < tile.height(); y++) {
                System.arraycopy(
                        pixels, y * tile.width(), whole, (tile.y() + y) * BOUNDS.width() + tile.x(), tile.width());
            }
        });
        return whole;
    }

    @ParameterizedTest
    @CsvSource({"0, 1300, 1", "8, 1300, 1", "8, 512, 512", "8, 173, 173"})
    void eachBlockIsComputedOnceInRoomForLittleMoreThanARow(int overlap, int width, int height) {
        assemble(grid(overlap, 6L * BLOCK_AREA), BOUNDS.tiles(width, height).stream());
        assertThat(computed).hasValue(BLOCKS);
    }

    @Test
    void alignedTilesNeedRoomForTwoBlocksOnly() {
        assemble(grid(8, 2L * BLOCK_AREA + 20_000), BOUNDS.tiles(512, 512).stream());
        assertThat(computed).hasValue(BLOCKS);
    }

    @Test
    void pixelsDoNotDependOnTilesOrderThreadsOrEviction() {
        float[] expected = grid(8, Long.MAX_VALUE).read(BOUNDS);
        Random random = new Random(3);
        for (long capacity : new long[] {0, 2L * BLOCK_AREA, Long.MAX_VALUE}) {
            List<Region> tiles = BOUNDS.tiles(200 + random.nextInt(400), 100 + random.nextInt(500));
            Collections.shuffle(tiles, random);
            assertThat(Arrays.mismatch(assemble(grid(8, capacity), tiles.parallelStream()), expected))
                    .isEqualTo(-1);
        }
    }

    @Test
    void neighboursFadeLinearly() {
        float[] row = grid(4, Long.MAX_VALUE).read(new Region(511, 0, 6, 1));
        assertThat(row).containsExactly(1, 1.125f, 1.375f, 1.625f, 1.875f, 2);
    }

    @Test
    void aFailureIsReportedAndNotRemembered() {
        BlockGrid grid = new BlockGrid(BOUNDS, 0, new BlockCache(Long.MAX_VALUE), block -> {
            if (computed.incrementAndGet() == 1) {
                throw new DespeckleException("unreadable");
            }
            return new Plane(block.width(), block.height());
        });
        Region corner = new Region(0, 0, 1, 1);
        assertThatThrownBy(() -> grid.read(corner)).hasMessage("unreadable");
        assertThat(grid.read(corner)).containsExactly(0);
    }

    @Test
    void anInterruptedReadComputesNothing() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> grid(0, 0).read(BOUNDS)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(computed).hasValue(0);
    }
}
