package org.snapdespeckle.ops.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;

class AveragedTest {
    @Test
    void aPixelIsTheMeanOfItsCellHoweverItIsRead() {
        Random random = new Random(1);
        for (int factor : new int[] {1, 3, 4, 16, 600}) {
            int width = 1 + random.nextInt(90);
            int height = 513 + random.nextInt(700);
            float[] pixels = new float[width * height];
            for (int k = 0; k < pixels.length; k++) {
                pixels[k] = random.nextFloat();
            }
            IntensitySource fine = IntensitySource.of(width, height, pixels);
            Averaged coarse = new Averaged(fine, factor);
            List<Region> cells = fine.bounds().tiles(factor, factor);
            float[] whole = coarse.read(coarse.bounds());
            assertThat(whole).hasSize(cells.size());
            for (Region cell : cells) {
                float[] values = fine.read(cell);
                double mean = IntStream.range(0, values.length)
                        .mapToDouble(k -> values[k])
                        .average()
                        .orElseThrow();
                Region pixel = new Region(cell.x() / factor, cell.y() / factor, 1, 1);
                assertThat(whole[pixel.y() * coarse.width() + pixel.x()])
                        .isCloseTo((float) mean, within(1e-6f))
                        .isEqualTo(coarse.read(pixel)[0]);
            }
        }
    }

    @Test
    void invalidPixelsDoNotDarkenACellAndKeepTheirKind() {
        float gap = Encoding.NO_DATA;
        float nan = Float.NaN;
        float[] pixels = {2, gap, gap, gap, nan, 1, 4, gap, gap, 7, nan, nan};
        assertThat(new Averaged(IntensitySource.of(6, 2, pixels), 2).read(new Region(0, 0, 3, 1)))
                .containsExactly(3, gap, nan);
    }
}
