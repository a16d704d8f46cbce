package org.snapdespeckle.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.ui.Scenes;
import org.snapdespeckle.ui.model.InterferogramParts;
import org.snapdespeckle.ui.model.OperatorModel;
import org.snapdespeckle.ui.model.SourceBands.Channel;
import org.snapdespeckle.ui.model.SourceBands.Selection;
import org.snapdespeckle.ui.widgets.BackgroundWorker.Job;

class PhaseCropTest {
    private static int[] colours(BufferedImage picture) {
        return picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
    }

    @Test
    void theColoursCloseToACircleAndAGapHasNone() {
        assertThat(PhaseCrop.colour(-Math.PI)).isEqualTo(PhaseCrop.colour(Math.PI));
        assertThat(IntStream.range(0, 64).map(k -> PhaseCrop.colour(k * Math.PI / 32)))
                .doesNotHaveDuplicates();
        PhaseCrop row = new PhaseCrop(
                new Region(0, 0, 3, 1),
                List.of(new float[] {0, 0, Encoding.NO_DATA}, new float[] {2, 0, Encoding.NO_DATA}));
        assertThat(colours(row.picture())).containsExactly(PhaseCrop.colour(Math.PI / 2), 0, 0);
    }

    @Test
    void aVortexIsOneResidue() {
        float[] i = new float[11 * 11];
        float[] q = new float[i.length];
        for (int k = 0; k < i.length; k++) {
            int row = k / 11;
            i[k] = k % 11 - 4.5f;
            q[k] = row - 6.5f;
        }
        assertThat(new PhaseCrop(new Region(0, 0, 11, 11), List.of(i, q)).residues())
                .isEqualTo(100);
    }

    @Test
    void aCropShowsThePhaseAndTheCoherenceOfARun() {
        List<IntensitySource> parts = Scenes.fringes(96, 64);
        Channel channel = new InterferogramParts(parts.get(0), parts.get(1), Optional.of(Scenes.speckled(96, 64, 1)))
                .channel("i_ifg_VV", 0);
        CropRun trial = new CropRun(
                OperatorModel.of(Method.INTERFEROMETRIC.operator()).processing().orElseThrow(),
                Map.of(),
                new Selection(List.of(channel), OptionalDouble.empty(), List.of()),
                channel);
        Region crop = new Region(5, 7, 40, 30);
        List<float[]> run =
                FilterPlan.learn(Settings.of(Method.INTERFEROMETRIC), parts, OptionalDouble.empty())
                        .apply(parts)
                        .stream()
                        .map(band -> band.read(crop))
                        .toList();

        trial.learn(new Job());
        CropResult result = trial.result(new Job(), crop, true);
        trial.time(crop);

        int[] phase = colours(Objects.requireNonNull(result.pictures().after()));
        int[] coherence = colours(Objects.requireNonNull(result.pictures().ratio()));
        for (int k = 0; k < crop.area(); k++) {
            assertThat(phase[k]).isEqualTo(PhaseCrop.colour((float) Math.atan2(run.get(1)[k], run.get(0)[k])));
            assertThat((float) (coherence[k] & 0xFF)).isCloseTo(255 * run.get(2)[k], within(0.51f));
        }
        assertThat(result.measures()).startsWith("Residues").endsWith(" 0.0");
        assertThat(result.ratioMeasures()).startsWith("Mean coherence 0.");
        assertThat(trial.sceneSeconds(1)).isPresent();
    }
}
