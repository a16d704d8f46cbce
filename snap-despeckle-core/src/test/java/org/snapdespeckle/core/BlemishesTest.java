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

/** A blemish stays local, and passes for no cause that the engine corrects. Set despeckle.seed for other cases. */
class BlemishesTest {
    static final long SEED = Long.getLong("despeckle.seed", 0);
    private static final int SIDE = 192;

    static Stream<Arguments> everyBlemishInEveryKind() {
        return Stream.of(Kind.BAND, Kind.PAIR)
                .flatMap(kind -> Arrays.stream(Blemish.values()).map(blemish -> Arguments.of(kind, blemish)));
    }

    @ParameterizedTest
    @MethodSource("everyBlemishInEveryKind")
    void groundAwayFromABlemishIsFilteredAsWithoutIt(Kind kind, Blemish blemish) {
        Random random = new Random((SEED + " " + kind + blemish).hashCode());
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
        Plane near = Blur.box(6).apply(plane(SIDE, SIDE, (x, y) -> damaged.test(x, y) ? 1 : 0));
        assertThat(errorAwayFrom(near, out, clean.truth()))
                .isLessThan(1.06 * errorAwayFrom(near, clean.filtered(clean.plan()), clean.truth()));
        for (int k = 0; blemish.stays && k < SIDE * SIDE; k++) {
            if (damaged.test(k % SIDE, k / SIDE)) {
                assertThat(out.row(k / SIDE)[k % SIDE]).isCloseTo((float) blemish.value, withinPercentage(0.1));
            }
        }
    }

    private static double errorAwayFrom(Plane near, Plane out, Plane truth) {
        Plane squares = plane(
                SIDE, SIDE, (x, y) -> near.row(y)[x] > 0 ? 0 : Math.pow(decibels(out.row(y)[x] / truth.row(y)[x]), 2));
        return Math.sqrt(mean(squares, 0, 0, SIDE, SIDE));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void aQuicklookWhoseDarkPixelsAreBlackKeepsItsLooks(int looks) {
        Random random = new Random(SEED + looks);
        Plane truth = plane(256, 256, (x, y) -> x < 96 ? 5 : y < 200 ? 1 : 0.1);
        DrawnProduct quicklook = DrawnProduct.of(Kind.BAND, truth, looks, random)
                .map(band -> band.map(value -> value < 0.4 ? 0 : Math.pow(Math.round(40 * Math.sqrt(value)), 2)));
        assertThat(decibels(quicklook.plan().statistics().get(0).looks() / looks))
                .isCloseTo(0, within(1.0));
    }
}
