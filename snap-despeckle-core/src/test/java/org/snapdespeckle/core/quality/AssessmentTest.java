package org.snapdespeckle.core.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

class AssessmentTest {
    /** Four blocks, so that every measure over neighbours crosses their seams. */
    private static final int WIDTH = 600;

    private static final int HEIGHT = 530;
    private static final IntensitySource TRUTH = amplitudes(AssessmentTest::truth);
    private static final IntensitySource NOISY = amplitudes(AssessmentTest::noisy);
    private static final IntensitySource FILTERED = amplitudes(AssessmentTest::filtered);

    /** The values are those of scikit-image 0.19.3 for the same amplitudes, with data_range 255 and 249. */
    @Test
    void psnrAndSsimAreThoseOfScikitImage() {
        Assessment given = againstTruth(TRUTH, OptionalDouble.of(255));
        assertThat(given.value("psnrNoisy")).isCloseTo(26.86909628776185, within(1e-9));
        assertThat(given.value("ssimNoisy")).isCloseTo(0.8147982335894882, within(1e-9));
        assertThat(given.value("psnr")).isCloseTo(39.283770627340374, within(1e-9));
        assertThat(given.value("ssim")).isCloseTo(0.9876025662201854, within(1e-9));
        Assessment automatic = againstTruth(TRUTH, OptionalDouble.empty());
        assertThat(automatic.value("peak")).isEqualTo(249);
        assertThat(automatic.value("psnr")).isCloseTo(39.076953960576, within(1e-9));
        assertThat(automatic.value("ssim")).isCloseTo(0.9875141873493896, within(1e-9));
    }

    @Test
    void gapsInTheTruthAreLeftOut() {
        IntensitySource truth = amplitudes((x, y) -> x % 50 == 0 ? Float.NaN : filtered(x, y));
        Assessment assessment = againstTruth(truth, OptionalDouble.empty());
        assertThat(assessment.value("psnr")).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(assessment.value("ssim")).isCloseTo(1, within(1e-12));
        assertThat(assessment.value("validPixels")).isEqualTo(WIDTH * HEIGHT);
    }

    @Test
    void edgePreservationIsTheRatioOfSummedGradients() {
        double before = 0;
        double after = 0;
        for (int y = 0; y < HEIGHT - 1; y++) {
            for (int x = 0; x < WIDTH - 1; x++) {
                before += Math.hypot(noisy(x + 1, y) - noisy(x, y), noisy(x, y + 1) - noisy(x, y));
                after += Math.hypot(filtered(x + 1, y) - filtered(x, y), filtered(x, y + 1) - filtered(x, y));
            }
        }
        assertThat(Assessment.of(NOISY, FILTERED).value("edgePreservation")).isCloseTo(after / before, within(1e-9));
    }

    @Test
    void blockMeasuresFollowTheirClosedForms() {
        // A quarter of the pixels are 5 and the rest 1: mean 2, variance 3.
        IntensitySource dots = image(64, 96, (x, y) -> x % 2 + y % 2 == 0 ? 5 : 1);
        Assessment assessment = Assessment.of(dots, image(64, 96, (x, y) -> 4));
        assertThat(assessment.value("blockEnlNoisy")).isCloseTo(4.0 / 3, within(1e-12));
        assertThat(assessment.value("noiseVarianceNoisy")).isCloseTo(3, within(1e-12));
        assertThat(assessment.value("deflectionNoisy")).isCloseTo(Math.sqrt(3), within(1e-12));
        assertThat(assessment.value("blockEnlFiltered")).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(assessment.value("noiseVarianceFiltered")).isZero();
        assertThat(assessment.value("meanBiasDb")).isCloseTo(3.0103, within(1e-4));
        assertThat(assessment.value("ratioMean")).isCloseTo(0.5, within(1e-12));
        assertThat(assessment.value("ratioEnl")).isCloseTo(4.0 / 3, within(1e-12));
    }

    @Test
    void aRegionMeasuresAsItsCropDoes() {
        Region region = new Region(490, 500, 70, 25);
        Assessment.OfRegion part = Assessment.of(NOISY, FILTERED, Optional.empty(), List.of(region), fraction -> {})
                .regions()
                .get(0);
        Assessment crop = Assessment.of(
                IntensitySource.of(70, 25, NOISY.read(region)), IntensitySource.of(70, 25, FILTERED.read(region)));
        assertThat(part.measures().subList(2, part.measures().size()))
                .isNotEmpty()
                .allSatisfy(measure -> assertThat(measure.value()).isCloseTo(crop.value(measure.key()), within(1e-9)));
    }

    @Test
    void theRatioImageTellsAPerfectFilterFromABlur() {
        IntensitySource truth = image(256, 256, (x, y) -> (x / 8 + y / 8) % 2 == 0 ? 1 : 6);
        IntensitySource noisy = new SpeckleSimulator(4, 0.4, 1).apply(truth, 0);
        Region flat = new Region(0, 0, 8, 8);
        Assessment perfect = Assessment.of(noisy, truth, Optional.empty(), List.of(flat), fraction -> {});
        assertThat(perfect.value("ratioMean")).isCloseTo(1, within(0.02));
        assertThat(perfect.value("ratioEnl")).isCloseTo(4, withinPercentage(5));
        assertThat(perfect.value("ratioCorrelation")).isCloseTo(0.38, within(0.03));
        assertThat(perfect.value("ratioStructure")).isCloseTo(0, within(0.02));
        assertThat(perfect.regions().get(0).value("enlFiltered")).isInfinite();
        Plane blurred = Blur.box(2).apply(Plane.of(256, 256, noisy.read(noisy.bounds())));
        Assessment blur = Assessment.of(noisy, IntensitySource.of(256, 256, blurred.toArray()));
        assertThat(blur.value("ratioStructure")).isGreaterThan(0.15);
    }

