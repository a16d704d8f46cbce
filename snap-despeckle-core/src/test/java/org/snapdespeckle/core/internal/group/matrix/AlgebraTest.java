package org.snapdespeckle.core.internal.group.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlgebraTest {

    private final Random random = new Random(3);

    private double[] anyHermitian(int size) {
        return random.doubles((long) size * size, -1, 1).toArray();
    }

    @Test
    void eigenvaluesOfTwoByTwoAreThoseOfTheClosedForm() {
        // The mean of the diagonal, plus and minus the root of 2² + 1² + 2².
        assertThat(Eigen.of(new double[] {1, 1, -2, 5}).values()).containsExactly(new double[] {6, 0}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void eigenvectorsAreOrthonormalAndGiveTheMatrixBack(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        for (int trial = 0; trial < 200; trial++) {
            double[] matrix =
                    trial % 2 == 0 ? anyHermitian(size) : Fields.timesItsAdjoint(Fields.gaussian(size, 1, random));
            Eigen eigen = Eigen.of(matrix);
            ComplexMatrix vectors = eigen.vectors();
            double[] composed = new double[matrix.length];
            eigen.compose(composed);
            assertThat(composed).containsExactly(matrix, within(1e-7));
            assertThat(vectors.times(ComplexMatrix.diagonal(eigen.values()))
                            .times(vectors.adjoint())
                            .elements())
                    .containsExactly(matrix, within(1e-7));
            assertThat(Fields.timesItsAdjoint(vectors))
                    .containsExactly(ComplexMatrix.diagonal(ones).elements(), within(1e-12));
            assertThat(Arrays.stream(eigen.values()).map(value -> -value).toArray())
                    .isSorted();
        }
    }

    /** The formula for the matrix holds only if all the vectors make the same angle. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void projectionsArePowersAndGiveTheMatrixBack(int size) {
        Directions directions = Directions.of(size);
        for (int trial = 0; trial < 50; trial++) {
            double[] matrix = Fields.timesItsAdjoint(Fields.gaussian(size, 1, random));
            double[] projections = directions.project().apply(matrix);
            assertThat(Arrays.stream(projections).min().orElseThrow()).isPositive();
            assertThat(directions.combine().apply(projections)).containsExactly(matrix, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void theFloorLiftsOnlyWhatLiesBelowItAndKeepsTheTrace(int size) {
        EigenvalueFloor floor = new EigenvalueFloor(size);
        for (int trial = 0; trial < 500; trial++) {
            double[] matrix = anyHermitian(size);
            for (int i = 0; i < size; i++) {
                matrix[ComplexMatrix.diagonalPlace(size, i)] += trial % 4;
            }
            double[] before = Eigen.of(matrix).values();
            double trace = Arrays.stream(before).sum();
            double[] lifted = matrix.clone();
            floor.apply(lifted, 0.01);
            double[] after = Eigen.of(lifted).values();
            if (trace <= 0) {
                assertThat(lifted).containsOnly(0);
            } else if (before[size - 1] > 0.01 * trace) {
                assertThat(lifted).isEqualTo(matrix);
            } else {
                assertThat(after[size - 1]).isCloseTo(0.01 * trace, within(1e-7));
                assertThat(Arrays.stream(after).sum()).isCloseTo(trace, within(1e-7));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void whiteningMakesTheChannelsEqualAndIndependentDespiteShips(int size) {
        ComplexMatrix root = Fields.gaussian(size, size, random);
        double[][] field = Fields.singleLook(100, 80, (x, y) -> root);
        for (int k = 0; k < field.length; k += 1000) {
            field[k][0] *= 1e6;
        }
        Whitening whitening = Whitening.of(List.of(field), size);
        double[] values = Eigen.of(Fields.timesItsAdjoint(whitening.forward().times(root)))
                .values();
        assertThat(values[0] / values[size - 1]).isLessThan(1.2);
        assertThat(IntStream.range(0, size).mapToDouble(i -> values[i])).allMatch(value -> value > 0.7 && value < 1.6);
        assertThat(whitening
                        .inverse()
                        .congruence()
                        .apply(whitening.forward().congruence().apply(field[1])))
                .containsExactly(field[1], within(1e-9));
    }
}
