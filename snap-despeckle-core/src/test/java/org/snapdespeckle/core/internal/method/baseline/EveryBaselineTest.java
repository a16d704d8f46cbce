package org.snapdespeckle.core.internal.method.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.snapdespeckle.core.internal.SmallScenes.decibels;
import static org.snapdespeckle.core.internal.SmallScenes.filtered;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.read;
import static org.snapdespeckle.core.internal.SmallScenes.source;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.raster.Plane;

/** What holds for every baseline behind the engine. */
class EveryBaselineTest {
    private static Settings settings(Baseline baseline, double looks) {
        return Settings.of(Method.BASELINE).with("filter", baseline.id()).with("looks", looks);
    }

    private static IntensitySource apply(FilterPlan plan, Plane image) {
        return plan.apply(List.of(source(image))).get(0);
    }

    @ParameterizedTest
    @EnumSource
    void smoothsAcrossBlocksAlikeUnderAnyTilingAndKeepsNoData(Baseline baseline)
            throws IOException, ClassNotFoundException {
        Plane flat = speckled(plane(600, 48, (x, y) -> 0.05), 4, 0);
        Plane noisy = plane(600, 48, (x, y) -> x < 20 ? Encoding.NO_DATA : flat.row(y)[x]);
        FilterPlan plan = FilterPlan.learn(settings(baseline, 4), List.of(source(noisy)), OptionalDouble.empty());
        Plane whole = read(apply(plan, noisy));

        assertThat(whole.window(0, 0, 20, 48).toArray()).containsOnly(Encoding.NO_DATA);
        // The median of speckle of four looks is 0.918 of its mean.
        double level = baseline == Baseline.MEDIAN ? 0.918 * 0.05 : 0.05;
        assertThat(decibels(mean(whole, 20, 0, 580, 48) / level)).isCloseTo(0, within(0.15));
        Plane error = whole.map(pixel -> Math.pow(pixel / 0.05 - 1, 2));
        assertThat(mean(error, 20, 0, 580, 48)).isLessThan(0.25 / 4);
        Plane steps = Differences.forwardX(whole).map(Math::abs);
        assertThat(mean(steps, FilterPlan.BLOCK_SIZE - 1, 0, 1, 48)).isLessThan(2.5 * mean(steps, 400, 0, 190, 48));

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(plan);
        }
        IntensitySource again = apply(
                (FilterPlan) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject(), noisy);
        assertThat(again.bounds().tiles(173, 31).parallelStream()
                        .map(t -> Arrays.mismatch(again.read(t), source(whole).read(t))))
                .containsOnly(-1);
    }

    @ParameterizedTest
    @EnumSource
    void extremeValuesLooksAndSizesGivePositiveFinitePixels(Baseline baseline) {
        Random random = new Random(4);
        float[] odd = {0, -1e-3f, 1e-30f, 1e-6f, 1e5f, 1e25f, Float.NaN};
        Plane flat = speckled(plane(48, 48, (x, y) -> 1), 4, 0);
        Plane noisy = plane(
                48,
                48,
                (x, y) -> random.nextInt(12) == 0 || (x / 4 == 9 && y / 4 == 9)
                        ? odd[random.nextInt(odd.length)]
                        : flat.row(y)[x]);
        for (double looks : new double[] {0.25, 1000}) {
            FilterPlan plan =
                    FilterPlan.learn(settings(baseline, looks), List.of(source(noisy)), OptionalDouble.empty());
            float[] out = read(apply(plan, noisy)).toArray();
            float[] in = noisy.toArray();
            assertThat(IntStream.range(0, in.length).filter(k -> Float.isNaN(in[k]) != !(out[k] > 0 && out[k] < 1e15)))
                    .isEmpty();
            if (looks == 1000) {
                assertThat(read(apply(plan, plane(1, 1, (x, y) -> 3))).row(0)[0])
                        .isCloseTo(3, withinPercentage(1));
            }
        }
    }

    @Test
    void nothingKeepsAScattererThatTheFilterWouldLose() {
        Plane noisy = speckled(plane(64, 64, (x, y) -> 1), 1, 0);
        noisy.row(32)[32] = 100;
        assertThat(filtered(noisy, settings(Baseline.MIDAL, 1)).row(32)[32]).isBetween(10f, 30f);
    }

    /** Table II of Xu et al. is a mean of ten draws; one draw departs from it by up to 0.2 dB more. */
    @ParameterizedTest
    @CsvSource({
        "PPB, 01_cameraman, 4, 26.21",
        "PPB, 03_peppers, 1, 23.86",
        "MIDAL, 01_cameraman, 1, 23.11",
        "MIDAL, 03_peppers, 4, 27.47",
        "H_PO, 01_cameraman, 4, 27.16",
        "H_PO, 03_peppers, 1, 24.07"
    })
    void givesThePublishedPsnr(Baseline baseline, String picture, int looks, double published) throws IOException {
        Path file = Path.of(System.getProperty("despeckle.data", ""), "clean", "set12_" + picture + ".png");
        assumeTrue(Files.exists(file), "The reference pictures are not there");
        Raster raster = ImageIO.read(file.toFile()).getRaster();
        Plane truth = plane(256, 256, (x, y) -> Math.max(1, raster.getSample(x, y, 0)));
        Plane out = filtered(speckled(truth.times(truth), looks, 0), settings(baseline, looks));
        double error = mean(out.combine(truth, (i, a) -> Math.pow(Math.sqrt(i) - a, 2)), 0, 0, 256, 256);
        assertThat(decibels(255 * 255 / error)).isCloseTo(published, within(0.6));
    }
}
