package org.snapdespeckle.core.internal.method.patchordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.snapdespeckle.core.internal.raster.Plane;

/** The method's steps as the paper states them, in double precision and with no regard for speed. */
final class Reference {
    private Reference() {}

    /** The chosen atoms, their coefficients by patch and rank, and what they leave of each patch. */
    record Code(List<Integer> atoms, double[][] coefficients, double[][] residuals) {}

    static double[] doubles(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(k -> values[k]).toArray();
    }

    static double[][] doubles(float[][] values) {
        return Arrays.stream(values).map(Reference::doubles).toArray(double[][]::new);
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    static double[] plus(double[] a, double weight, double[] b) {
        double[] sum = new double[a.length];
        for (int k = 0; k < a.length; k++) {
            sum[k] = a[k] + weight * b[k];
        }
        return sum;
    }

    static double[] patch(Plane image, int origin, int size) {
        double[] patch = new double[size * size];
        Arrays.setAll(patch, k -> image.row(origin / image.width() + k / size)[origin % image.width() + k % size]);
        return patch;
    }

    /** Equation 9. */
    static double blockSimilarity(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += Math.log(Math.sqrt(a[k] / b[k]) + Math.sqrt(b[k] / a[k]));
        }
        return sum;
    }

    /** Simultaneous orthogonal matching pursuit, with explicit residuals and a fresh least-squares fit each time. */
    static Code code(double[][] group, Dictionary dictionary) {
        double[][] atoms = doubles(dictionary.atoms());
        List<Integer> chosen = new ArrayList<>();
        double[][] coefficients = new double[group.length][0];
        double[][] residuals = group.clone();
        while (Arrays.stream(residuals).mapToDouble(r -> dot(r, r)).sum()
                        > group.length * dictionary.noise().energy()
                && chosen.size() < dictionary.area() / 2) {
            double[] scores = new double[atoms.length];
            Arrays.setAll(
                    scores,
                    atom -> Arrays.stream(residuals)
                                    .mapToDouble(r -> Math.abs(dot(r, atoms[atom])))
                                    .sum()
                            * dictionary.weights()[atom]);
            chosen.add(IntStream.range(0, atoms.length)
                    .reduce((a, b) -> scores[b] > scores[a] ? b : a)
                    .orElseThrow());
            double[][] basis = chosen.stream().map(atom -> atoms[atom]).toArray(double[][]::new);
            for (int member = 0; member < group.length; member++) {
                coefficients[member] = leastSquares(basis, group[member]);
                residuals[member] = group[member];
                for (int rank = 0; rank < basis.length; rank++) {
                    residuals[member] = plus(residuals[member], -coefficients[member][rank], basis[rank]);
                }
            }
        }
        return new Code(chosen, coefficients, residuals);
    }

