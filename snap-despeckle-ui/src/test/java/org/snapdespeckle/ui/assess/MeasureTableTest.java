package org.snapdespeckle.ui.assess;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.quality.Assessment;
import org.snapdespeckle.core.quality.Measure;

class MeasureTableTest {
    @Test
    void bandsAndRegionsAreColumnsAndAMeasureThatOneLacksIsBlank() {
        Assessment assessment = new Assessment(
                List.of(new Measure("meanBiasDb", "Bias", -0.012345), new Measure("psnr", "PSNR", Double.NaN)),
                List.of(new Assessment.OfRegion(
                        new Region(1, 2, 3, 4),
                        List.of(new Measure("enl", "ENL", 31.5), new Measure("meanBiasDb", "Bias", 0.5)))));
        MeasureTable table = new MeasureTable(
                List.of(new AssessmentPanel.Result("VV", IntensitySource.of(1, 1, new float[1]), assessment)));
        assertThat(table.text().lines())
                .containsExactly(
                        "Measure\tIdeal\tVV\tVV in 1,2,3,4",
                        "Bias\t0\t-0.01235\t0.5",
                        "PSNR\thigh\tn/a\t",
                        "ENL\t\t\t31.5");
    }
}
