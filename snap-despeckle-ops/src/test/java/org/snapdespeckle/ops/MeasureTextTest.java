package org.snapdespeckle.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.quality.Assessment;

class MeasureTextTest {
    @Test
    void everyMeasureOfTheResultHasAnIdeal() {
        float[] pixels = new float[64 * 64];
        Arrays.fill(pixels, 1);
        IntensitySource band = IntensitySource.of(64, 64, pixels);
        Assessment assessment = Assessment.of(
                band,
                band,
                Optional.of(new Assessment.Truth(band, OptionalDouble.empty())),
                List.of(band.bounds()),
                part -> {});

        assertThat(Stream.concat(assessment.measures().stream(), assessment.regions().get(0).measures().stream()))
                .allSatisfy(measure -> assertThat(MeasureText.ideal(measure).isEmpty())
                        .as(measure.key())
                        .isEqualTo(measure.key().matches(".*Noisy|validPixels|peak")));
    }
}
