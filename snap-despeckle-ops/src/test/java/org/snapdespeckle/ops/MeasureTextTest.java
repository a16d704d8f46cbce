package org.snapdespeckle.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.quality.Assessment;
import org.snapdespeckle.core.quality.Measure;

class MeasureTextTest {
    @ParameterizedTest
    @CsvSource({
        "noiseVarianceNoisy, 109178565027, 1.092E+11",
        "ratioEnl, 4.41234, 4.412",
        "validPixels, 435977344, 435977344"
    })
    void aLargeFigureHasAPowerOfTenUnlessItIsACount(String key, double value, String text) {
        assertThat(MeasureText.figure(new Measure(key, "", value))).isEqualTo(text);
    }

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
