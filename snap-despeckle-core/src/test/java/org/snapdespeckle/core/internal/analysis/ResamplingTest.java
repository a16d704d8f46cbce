package org.snapdespeckle.core.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.snapdespeckle.core.internal.SmallScenes.decibels;
import static org.snapdespeckle.core.internal.SmallScenes.fields;
import static org.snapdespeckle.core.internal.SmallScenes.filtered;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.read;
import static org.snapdespeckle.core.internal.SmallScenes.source;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;
import static org.snapdespeckle.core.internal.SmallScenes.spread;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

class ResamplingTest {
    private static final Settings FILTER = Settings.of(Method.NONLOCAL).with("preset", "fast");
    private static final Plane OWN = speckled(fields(160, 160), 4, 0.55);

    private static Plane enlarged(Plane image, int across, int down) {
        return plane(160 * across, 160 * down, (x, y) -> image.row(y / down)[x / across]);
    }

    private static FilterPlan plan(Plane image, Settings settings) {
        return FilterPlan.learn(settings, List.of(source(image)), OptionalDouble.empty());
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "3, 3", "4, 4", "3, 1"})
    void anEnlargedImageIsFilteredAsWellAsItsOriginal(int across, int down) {
        Plane large = enlarged(OWN, across, down);
        SpeckleStatistics found = plan(large, FILTER).statistics().get(0);
        assertThat(List.of(found.findings().stepX(), found.findings().stepY())).containsExactly(across, down);
        assertThat(found.looks()).isCloseTo(4, withinPercentage(15));
        assertThat(spread(filtered(large, FILTER), 100 * across, 0, 60 * across, 160 * down))
                .isLessThan(1.1 * spread(filtered(OWN, FILTER), 100, 0, 60, 160));
    }

    @Test
    void targetsStaySharpBordersStayAndTilesChangeNoBit() {
        Plane ship = OWN.copy();
        ship.row(100)[127] = 5000;
        Plane whole = enlarged(ship, 4, 4);
        Plane large = plane(639, 637, (x, y) -> x < 30 ? 0 : y < 21 ? Double.NaN : whole.row(y)[x]);
        FilterPlan plan = plan(large, FILTER);
        Plane out = read(plan.apply(List.of(source(large))).get(0));
        assertThat(out.window(508, 400, 4, 4).toArray()).containsOnly(5000);
        assertThat(mean(out, 512, 400, 1, 4)).isLessThan(30);
        assertThat(out.window(0, 0, 30, 637).toArray()).containsOnly(0);
        assertThat(out.row(20)[99]).isNaN();
        assertThat(decibels(mean(out, 30, 21, 2, 400))).isCloseTo(0, within(0.5));
        assertThat(plan.apply(List.of(source(large))).get(0).read(new Region(500, 499, 77, 50)))
                .isEqualTo(out.window(500, 499, 77, 50).toArray());
    }

    @Test
    void switchedOffTheWarningNamesTheCause() {
        assertThat(plan(enlarged(OWN, 4, 4), FILTER.with("coarseGrid", false))
                        .statistics()
                        .get(0)
                        .warnings())
                .singleElement()
                .asString()
                .contains("finer than the resolution");
    }

    @Test
    void smoothGroundWithoutSpeckleKeepsItsPixels() {
        Plane hills = Blur.gaussian(3).apply(speckled(plane(256, 256, (x, y) -> 1), 1, 0));
        assertThat(plan(hills, FILTER).statistics().get(0).findings()).isEqualTo(SpeckleStatistics.Findings.NONE);
    }
}
