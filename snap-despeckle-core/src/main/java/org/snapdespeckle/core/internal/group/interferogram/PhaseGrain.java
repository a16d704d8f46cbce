package org.snapdespeckle.core.internal.group.interferogram;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Whether an interferogram's pixels are finer than its resolution. Its magnitude cannot tell: with many looks, the
 * texture of the ground passes for enlarged speckle. Second differences of its phase have neither texture nor fringes.
 */
final class PhaseGrain {
    /**
     * What is worth coarser cells, which cost dense fringes.
     *
     * @param repeats the share of pixels that repeat their neighbour
     * @param growth of the variance of the second difference, from a lag of one pixel to two; independent noise has 1
     * @param chance a mean cosine that a random phase can reach
     */
    private record Thresholds(double repeats, double growth, double chance) {}

    private static final Thresholds THRESHOLDS = new Thresholds(0.15, 1.6, 0.01);

    private PhaseGrain() {}

    static boolean isFine(List<Patch> patches) {
        return isFine(patches, 1, 0) || isFine(patches, 0, 1);
    }

    private static boolean isFine(List<Patch> patches, int dx, int dy) {
        return mean(patches, phasor -> difference(phasor, dx, dy), turn -> Math.abs(turn[1]) < 1e-6 ? 1 : 0)
                        > THRESHOLDS.repeats
                || variance(patches, 2 * dx, 2 * dy) > THRESHOLDS.growth * variance(patches, dx, dy);
    }

    /** Of a phase that is wrapped, from its mean cosine. */
    private static double variance(List<Patch> patches, int dx, int dy) {
        double cosine = mean(patches, phasor -> difference(difference(phasor, dx, dy), dx, dy), turn -> turn[0]);
        return -2 * StrictMath.log(Math.max(cosine, THRESHOLDS.chance));
    }

    private static ComplexPlane difference(ComplexPlane phasor, int dx, int dy) {
        return phasor.map(part -> part.window(dx, dy, part.width(), part.height()))
                .timesConjugate(phasor);
    }

    /** The mean of a function of the cosine and sine, where there is a phase; away from the mirrored edges. */
    private static double mean(
            List<Patch> patches, UnaryOperator<ComplexPlane> change, ToDoubleFunction<float[]> value) {
        double sum = 0;
        int count = 0;
        float[] pixel = new float[2];
        for (Patch patch : patches) {
            ComplexPlane turn = change.apply(patch.phasor());
            for (int y = 0; y < turn.height() - 4; y++) {
                for (int x = 0; x < turn.width() - 4; x++) {
                    pixel[0] = turn.real().row(y)[x];
                    pixel[1] = turn.imaginary().row(y)[x];
                    if (pixel[0] != 0 || pixel[1] != 0) {
                        sum += value.applyAsDouble(pixel);
                        count++;
                    }
                }
            }
        }
        return sum / Math.max(1, count);
    }
}
