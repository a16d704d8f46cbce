package org.snapdespeckle.core.internal.group.interferogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Measures the looks of an interferogram z, without which its noise does not tell its coherence.
 *
 * <p>The magnitude alone cannot: without coherence it has about three looks, however many were averaged. But the square
 * of z, taken without conjugation, has the mean {@code E[z]^2 (1 + 1/L)} at any coherence. This is measured in cells,
 * after the fringes have been taken out, and from differences. Texture as fine as the pixels still lowers the result.
 *
 * @param coherent whether any ground has a phase
 * @param nulls whether the magnitude has the deep nulls of a single look, which coherent ground loses in multilooking
 * @param looks empty when the cells do not agree on them
 */
record InterferogramLooks(boolean coherent, boolean nulls, OptionalDouble looks) {
    /**
     * Which cells count.
     *
     * @param fewest cells with a phase, below which there is none
     * @param range by this factor a cell may be noisier than the calmest tenth
     * @param noise the power of the noise over that of the mean; a random phase has several times as much
     * @param doubt the greatest relative error of a result
     * @param dark a null is this share of its cell's median
     * @param nulls their share of the pixels, over the mean cosine of the phase; a single look has 4 to 7%
     */
    private record Thresholds(int fewest, double range, double noise, double doubt, double dark, double nulls) {}

    private static final Thresholds THRESHOLDS = new Thresholds(4, 2, 6, 0.3, 0.082, 0.034);
    private static final int SIDE = 16;
    private static final int LAG = 2;

    /** The first two are relative to the square of the cell's mean, and the others are means over its pixels. */
    private record Cell(double noise, double inverseLooks, double nulls, double cosine) {}

    /** A cell is chosen by its neighbour's noise. Its own would pick lucky draws. */
    private record Ranked(Cell cell, double beside) {}

    static InterferogramLooks in(List<Patch> patches, Speckle ofMagnitude) {
        // Where the phase is random, the magnitude has only the square of the correlation of z.
        Speckle noise = new Speckle(1, Math.sqrt(ofMagnitude.correlationX()), Math.sqrt(ofMagnitude.correlationY()));
        List<Ranked> ranked = new ArrayList<>();
        for (Patch patch : patches) {
            rank(
                    patch.phasor()
                            .map(patch.magnitude()::times)
                            .timesConjugate(Fringes.of(patch, noise).guess()),
                    ranked);
        }
        double[] noises = ranked.stream().mapToDouble(Ranked::beside).sorted().toArray();
        double limit = noises.length == 0 ? 0 : THRESHOLDS.range * noises[noises.length / 10];
        List<Cell> cells = ranked.stream()
                .filter(one -> one.beside <= limit && Math.max(one.beside, one.cell.noise) < THRESHOLDS.noise)
                .map(Ranked::cell)
                .toList();
        double[] inverse =
                cells.stream().mapToDouble(Cell::inverseLooks).sorted().toArray();
        int count = inverse.length;
        if (count < THRESHOLDS.fewest) {
            return new InterferogramLooks(false, true, OptionalDouble.empty());
        }
        // The standard error of a median is about the distance between the quartiles over the root of the count.
        double median = (inverse[(count - 1) / 2] + inverse[count / 2]) / 2;
        double error = (inverse[3 * count / 4] - inverse[count / 4]) / Math.sqrt(count);
        return new InterferogramLooks(
                true,
                cells.stream()
                                .mapToDouble(cell -> cell.nulls - THRESHOLDS.nulls * cell.cosine)
                                .sum()
                        > 0,
                error < THRESHOLDS.doubt * median
                        ? OptionalDouble.of(Math.max(1, Math.min(1 / median, Parameter.LOOKS.max())))
                        : OptionalDouble.empty());
    }

    private static void rank(ComplexPlane z, List<Ranked> ranked) {
        for (int top = 0; top < z.height(); top += SIDE) {
            Cell before = null;
            for (int left = 0; left < z.width(); left += SIDE) {
                Cell cell = measure(
                        z.real().window(left, top, SIDE, SIDE).toArray(),
                        z.imaginary().window(left, top, SIDE, SIDE).toArray());
                if (cell != null && before != null) {
                    ranked.add(new Ranked(cell, before.noise));
                }
                before = cell;
            }
        }
    }

    /** Null for a cell with a gap. With the fringes taken out, the mean is real. */
    private static @Nullable Cell measure(float[] real, float[] imaginary) {
        double mean = 0;
        double cosine = 0;
        double[] magnitudes = new double[real.length];
        for (int k = 0; k < real.length; k++) {
            if (real[k] == 0 && imaginary[k] == 0) {
                return null;
            }
            mean += real[k] / real.length;
            magnitudes[k] = Math.sqrt((double) real[k] * real[k] + (double) imaginary[k] * imaginary[k]);
            cosine += real[k] / magnitudes[k] / real.length;
        }
        Arrays.sort(magnitudes);
        double dark = THRESHOLDS.dark * magnitudes[real.length / 2];
        double nulls =
                Arrays.stream(magnitudes).filter(magnitude -> magnitude < dark).count() / (double) real.length;
        double along = variogram(real, LAG);
        double across = variogram(imaginary, LAG);
        // Texture and bends of the phase add to a variogram in proportion to the lag.
        double far = variogram(real, 2 * LAG) - variogram(imaginary, 2 * LAG);
        return new Cell((along + across) / (mean * mean), (2 * (along - across) - far) / (mean * mean), nulls, cosine);
    }

    private static double variogram(float[] cell, int lag) {
        double sum = 0;
        for (int line = 0; line < SIDE; line++) {
            for (int step = 0; step < SIDE - lag; step++) {
                double right = cell[line * SIDE + step] - cell[line * SIDE + step + lag];
                double down = cell[step * SIDE + line] - cell[(step + lag) * SIDE + line];
                sum += right * right + down * down;
            }
        }
        return sum / (4 * SIDE * (SIDE - lag));
    }
}