    @Test
    void pixelsInvalidInEitherBandDoNotCount() {
        IntensitySource noisy = image(96, 64, (x, y) -> x < 32 ? Encoding.NO_DATA : noisy(x, y));
        IntensitySource filtered = image(96, 64, (x, y) -> y < 32 ? Float.NaN : filtered(x, y));
        Assessment valid = Assessment.of(
                image(64, 32, (x, y) -> noisy(x + 32, y + 32)), image(64, 32, (x, y) -> filtered(x + 32, y + 32)));
        assertThat(Assessment.of(noisy, filtered)).isEqualTo(valid);
    }

    @Test
    void aBandWithoutValidPixelsHasNoFigures() {
        IntensitySource empty = image(40, 40, (x, y) -> Float.NaN);
        assertThat(Assessment.of(empty, empty).measures())
                .filteredOn(measure -> !Double.isNaN(measure.value()))
                .containsExactly(new Measure("validPixels", "Valid pixels", 0));
    }

    @Test
    void theRatioImageIsInvalidWhereItHasNoMeaning() {
        IntensitySource ratio = Assessment.ratioImage(
                IntensitySource.of(6, 1, new float[] {6, 0, 1, 1, Encoding.NO_DATA, 1}),
                IntensitySource.of(6, 1, new float[] {2, 2, 0, -1, 1, Float.POSITIVE_INFINITY}));
        assertThat(ratio.read(ratio.bounds())).containsExactly(3, 0, Float.NaN, Float.NaN, Float.NaN, Float.NaN);
    }

    @Test
    void readsEachPixelOnceAndReportsProgress() {
        List<Region> reads = new ArrayList<>();
        IntensitySource watched = new IntensitySource() {
            @Override
            public int width() {
                return WIDTH;
            }

            @Override
            public int height() {
                return HEIGHT;
            }

            @Override
            public float[] read(Region region) {
                reads.add(region);
                return FILTERED.read(region);
            }
        };
        List<Double> progress = new ArrayList<>();
        Assessment.of(NOISY, watched, Optional.empty(), List.of(new Region(5, 5, 550, 520)), progress::add);
        assertThat(reads).isEqualTo(NOISY.bounds().tiles(512, 512));
        assertThat(progress).containsExactly(0.25, 0.5, 0.75, 1.0);
    }

    @Test
    void anInterruptCancels() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Assessment.of(NOISY, FILTERED)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void refusesOtherSizesAndRegionsOutside() {
        IntensitySource small = image(3, 2, (x, y) -> 1);
        assertThatThrownBy(() -> Assessment.of(NOISY, small))
                .isInstanceOf(DespeckleException.class)
                .hasMessageContainingAll("600 x 530", "filtered band is 3 x 2");
        assertThatThrownBy(() -> againstTruth(small, OptionalDouble.empty())).hasMessageContaining("truth is 3 x 2");
        assertThatThrownBy(
                        () -> Assessment.of(small, small, Optional.empty(), List.of(new Region(1, 0, 3, 2)), f -> {}))
                .hasMessageContaining("1,0,3,2 reaches beyond");
    }

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "4.40004,4.4",
        "-0.0123456,-0.01235",
        "987654.3,987654",
        "1000000,1E+6",
        "109178565027,1.092E+11",
        "-1234567,-1.235E+6",
        "1.23456e-7,1.235E-7",
        "NaN,n/a",
        "Infinity,infinite"
    })
    void valuesReadWell(double value, String text) {
        assertThat(new Measure("key", "Label", value).text()).isEqualTo(text);
    }

    @Test
    void aCountKeepsAllItsDigits() {
        assertThat(new Measure("validPixels", "Valid pixels", 435977344).text()).isEqualTo("435977344");
    }

    private static Assessment againstTruth(IntensitySource truth, OptionalDouble peak) {
        return Assessment.of(NOISY, FILTERED, Optional.of(new Assessment.Truth(truth, peak)), List.of(), done -> {});
    }

    private static int truth(int x, int y) {
        return 20 + (x * 3 + y * 5) % 200 + 30 * ((x / 17 + y / 23) % 2);
    }

    private static int noisy(int x, int y) {
        return truth(x, y) + (x * x * 7 + y * y * 13 + x * y) % 41 - 20;
    }

    private static int filtered(int x, int y) {
        return truth(x, y) + (x * 11 + y * y) % 9 - 3;
    }

    private static IntensitySource amplitudes(BiFunction<Integer, Integer, Number> amplitude) {
        return image(WIDTH, HEIGHT, amplitude.andThen(value -> value.floatValue() * value.floatValue()));
    }

    private static IntensitySource image(int width, int height, BiFunction<Integer, Integer, Number> intensity) {
        float[] pixels = new float[width * height];
        for (int k = 0; k < pixels.length; k++) {
            pixels[k] = intensity.apply(k % width, k / width).floatValue();
        }
        return IntensitySource.of(width, height, pixels);
    }
}
