package org.snapdespeckle.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.ui.Scenes;
import org.snapdespeckle.ui.model.OperatorModel;
import org.snapdespeckle.ui.model.Processing;
import org.snapdespeckle.ui.model.SourceBands.Channel;
import org.snapdespeckle.ui.model.SourceBands.Selection;
import org.snapdespeckle.ui.widgets.BackgroundWorker.Job;
import org.snapdespeckle.ui.widgets.Figures;

class CropRunTest {
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"POLARIMETRIC", "INTERFEROMETRIC"})
    void aCropHasThePixelsOfARun(Method method) {
        List<IntensitySource> bands = List.of(Scenes.speckled(64, 48, 1), Scenes.speckled(64, 48, 2));
        Channel first = new Channel("a", Unit.INTENSITY, bands.get(0), 0);
        Channel second = new Channel(
                "b", Unit.INTENSITY, bands.get(1), Settings.of(method).grouping() == Grouping.SEPARATE ? 1 : 0);
        CropRun trial = new CropRun(
                OperatorModel.of(method.operator()).processing().orElseThrow(),
                Map.of("unit", "auto"),
                new Selection(List.of(first, second), OptionalDouble.empty(), List.of()),
                second);
        FilterPlan plan = FilterPlan.learn(Settings.of(method), bands, OptionalDouble.empty());
        Region crop = new Region(5, 7, 40, 30);

        assertThat(trial.learn(new Job())).contains(plan.statistics().get(1));
        assertThat(trial.after(new Job(), crop))
                .isEqualTo(plan.apply(bands).get(1).read(crop));
    }

    @Test
    void theMeterCountsEachBlockWithASignalOnce() {
        float[] pixels = new float[1200 * 100];
        pixels[100] = 1;
        pixels[1100] = 1;
        IntensitySource band = IntensitySource.of(1200, 100, pixels);
        FilterTimer meter = new FilterTimer();
        for (Region block : band.bounds().tiles(FilterPlan.BLOCK_SIZE, FilterPlan.BLOCK_SIZE)) {
            meter.read(band, block.grown(30).intersection(band.bounds()));
            meter.read(band, block);
        }
        assertThat(meter.pixels()).isEqualTo((1200 - FilterPlan.BLOCK_SIZE) * 100);
    }

    @ParameterizedTest
    @CsvSource({"0.2, under a second", "7.4, about 7 s", "43, about 45 s", "400, about 7 min", "9500, about 3 h"})
    void timesAreRounded(double seconds, String words) {
        assertThat(Figures.sceneTime(seconds, 8)).startsWith("Whole scene: " + words + " on 8 cores");
    }

    @ParameterizedTest
    @CsvSource({"25000, 17000", "1024, 1024", "513, 2000", "100, 30", "1, 1"})
    void theFirstCropCostsOneBlock(int width, int height) {
        Region scene = new Region(0, 0, width, height);
        Region crop = Viewport.of(scene).crop(400, 340);
        assertThat(scene.tiles(FilterPlan.BLOCK_SIZE, FilterPlan.BLOCK_SIZE)).anyMatch(block -> block.contains(crop));
    }

    @Test
    void aBandThatCameWithItsPartnerAddsNoTime() {
        IntensitySource scene = Scenes.speckled(512, 512, 1);
        List<Channel> pair =
                List.of(new Channel("VV", Unit.INTENSITY, scene, 0), new Channel("VH", Unit.INTENSITY, scene, 0));
        Processing joint = new Processing() {
            @Override
            public List<Channel> members(Map<String, String> values, Selection selection, Channel channel) {
                return pair;
            }

            @Override
            public Prepared prepare(
                    Map<String, String> values, int group, List<IntensitySource> bands, OptionalDouble looks) {
                return new Prepared(List.of(), sources -> List.of(sources.get(0), scene));
            }
        };
        CropRun run = new CropRun(joint, Map.of(), new Selection(pair, OptionalDouble.empty(), List.of()), pair.get(0));
        run.learn(new Job());
        run.after(new Job(), scene.bounds());
        run.time(scene.bounds());
        // Charged to a single pixel, the partner's copying would come to minutes.
        assertThat(run.sceneSeconds(1).orElseThrow()).isLessThan(2);
    }
}
