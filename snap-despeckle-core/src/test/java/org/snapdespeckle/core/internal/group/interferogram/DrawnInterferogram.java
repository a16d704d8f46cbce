package org.snapdespeckle.core.internal.group.interferogram;

import static org.snapdespeckle.core.internal.SmallScenes.plane;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.SmallScenes;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;

/** Two images of one ground, their interferogram, and the truth. The images are those of the last look. */
record DrawnInterferogram(Plane coherence, Plane phase, ComplexPlane z, List<Plane> images) {
    static final Settings SETTINGS = Settings.of(Method.INTERFEROMETRIC);

    static DrawnInterferogram of(
            int width,
            int height,
            int looks,
            ToDoubleBiFunction<Integer, Integer> coherence,
            ToDoubleBiFunction<Integer, Integer> phase,
            Random random) {
        Plane same = plane(width, height, coherence);
        Plane angle = plane(width, height, phase);
        ComplexPlane turn = new ComplexPlane(angle.map(Math::cos), angle.map(Math::sin));
        Plane changed = same.map(value -> Math.sqrt(1 - value * value));
        Blur response = Blur.gaussian(random.nextDouble(0.3, 0.65));
        ComplexPlane sum = turn.map(Plane::blank);
        List<Plane> images = List.of();
        for (int look = 0; look < looks; look++) {
            UnaryOperator<Plane> speckle = any -> response.apply(any.map(value -> random.nextGaussian()));
            ComplexPlane first = turn.map(speckle);
            ComplexPlane second = first.map(
                            part -> part.times(same).plus(1, speckle.apply(part).times(changed)))
                    .timesConjugate(turn);
            ComplexPlane product = first.timesConjugate(second);
            sum = new ComplexPlane(
                    sum.real().plus(1, product.real()), sum.imaginary().plus(1, product.imaginary()));
            images = List.of(first.real(), first.imaginary(), second.real(), second.imaginary());
        }
        return new DrawnInterferogram(same, angle, sum, images);
    }

    static List<IntensitySource> sources(List<Plane> bands) {
        return bands.stream().map(SmallScenes::source).toList();
    }

    static FilterPlan plan(Settings settings, List<Plane> bands) {
        return FilterPlan.learn(settings, sources(bands), OptionalDouble.empty());
    }

    /** The filtered i and q, and the coherence. */
    static List<Plane> filtered(Settings settings, List<Plane> bands) {
        return plan(settings, bands).apply(sources(bands)).stream()
                .map(SmallScenes::read)
                .toList();
    }

    List<Plane> parts() {
        return List.of(z.real(), z.imaginary());
    }

    /** Each part changed. */
    List<Plane> parts(UnaryOperator<Plane> change) {
        return Stream.of(z.real(), z.imaginary()).map(change).toList();
    }

    /** The error of the phase of i and q, from minus pi to pi. */
    Plane phaseError(List<Plane> parts) {
        return parts.get(1)
                .combine(parts.get(0), Math::atan2)
                .combine(phase, (a, b) -> Math.IEEEremainder(a - b, 2 * Math.PI));
    }

    static double rms(Plane error) {
        return Math.sqrt(SmallScenes.mean(error.times(error), 0, 0, error.width(), error.height()));
    }
}
