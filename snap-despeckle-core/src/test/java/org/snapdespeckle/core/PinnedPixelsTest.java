package org.snapdespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapdespeckle.core.internal.SmallScenes.plane;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.snapdespeckle.core.DrawnProduct.Kind;
import org.snapdespeckle.core.internal.SmallScenes;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Pixels change only on purpose. Who changes a checksum raises the version too, so that batches are done again, and
 * says so in the upgrade notes. Other processors round the special functions differently.
 */
@EnabledOnOs(architectures = {"amd64", "x86_64"})
class PinnedPixelsTest {
    private static final int SIDE = 128;

    enum Cause {
        NONE,
        FILL,
        SUBTRACTED_NOISE,
        CHANGING_LOOKS,
        FINE_PIXELS
    }

    @ParameterizedTest
    @CsvFileSource(resources = "pinned-pixels.csv")
    void theOutputHasItsChecksum(Method method, Kind kind, Cause cause, String checksum) {
        List<IntensitySource> bands =
                product(kind, cause).bands().stream().map(SmallScenes::source).toList();
        CRC32 sum = new CRC32();
        for (IntensitySource band : FilterPlan.learn(Settings.of(method), bands, OptionalDouble.empty())
                .apply(bands)) {
            ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * band.bounds().area());
            bytes.asFloatBuffer().put(band.read(band.bounds()));
            sum.update(bytes);
        }
        assertThat(Long.toHexString(sum.getValue()))
                .as("%s,%s,%s", method, kind, cause)
                .isEqualTo(checksum);
    }

    private static DrawnProduct product(Kind kind, Cause cause) {
        Random random = new Random(1);
        Plane truth = DrawnProduct.landscape(SIDE, random);
        DrawnProduct plain = DrawnProduct.of(kind, truth, 4, random);
        return switch (cause) {
            case NONE -> plain;
            case FILL -> plain.map(band -> plane(SIDE, SIDE, (x, y) -> x < y / 4 ? 0 : band.row(y)[x]));
            case SUBTRACTED_NOISE ->
                DrawnProduct.of(kind, plane(SIDE, SIDE, (x, y) -> x < 64 ? 11 : 1.5), 4, random)
                        .map(band -> band.map(value -> Math.max(0, value - 1)));
            case CHANGING_LOOKS -> {
                Plane flat = plane(600, SIDE, (x, y) -> 1);
                Plane few = DrawnProduct.of(kind, flat, 3, random).bands().get(0);
                yield DrawnProduct.of(kind, flat, 12, random)
                        .map(many -> plane(600, SIDE, (x, y) -> (x < 300 ? few : many).row(y)[x]));
            }
            case FINE_PIXELS -> plain.map(band -> plane(3 * SIDE, 3 * SIDE, (x, y) -> band.row(y / 3)[x / 3]));
        };
    }
}
