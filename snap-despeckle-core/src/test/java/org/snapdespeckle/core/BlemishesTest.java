package org.snapdespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.snapdespeckle.core.internal.SmallScenes.decibels;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.DrawnProduct.Kind;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

/** A blemish stays local, and passes for no cause that the engine corrects. */
class BlemishesTest {
    private static final int SIDE = 192;

    static Stream<Arguments> everyBlemishInEveryKind() {
        return Arrays.stream(Kind.values())
                .flatMap(kind -> Arrays.stream(Blemish.values()).map(blemish -> Arguments.of(kind, blemish)));
    }

    @ParameterizedTest
    @MethodSource("everyBlemishInEveryKind")
    void groundAwayFromABlemishIsFilteredAsWithoutIt(Kind kind, Blemish blemish) {
        Random random = DrawnProduct.random(kind, blemish);
        DrawnProduct clean = DrawnProduct.of(kind, SIDE, random);
        BiPredicate<Integer, Integer> damaged = blemish.draw(random, SIDE);
        DrawnProduct product = new DrawnProduct(
                kind,
                clean.truth(),
                clean.looks(),
                IntStream.range(0, kind.bands)
                        .mapToObj(k -> plane(
                                SIDE,
                                SIDE,
                                (x, y) -> !damaged.test(x, y)
                                        ? clean.bands().get(k).row(y)[x]
                                        : clean.isPower(k) ? blemish.value : 0))
                        .toList());
        FilterPlan plan = product.plan();
        assertThat(plan.statistics()).allMatch(found -> found.findings().equals(SpeckleStatistics.Findings.NONE));

        Plane out = product.filtered(plan);
        Plane away = Blur.box(6)
                .apply(plane(SIDE, SIDE, (x, y) -> damaged.test(x, y) ? 1 : 0))
                .map(near -> near > 0 ? 0 : 1);
        assertThat(DrawnProduct.error(out, clean.truth(), away))
                .isLessThan(1.06 * DrawnProduct.error(clean.filtered(clean.plan()), clean.truth(), away));
        for (int k = 0; blemish.stays && k < SIDE * SIDE; k++) {
            if (damaged.test(k % SIDE, k / SIDE)) {
                assertThat(out.row(k / SIDE)[k % SIDE])
                        .isCloseTo((float) blemish.value, withinPercentage(blemish == Blemish.HOT_PIXELS ? 5 : 0));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 1e-4f})
    void theManyShadowsOfHillsStayAndAreNoCorrection(float fill) {
        Random random = DrawnProduct.random("hills", fill);
        Plane relief = Blur.gaussian(3).apply(plane(SIDE, SIDE, (x, y) -> random.nextGaussian()));
        Plane shadow = relief.map(height -> height > 0.08 ? 1 : 0);
        DrawnProduct product = DrawnProduct.of(Kind.BAND, DrawnProduct.landscape(SIDE, random), 4, random)
                .map(band -> band.combine(shadow, (value, dark) -> dark > 0 ? fill : value));
        FilterPlan plan = product.plan();
        assertThat(plan.statistics().get(0).findings()).isEqualTo(SpeckleStatistics.Findings.NONE);
        Plane stays = product.filtered(plan).map(value -> (float) value == fill ? 1 : 0);
        assertThat(mean(stays, 0, 0, SIDE, SIDE) / mean(shadow, 0, 0, SIDE, SIDE))
                .isGreaterThan(fill == 0 ? 0.9 : 0.7);
    }

    /** Old Sentinel-1 products have a ragged border of a few counts. */
    @ParameterizedTest
    @ValueSource(ints = {3, 7, 20})
    void borderNoiseOfAFewCountsIsNeitherNoiseOfTheSceneNorResampling(int width) {
        Random random = DrawnProduct.random("counts", width);
        DrawnProduct clean = DrawnProduct.of(Kind.BAND, DrawnProduct.landscape(256, random), 4, random);
        DrawnProduct product = clean.map(band -> plane(
                256,
                256,
                (x, y) -> Math.pow(
                        x < width + y / 20 % 3 ? random.nextInt(4) : Math.round(100 * Math.sqrt(band.row(y)[x])), 2)));
        SpeckleStatistics found = product.plan().statistics().get(0);
        assertThat(found.findings().noise()).isLessThan(20);
        assertThat(found.findings().cellWidth() * found.findings().cellHeight()).isOne();
        assertThat(found.looks()).isCloseTo(clean.plan().statistics().get(0).looks(), withinPercentage(6));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void aQuicklookWhoseDarkPixelsAreBlackKeepsItsLooks(int looks) {
        Random random = DrawnProduct.random(looks);
        Plane truth = plane(256, 256, (x, y) -> x < 96 ? 5 : y < 200 ? 1 : 0.1);
        DrawnProduct quicklook = DrawnProduct.of(Kind.BAND, truth, looks, random)
                .map(band -> band.map(value -> value < 0.4 ? 0 : Math.pow(Math.round(40 * Math.sqrt(value)), 2)));
        assertThat(decibels(quicklook.plan().statistics().get(0).looks() / looks))
                .isCloseTo(0, within(1.0));
    }
}
