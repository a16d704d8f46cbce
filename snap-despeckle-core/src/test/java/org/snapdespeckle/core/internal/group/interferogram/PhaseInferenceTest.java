package org.snapdespeckle.core.internal.group.interferogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapdespeckle.core.internal.SmallScenes.largestDifference;
import static org.snapdespeckle.core.internal.SmallScenes.plane;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.snapdespeckle.core.internal.network.Tensors;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

class PhaseInferenceTest {
    private static Plane planeOf(Tensors.Tensor stored, int number) {
        return Plane.of(96, 64 * stored.rows(), stored.values()).window(0, 64 * number, 96, 64);
    }

    @Test
    void theNetworkGivesWhatTheTrainerStored() {
        Tensors stored = new Tensors("interferogram-outputs.safetensors");
        float[] speckle = stored.get("speckle").values();
        Tensors.Tensor input = stored.get("input");
        ComplexPlane found = new PhaseInference(new Speckle(speckle[0], speckle[1], speckle[2]))
                .apply(new Patch(planeOf(input, 0), new ComplexPlane(planeOf(input, 1), planeOf(input, 2))));
        Plane real = planeOf(stored.get("output"), 0);
        Plane imaginary = planeOf(stored.get("output"), 1);
        double tolerance = PhaseInference.LEAST_COHERENCE + 1e-3;
        assertThat(largestDifference(found.real(), (x, y) -> real.row(y)[x])).isLessThan(tolerance);
        assertThat(largestDifference(found.imaginary(), (x, y) -> imaginary.row(y)[x]))
                .isLessThan(tolerance);
    }

    @Test
    void windowsThatKeepEveryFrequencyAddUpToTheImage() {
        Random random = new Random(1);
        ComplexPlane image = new ComplexPlane(
                plane(64, 32, (x, y) -> random.nextGaussian()), plane(64, 32, (x, y) -> random.nextGaussian()));
        ComplexPlane sum = image.map(Plane::blank);
        new SpectralPeaks(32, 0).add(image, sum);
        assertThat(largestDifference(sum.real(), (x, y) -> image.real().row(y)[x]))
                .isLessThan(1e-4);
        assertThat(largestDifference(
                        sum.imaginary(), (x, y) -> image.imaginary().row(y)[x]))
                .isLessThan(1e-4);
    }
}
