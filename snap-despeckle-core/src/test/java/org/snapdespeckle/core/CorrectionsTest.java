package org.snapdespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.snapdespeckle.core.internal.SmallScenes.decibels;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.spread;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.snapdespeckle.core.DrawnProduct.Kind;
import org.snapdespeckle.core.Resampler.MapGrid;
import org.snapdespeckle.core.SpeckleStatistics.Findings;
import org.snapdespeckle.core.internal.raster.Plane;

/** On products drawn at random, a correction acts where its cause is, and nowhere else. */
class CorrectionsTest {
    private static SpeckleStatistics found(DrawnProduct product) {
        return product.plan().statistics().get(0);
    }

    @RepeatedTest(24)
    void nothingIsFoundWithoutACause(RepetitionInfo repetition) {
        Random random = DrawnProduct.random("plain", repetition.getCurrentRepetition());
        Kind kind = Kind.values()[repetition.getCurrentRepetition() % 4];
        DrawnProduct product = DrawnProduct.of(kind, 288, random);
        if (kind != Kind.MATRIX && random.nextBoolean()) {
            // Whole numbers of amplitude, as in a GRD, are often equal by chance.
            double gain = random.nextDouble(30, 200);
            product = product.map(band -> band.map(value -> Math.pow(Math.round(gain * Math.sqrt(value)), 2)));
        }
        assertThat(product.plan().statistics())
                .allSatisfy(band -> assertThat(band.findings()).isEqualTo(Findings.NONE));
    }

    static Stream<Arguments> everyResamplerInEveryKind() {
        return Arrays.stream(Kind.values())
                .flatMap(kind -> Arrays.stream(Resampler.values()).map(resampler -> Arguments.of(kind, resampler)));
    }

    @ParameterizedTest
    @MethodSource("everyResamplerInEveryKind")
    void aGeocodedProductIsFilteredNearlyAsWellAsBeforeGeocoding(Kind kind, Resampler resampler) {
        Random random = DrawnProduct.random(kind, resampler);
        DrawnProduct radar = DrawnProduct.of(kind, 224, random);
        MapGrid map = MapGrid.draw(156, random);
        DrawnProduct product = radar.map(band -> resampler.apply(band, map));
        FilterPlan plan = product.plan();
        Findings findings = plan.statistics().get(0).findings();
        // Where the radar's speckle was nearly white, a little interpolation leaves it within what filters follow.
        assertThat(findings.inWords()).allMatch(words -> words.startsWith("pixels finer"));
        if (resampler == Resampler.NEAREST) {
            assertThat(findings.cellWidth() / map.east()).isBetween(0.8, 1.6);
            assertThat(findings.cellHeight() / map.north()).isBetween(0.8, 1.6);
        }

        Plane truth = Resampler.BILINEAR.apply(radar.truth(), map);
        Plane first = Resampler.BILINEAR.apply(radar.filtered(radar.plan()), map);
        Plane everywhere = truth.filled(1);
        // A cubic kernel's overshoot can make a target's surroundings negative.
        Plane out = product.filtered(plan).combine(truth, (found, wanted) -> Math.max(found, 1e-3 * wanted));
        assertThat(2
                        * decibels(DrawnProduct.error(out, truth, everywhere)
                                / DrawnProduct.error(first, truth, everywhere)))
                .isLessThan(2.5);
    }

    /** As Earth Engine delivers it, which leaves few clipped pixels or none. */
    @ParameterizedTest
    @EnumSource(Resampler.class)
    void noiseThatWasSubtractedBeforeGeocodingLeavesSmoothWater(Resampler resampler) {
        Random random = DrawnProduct.random("noise", resampler);
        double water = random.nextDouble(0.15, 1.2);
        double floor = resampler == Resampler.NEAREST ? 0.003 : 0;
        Plane withNoise = plane(288, 288, (x, y) -> 1 + (x < 144 ? 12 : water));
        MapGrid map = new MapGrid(220, random.nextDouble(-0.2, 0.2), random.nextDouble(1, 2), 1);
        DrawnProduct product = DrawnProduct.of(Kind.BAND, withNoise, 4, random)
                .map(band -> resampler.apply(band.map(value -> Math.max(value - 1, floor)), map));
        FilterPlan plan = product.plan();
        assertThat(decibels(plan.statistics().get(0).findings().noise())).isCloseTo(0, within(3.5));
        Plane in = product.bands().get(0);
        Plane out = product.filtered(plan);
        int left = in.width() * 7 / 10;
        assertThat(spread(out, left, 0, in.width() - left, 220)).isLessThan(0.9);
        assertThat(decibels(mean(out, left, 0, in.width() - left, 220) / mean(in, left, 0, in.width() - left, 220)))
                .isCloseTo(0, within(0.2));
    }

