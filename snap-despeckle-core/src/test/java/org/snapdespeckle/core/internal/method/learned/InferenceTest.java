package org.snapdespeckle.core.internal.method.learned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.internal.network.Tensors;
import org.snapdespeckle.core.internal.raster.Plane;

class InferenceTest {
    @ParameterizedTest
    @ValueSource(strings = {"fast", "balanced", "best"})
    void eachNetworkGivesWhatTheTrainerStored(String preset) {
        Tensors stored = new Tensors(preset + "-outputs.safetensors");
        float[] speckle = stored.get("speckle").values();
        Inference inference = new Inference(preset, speckle[0], speckle[1], speckle[2]);
        List<Plane> bands = planes(stored, "intensity");
        List<Plane> found = new ArrayList<>(inference.apply(bands.subList(0, 1)));
        found.addAll(inference.apply(bands));
        List<Plane> expected = new ArrayList<>(planes(stored, "alone"));
        expected.addAll(planes(stored, "together"));
        for (int k = 0; k < 3; k++) {
            assertThat(largestDifference(found.get(k).dividedBy(expected.get(k)), (x, y) -> 1))
                    .isLessThan(1e-3);
        }
    }

    private static List<Plane> planes(Tensors stored, String name) {
        float[] values = stored.get(name).values();
        Plane all = Plane.of(64, values.length / 64, values);
        return IntStream.range(0, all.height() / 32)
                .mapToObj(k -> all.window(0, 32 * k, 64, 32))
                .toList();
    }
}