    /** Gauss-Jordan elimination on the normal equations. */
    private static double[] leastSquares(double[][] basis, double[] target) {
        int n = basis.length;
        double[][] system = new double[n][n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= n; j++) {
                system[i][j] = dot(basis[i], j < n ? basis[j] : target);
            }
        }
        for (int pivot = 0; pivot < n; pivot++) {
            for (int i = 0; i < n; i++) {
                if (i != pivot) {
                    system[i] = plus(system[i], -system[i][pivot] / system[pivot][pivot], system[pivot]);
                }
            }
        }
        return IntStream.range(0, n)
                .mapToDouble(i -> system[i][n] / system[i][i])
                .toArray();
    }

    /** Each patch as its mean plus the mean of what its groups make of the rest. */
    static double[][] codeSlidingGroups(double[][] patches, Dictionary dictionary, int groupSize) {
        double[][] centred = Arrays.stream(patches)
                .map(patch -> {
                    double mean = Arrays.stream(patch).average().orElseThrow();
                    return Arrays.stream(patch).map(value -> value - mean).toArray();
                })
                .toArray(double[][]::new);
        double[][] removed = new double[patches.length][dictionary.area()];
        int[] groups = new int[patches.length];
        for (int start = 0; start + groupSize <= patches.length; start++) {
            Code code = code(Arrays.copyOfRange(centred, start, start + groupSize), dictionary);
            for (int member = 0; member < groupSize; member++) {
                removed[start + member] = plus(removed[start + member], 1, code.residuals()[member]);
                groups[start + member]++;
            }
        }
        return IntStream.range(0, patches.length)
                .mapToObj(k -> plus(patches[k], -1.0 / groups[k], removed[k]))
                .toArray(double[][]::new);
    }

    /** One iteration of K-SVD, with one step of the power iteration for each atom. */
    static double[][] improve(Dictionary dictionary, List<float[][]> groups) {
        double[][] atoms = doubles(dictionary.atoms());
        List<Code> codes =
                groups.stream().map(group -> code(doubles(group), dictionary)).toList();
        for (int index = 0; index < atoms.length; index++) {
            int atom = index;
            List<Code> users =
                    codes.stream().filter(code -> code.atoms().contains(atom)).toList();
            double[] sum = new double[dictionary.area()];
            for (Code code : users) {
                for (int member = 0; member < code.residuals().length; member++) {
                    double coefficient =
                            code.coefficients()[member][code.atoms().indexOf(atom)];
                    code.residuals()[member] = plus(code.residuals()[member], coefficient, atoms[atom]);
                    sum = plus(sum, coefficient, code.residuals()[member]);
                }
            }
            if (!users.isEmpty()) {
                atoms[atom] = plus(new double[sum.length], 1 / Math.sqrt(dot(sum, sum)), sum);
            }
            for (Code code : users) {
                double[][] residuals = code.residuals();
                Arrays.setAll(residuals, k -> plus(residuals[k], -dot(residuals[k], atoms[atom]), atoms[atom]));
            }
        }
        return atoms;
    }

    /** Equation 21 on a whole matrix, one axis after the other. */
    static double[][] shrink(double[][] matrix, double threshold, int levels) {
        if (levels == 0) {
            return matrix;
        }
        double[][] bands = analyse(transpose(analyse(matrix)));
        int rows = bands.length / 2;
        int columns = bands[0].length / 2;
        double[][] approximation = new double[rows][];
        Arrays.setAll(approximation, y -> Arrays.copyOf(bands[y], columns));
        approximation = transpose(shrink(transpose(approximation), threshold, levels - 1));
        for (int y = 0; y < 2 * rows; y++) {
            for (int x = 0; x < 2 * columns; x++) {
                double detail = Math.abs(bands[y][x]) > threshold ? bands[y][x] : 0;
                bands[y][x] = y < rows && x < columns ? approximation[y][x] : detail;
            }
        }
        return synthesise(transpose(synthesise(bands, matrix[0].length)), matrix.length);
    }

    /** Sums of pairs of rows, then their differences. */
    private static double[][] analyse(double[][] matrix) {
        int half = (matrix.length + 1) / 2;
        double[][] out = new double[2 * half][];
        for (int k = 0; k < half; k++) {
            double[] second = matrix[Math.min(2 * k + 1, matrix.length - 1)];
            out[k] = butterfly(matrix[2 * k], 1, second);
            out[half + k] = butterfly(matrix[2 * k], -1, second);
        }
        return out;
    }

    private static double[][] synthesise(double[][] bands, int length) {
        double[][] out = new double[length][];
        Arrays.setAll(out, k -> butterfly(bands[k / 2], k % 2 == 0 ? 1 : -1, bands[bands.length / 2 + k / 2]));
        return out;
    }

    private static double[] butterfly(double[] a, int sign, double[] b) {
        return Arrays.stream(plus(a, sign, b))
                .map(value -> value / Math.sqrt(2))
                .toArray();
    }

    private static double[][] transpose(double[][] matrix) {
        return IntStream.range(0, matrix[0].length)
                .mapToObj(x -> Arrays.stream(matrix).mapToDouble(row -> row[x]).toArray())
                .toArray(double[][]::new);
    }

    /** The image in which each pixel is the mean of the patches over it. */
    static double[] average(double[][] patches, int[] path, int size, int width, int height) {
        double[] sum = new double[width * height];
        int[] count = new int[sum.length];
        for (int k = 0; k < path.length; k++) {
            for (int pixel = 0; pixel < size * size; pixel++) {
                int at = path[k] + pixel / size * width + pixel % size;
                sum[at] += patches[k][pixel];
                count[at]++;
            }
        }
        Arrays.setAll(sum, at -> sum[at] / count[at]);
        return sum;
    }
}