    @RepeatedTest(6)
    void shortSwellIsNotMeasuredAsSpeckle(RepetitionInfo repetition) {
        Random random = DrawnProduct.random("swell", repetition.getCurrentRepetition());
        double angle = random.nextDouble(Math.PI);
        double length = random.nextDouble(4, 9);
        int looks = random.nextInt(15, 80);
        Plane sea = plane(
                320,
                320,
                (x, y) -> 1
                        + 0.3
                                * Math.cos(2 * Math.PI * (x * Math.cos(angle) + y * Math.sin(angle)) / length
                                        + Math.sin(y / 30.0)));
        SpeckleStatistics found = found(DrawnProduct.of(Kind.BAND, sea, looks, random));
        assertThat(found.looks()).isCloseTo(looks, withinPercentage(20));
        assertThat(found.findings().inWords()).singleElement().asString().startsWith("waves");
    }

    @Test
    void swellBesideCalmGroundIsNoChangeOfLooks() {
        Plane coast = plane(1024, 256, (x, y) -> x < 512 ? 1 + 0.3 * Math.cos(x + 0.6 * y) : 2);
        SpeckleStatistics found = found(DrawnProduct.of(Kind.BAND, coast, 30, DrawnProduct.random("coast")));
        assertThat(found.looks()).isCloseTo(30, withinPercentage(15));
        assertThat(found.findings().mostLooks()).isZero();
    }

    @Test
    void theLooksOfAMatrixAreFollowedToo() {
        Random random = DrawnProduct.random("mosaic");
        Plane flat = plane(512, 256, (x, y) -> 1);
        DrawnProduct few = DrawnProduct.of(Kind.MATRIX, flat, 2, random);
        DrawnProduct many = DrawnProduct.of(Kind.MATRIX, flat, 10, random);
        List<Plane> elements = IntStream.range(0, 4)
                .mapToObj(e -> plane(
                        512,
                        256,
                        (x, y) -> (x < 256 ? few : many).bands().get(e).row(y)[x]))
                .toList();
        Findings findings =
                found(new DrawnProduct(Kind.MATRIX, flat, 2, elements)).findings();
        assertThat(findings.fewestLooks()).isCloseTo(2, withinPercentage(15));
        assertThat(findings.mostLooks()).isCloseTo(10, withinPercentage(15));
    }

    @ParameterizedTest
    @EnumSource(names = {"PAIR", "SERIES", "MATRIX"})
    void theLearnedFiltersWarningsReachTheUser(Kind kind) {
        DrawnProduct smooth = DrawnProduct.of(kind, plane(96, 96, (x, y) -> 1), 200, DrawnProduct.random(kind));
        assertThat(found(smooth).warnings()).anyMatch(warning -> warning.contains("trained on 1 to"));
    }

    @Test
    void polarisationsThatAreFilteredApartSaySo() {
        Random random = DrawnProduct.random("unlike");
        Plane flat = plane(128, 128, (x, y) -> 1);
        List<Plane> bands = Stream.of(1, 6)
                .map(looks ->
                        DrawnProduct.of(Kind.BAND, flat, looks, random).bands().get(0))
                .toList();
        assertThat(new DrawnProduct(Kind.PAIR, flat, 1, bands).plan().statistics())
                .allSatisfy(band ->
                        assertThat(band.warnings()).singleElement().asString().contains("each is filtered by itself"));
    }
}
