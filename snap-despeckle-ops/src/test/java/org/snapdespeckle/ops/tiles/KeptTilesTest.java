package org.snapdespeckle.ops.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeptTilesTest {
    private static final long MEGABYTE = 1 << 20;

    @ParameterizedTest(name = "a heap of {0} MB with -c {1}M keeps {2} MB")
    @CsvSource({"2048, 512, 512", "16384, 512, 1024", "2048, 1148, 300", "16384, 8192, 0", "512, 512, 0", "256, 512, 0"
    })
    void itTakesOnlyWhatSnapsCacheLeavesAndNothingBesideALargeOne(long heap, long snaps, long kept) {
        assertThat(KeptTiles.capacity(heap * MEGABYTE, snaps * MEGABYTE)).isEqualTo(kept * MEGABYTE);
    }
}
