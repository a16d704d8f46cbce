package org.snapdespeckle.core.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.snapdespeckle.core.internal.SmallScenes.decibels;
import static org.snapdespeckle.core.internal.SmallScenes.fields;
import static org.snapdespeckle.core.internal.SmallScenes.filtered;
import static org.snapdespeckle.core.internal.SmallScenes.mean;
import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.source;
import static org.snapdespeckle.core.internal.SmallScenes.speckled;
import static org.snapdespeckle.core.internal.SmallScenes.spread;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.core.internal.raster.Plane;

class ChangingLooksTest {
    private static final Settings FILTER = Settings.of(Method.NONLOCAL).with("preset", "fast");
    private static final Plane FEW = speckled(fields(256, 256), 3, 0.5);
    private static final Plane MANY = speckled(fields(256, 256), 12, 0.5);
    private static final Plane MOSAIC = plane(512, 256, (x, y) -> (x < 256 ? FEW : MANY).row(y)[x % 256]);

    private static SpeckleStatistics found(Plane image, Settings settings) {
        return FilterPlan.learn(settings, List.of(source(image)), OptionalDouble.empty())
                .statistics()
                .get(0);
    }

    private static double error(Plane out) {
        return spread(out.window(0, 0, 256, 256).dividedBy(fields(256, 256)), 0, 0, 192, 256);
    }

    @Test
    void theRoughPartOfAMosaicComesOutNearlyAsItWouldAlone() {
        SpeckleStatistics.Findings findings = found(MOSAIC, FILTER).findings();
        assertThat(findings.fewestLooks()).isCloseTo(3, withinPercentage(12));
        assertThat(findings.mostLooks()).isCloseTo(12, withinPercentage(12));
        assertThat(findings.inWords()).singleElement().asString().startsWith("looks change from");
        Plane out = filtered(MOSAIC, FILTER);
        assertThat(error(out)).isLessThan(1.2 * error(filtered(FEW, FILTER)));
        for (int left : new int[] {140, 396}) {
            assertThat(decibels(mean(out, left, 0, 100, 256) / mean(MOSAIC, left, 0, 100, 256)))
                    .isCloseTo(0, within(0.1));
        }
    }

    @Test
    void givenLooksAndTheSwitchBothKeepOneNumber() {
        assertThat(found(MOSAIC, FILTER.with("looks", 5)))
                .returns(5.0, SpeckleStatistics::looks)
                .returns(SpeckleStatistics.Findings.NONE, SpeckleStatistics::findings);
        assertThat(found(MOSAIC, FILTER.with("localLooks", false)).findings())
                .isEqualTo(SpeckleStatistics.Findings.NONE);
    }

    @Test
    void shipsAndHillsAreNotFewerLooks() {
        Plane ground = plane(768, 256, (x, y) -> x < 512 ? 1 : Math.exp(Math.sin(x / 5.0) * Math.sin(y / 5.0)));
        Plane sea = speckled(ground, 4, 0.5);
        Plane scene = plane(768, 256, (x, y) -> x < 256 && x % 32 == 9 && y % 32 == 9 ? 100 + y : sea.row(y)[x]);
        assertThat(found(scene, FILTER).findings()).isEqualTo(SpeckleStatistics.Findings.NONE);
    }

    @Test
    void groundClippedAtEightBitsDoesNotRaiseTheLooks() {
        Plane power = speckled(plane(512, 256, (x, y) -> x < 256 ? 90 * 90 : 260 * 260), 4, 0.5);
        SpeckleStatistics found = found(
                plane(512, 256, (x, y) -> Math.pow(Math.min(255, Math.round(Math.sqrt(power.row(y)[x]))), 2)), FILTER);
        assertThat(found.looks()).isCloseTo(4, withinPercentage(10));
        assertThat(found.findings()).isEqualTo(SpeckleStatistics.Findings.NONE);
    }

    @Test
    void whenAllGroundIsClippedTheWarningSaysSo() {
        assertThat(found(plane(256, 256, (x, y) -> Math.min(FEW.row(y)[x] / (2 * x + y < 256 ? 1 : 20), 1.2)), FILTER)
                        .warnings())
                .singleElement()
                .asString()
                .contains("saturated");
    }
}
