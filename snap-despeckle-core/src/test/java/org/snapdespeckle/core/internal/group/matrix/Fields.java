package org.snapdespeckle.core.internal.group.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Settings;

/** Images of matrices, held as the elements of each pixel. */
final class Fields {

    private Fields() {}

    /** Independent circular Gaussian entries of unit power, in the first few columns. */
    static ComplexMatrix gaussian(int size, int columns, Random random) {
        ComplexMatrix matrix = new ComplexMatrix(size);
        for (int k = 0; k < size * columns; k++) {
            matrix.re[k % size][k / size] = random.nextGaussian() / Math.sqrt(2);
            matrix.im[k % size][k / size] = random.nextGaussian() / Math.sqrt(2);
        }
        return matrix;
    }

    static double[] timesItsAdjoint(ComplexMatrix root) {
        return root.times(root.adjoint()).elements();
    }

    /** Single-look matrices of rank one, whose expectation is the root times its adjoint. */
    static double[][] singleLook(int width, int height, BiFunction<Integer, Integer, ComplexMatrix> root) {
        Random random = new Random(1);
        double[][] field = new double[width * height][];
        for (int k = 0; k < field.length; k++) {
            ComplexMatrix own = root.apply(k % width, k / width);
            field[k] = timesItsAdjoint(own.times(gaussian(own.size, 1, random)));
        }
        return field;
    }

    static List<IntensitySource> bands(double[][] field, int width) {
        return IntStream.range(0, field[0].length)
                .mapToObj(e -> {
                    float[] pixels = new float[field.length];
                    for (int k = 0; k < pixels.length; k++) {
                        pixels[k] = (float) field[k][e];
                    }
                    return IntensitySource.of(width, field.length / width, pixels);
                })
                .toList();
    }

    static double[][] filtered(double[][] field, int width, Settings settings) {
        List<IntensitySource> bands = bands(field, width);
        List<float[]> out = FilterPlan.learn(settings, bands, OptionalDouble.empty()).apply(bands).stream()
                .map(band -> band.read(band.bounds()))
                .toList();
        return IntStream.range(0, field.length)
                .mapToObj(k -> out.stream().mapToDouble(band -> band[k]).toArray())
                .toArray(double[][]::new);
    }

    static double[][] inBasis(ComplexMatrix basis, double[][] field) {
        return Arrays.stream(field)
                .map(pixel -> basis.times(ComplexMatrix.hermitian(pixel))
                        .times(basis.adjoint())
                        .elements())
                .toArray(double[][]::new);
    }

    static double[] mean(double[][] field) {
        return IntStream.range(0, field[0].length)
                .mapToDouble(
                        e -> Arrays.stream(field).mapToDouble(pixel -> pixel[e]).sum() / field.length)
                .toArray();
    }

    /** The length of the difference, as a share of that of the expected elements. */
    static double error(double[] found, double[] expected) {
        double difference = 0;
        double length = 0;
        for (int e = 0; e < found.length; e++) {
            difference += (found[e] - expected[e]) * (found[e] - expected[e]);
            length += expected[e] * expected[e];
        }
        return Math.sqrt(difference / length);
    }

    static double meanError(double[][] found, double[][] expected) {
        return IntStream.range(0, found.length)
                .mapToDouble(k -> error(found[k], expected[k]))
                .average()
                .orElseThrow();
    }
}
