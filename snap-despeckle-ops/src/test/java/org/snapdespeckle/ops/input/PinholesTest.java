package org.snapdespeckle.ops.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;

class PinholesTest {
    private static final int SIDE = 60;

    private static IntensitySource band(float[] samples) {
        return IntensitySource.of(SIDE, SIDE, samples);
    }

    /** Each sample differs from all others, and one in twelve is a void. */
    private static float[] voided(Random random) {
        float[] samples = new float[SIDE * SIDE];
        for (int k = 0; k < samples.length; k++) {
            samples[k] = random.nextInt(12) == 0 ? 0 : 1 + random.nextFloat();
        }
        return samples;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void loneVoidsAreMendedAlikeInAnyTileButALostLineAndAPatchStay(int seed) {
        Random random = new Random(seed);
        float[] samples = voided(random);
        int row = random.nextInt(SIDE);
        Region patch = new Region(random.nextInt(SIDE - 3), random.nextInt(SIDE - 3), 3, 3);
        IntPredicate gap = k -> k / SIDE == row || patch.contains(new Region(k % SIDE, k / SIDE, 1, 1));
        IntStream.range(0, samples.length).filter(gap).forEach(k -> samples[k] = 0);
        IntensitySource mended = new Pinholes().mended(List.of(band(samples)));

        float[] whole = mended.read(mended.bounds());

        assertThat(IntStream.range(0, whole.length).filter(k -> gap.test(k) || samples[k] != 0))
                .allMatch(k -> whole[k] == samples[k]);
        // Those that touch the line or the patch are part of it.
        assertThat(IntStream.range(0, whole.length).filter(k -> whole[k] == 0 && !gap.test(k)))
                .hasSizeLessThan(30);
        for (Region tile : mended.bounds().tiles(7, 11)) {
            assertThat(mended.read(tile)).isEqualTo(band(whole).read(tile));
        }
    }

    @Test
    void bothPartsComeFromOneNeighbourAndOneZeroPartIsNoVoid() {
        float[] i = voided(new Random(1));
        float[] q = new float[i.length];
        IntStream.range(0, i.length).forEach(k -> q[k] = -2 * i[k]);
        i[SIDE + 1] = 0;
        q[SIDE + 1] = 100;
        Pinholes pinholes = new Pinholes();

        float[] real = pinholes.mended(List.of(band(i), band(q))).read(band(i).bounds());
        float[] imaginary = pinholes.mended(List.of(band(q), band(i))).read(band(i).bounds());

        assertThat(IntStream.range(0, i.length).filter(k -> real[k] == 0 || imaginary[k] != -2 * real[k]))
                .containsExactly(SIDE + 1);
        assertThat(pinholes.areFound()).isTrue();
    }
}
