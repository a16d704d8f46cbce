package org.snapdespeckle.core.internal.group.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A change of basis that makes a scene's mean matrix the identity, so that weak channels weigh as much in the
 * projections as strong ones. It follows from the scene alone: C3 and T3 of one scene are taken to the same matrices.
 *
 * @param forward W, for {@code W C W*}
 * @param inverse of W
 */
record Whitening(ComplexMatrix forward, ComplexMatrix inverse) {

    private static final int ROUNDS = 6;

    /**
     * The share of the matrices that count with all their power. With all, a few ships would decide. With few, dark
     * water would, and towns would be so far from white that lifting their eigenvalues moved power between channels.
     */
    private static final double UNCAPPED = 0.99;

    /** The least power of a channel, as a share of the strongest. */
    private static final double WEAKEST_CHANNEL = 1e-12;

    /** The least eigenvalue of the channels' correlations, well above a float's rounding. HV may be a copy of VH. */
    private static final double LEAST_EIGENVALUE = 1e-4;

    /** For the elements of some matrices, none of them zero. Without any, nothing is changed. */
    static Whitening of(List<double[]> sample, int size) {
        Whitening whitening = scaling(size, 1);
        if (sample.isEmpty()) {
            return whitening;
        }
        for (int round = 0; round < ROUNDS; round++) {
            whitening = ofMean(cappedMean(sample, whitening.forward.congruence()));
        }
        List<double[]> white =
                sample.stream().map(whitening.forward.congruence()::apply).toList();
        double[] norms = white.stream().mapToDouble(Whitening::norm).sorted().toArray();
        return whitening.then(orientation(white, size)).then(scaling(size, Math.sqrt(size / norms[norms.length / 2])));
    }

    private Whitening then(Whitening next) {
        return new Whitening(next.forward.times(forward), inverse.times(next.inverse));
    }

    private static Whitening scaling(int size, double factor) {
        double[] factors = new double[size];
        Arrays.fill(factors, factor);
        return scaling(factors, DoubleUnaryOperator.identity());
    }

    private static Whitening scaling(double[] values, DoubleUnaryOperator factor) {
        double[] factors = Arrays.stream(values).map(factor).toArray();
        return new Whitening(
                ComplexMatrix.diagonal(factors),
                ComplexMatrix.diagonal(Arrays.stream(factors).map(f -> 1 / f).toArray()));
    }

    private static Whitening into(ComplexMatrix columns) {
        return new Whitening(columns.adjoint(), columns);
    }

    private static Whitening ofMean(double[] mean) {
        int size = ComplexMatrix.sizeFor(mean.length);
        double[] powers = new double[size];
        Arrays.setAll(powers, i -> mean[ComplexMatrix.diagonalPlace(size, i)]);
        double least = Math.max(WEAKEST_CHANNEL * norm(mean), Float.MIN_NORMAL);
        Whitening level = scaling(powers, power -> 1 / Math.sqrt(Math.max(power, least)));
        Eigen correlations = Eigen.of(level.forward.congruence().apply(mean));
        return level.then(into(correlations.vectors()))
                .then(scaling(correlations.values(), value -> 1 / Math.sqrt(Math.max(value, LEAST_EIGENVALUE))));
    }

    /**
     * Any rotation of a white basis is white too. This picks one by the scene: the eigenvectors of a third of the
     * sample, with the phases that make the first row of another third real.
     */
    private static Whitening orientation(List<double[]> white, int size) {
        int third = white.size() / 3;
        LinearMap unchanged = scaling(size, 1).forward.congruence();
        Whitening axes =
                into(Eigen.of(cappedMean(white.subList(0, third), unchanged)).vectors());
        ComplexMatrix other = ComplexMatrix.hermitian(
                axes.forward.congruence().apply(cappedMean(white.subList(third, 2 * third), unchanged)));
        ComplexMatrix phases = new ComplexMatrix(size);
        for (int j = 0; j < size; j++) {
            double phase = StrictMath.atan2(other.im[j][0], other.re[j][0]);
            phases.re[j][j] = StrictMath.cos(phase);
            phases.im[j][j] = StrictMath.sin(phase);
        }
        return axes.then(into(phases));
    }

    /** The mean, with the strongest matrices scaled down. Their strength is their norm after a map. */
    private static double[] cappedMean(List<double[]> matrices, LinearMap map) {
        double[] norms =
                matrices.stream().map(map::apply).mapToDouble(Whitening::norm).toArray();
        double cap = Arrays.stream(norms)
                .sorted()
                .skip((long) (UNCAPPED * (norms.length - 1)))
                .findFirst()
                .orElse(0);
        double[] mean = new double[map.count()];
        for (int k = 0; k < norms.length; k++) {
            double weight = Math.min(1, cap / norms[k]) / norms.length;
            for (int e = 0; e < mean.length; e++) {
                mean[e] += weight * matrices.get(k)[e];
            }
        }
        return mean;
    }

    /** Frobenius's norm, in which each element off the diagonal counts twice. */
    private static double norm(double[] elements) {
        int size = ComplexMatrix.sizeFor(elements.length);
        double sum = 0;
        for (double element : elements) {
            sum += 2 * element * element;
        }
        for (int i = 0; i < size; i++) {
            double diagonal = elements[ComplexMatrix.diagonalPlace(size, i)];
            sum -= diagonal * diagonal;
        }
        return Math.sqrt(sum);
    }
}
