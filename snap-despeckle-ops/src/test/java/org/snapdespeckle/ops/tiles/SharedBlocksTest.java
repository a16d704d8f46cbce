package org.snapdespeckle.ops.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;

/** A read made from within another stands for a second thread that arrives while the first is at work. */
class SharedBlocksTest {
    private final IntensitySource band = IntensitySource.of(600, 520, new float[600 * 520]);
    private final List<Region> blocks = band.bounds().tiles(512, 512);
    private final SharedBlocks shared = new SharedBlocks(band.bounds());
    private final List<Region> reads = new ArrayList<>();
    private final IntensitySource second = shared.share(band.withPixels(region -> {
        reads.add(region);
        return band.read(region);
    }));

    private void whileComputing(Region block, Runnable meanwhile) {
        shared.share(band.withPixels(region -> {
                    meanwhile.run();
                    return band.read(region);
                }))
                .read(block);
    }

    @Test
    void eachThreadThatWouldWaitComputesAnotherBlockWhileThereIsOne() {
        Region first = blocks.get(0);
        whileComputing(first, () -> blocks.forEach(block -> second.read(first)));
        assertThat(reads)
                .containsExactly(
                        new Region(599, 511, 1, 1),
                        first,
                        new Region(511, 519, 1, 1),
                        first,
                        new Region(599, 519, 1, 1),
                        first,
                        first);
    }

    @Test
    void nothingIsComputedAheadOfAThreadThatNeedNotWait() {
        for (Region block : blocks) {
            whileComputing(block, () -> {});
            second.read(block);
        }
        assertThat(reads).isEqualTo(blocks);
    }

    @Test
    void aBlockThatFailedIsNotWaitedFor() {
        assertThatIllegalStateException()
                .isThrownBy(() -> whileComputing(blocks.get(0), () -> {
                    throw new IllegalStateException();
                }));
        second.read(blocks.get(0));
        assertThat(reads).containsExactly(blocks.get(0));
    }
}
