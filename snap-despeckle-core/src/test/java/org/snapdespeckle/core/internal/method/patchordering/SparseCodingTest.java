package org.snapdespeckle.core.internal.method.patchordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

class SparseCodingTest {
    private static final Logarithm PLAIN_LOGARITHM = new Logarithm(0, Float.POSITIVE_INFINITY);

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"8, 8, 256, 4, 0", "8, 8, 128, 16, 0.5", "5, 3, 37, 8, 0.3", "4, 1, 16, 1000, 0", "6, 13, 64, 1, 0"})
    void pursuitChoosesTheAtomsAndCoefficientsOfThePlainVersion(
            int size, int groupSize, int atoms, double looks, double correlation) {
        Dictionary dictionary = randomDictionary(atoms, size, new Speckle(looks, correlation, correlation));
        GroupCoder coder = new GroupCoder(dictionary, groupSize);
        int used = 0;
        for (float[][] group : groups(new Patches(size, 2), groupSize, looks, correlation, 25)) {
            IntStream.range(0, groupSize).forEach(member -> coder.put(member, group[member]));
            int count = coder.code();
            used += count;

            Reference.Code expected = Reference.code(Reference.doubles(group), dictionary);
            assertThat(IntStream.range(0, count).map(coder::atom)).isEqualTo(expected.atoms());
            for (int k = 0; k < count * groupSize; k++) {
                assertThat((double) coder.coefficient(k % count, k / count))
                        .isCloseTo(expected.coefficients()[k / count][k % count], within(1e-3));
            }
        }
        assertThat(used).isGreaterThan(25);
    }

    @Test
    void pursuitStopsWhenOnlyRepeatedAtomsAreLeft() {
        float[] atom = randomAtom(16);
        PatchNoise noise = PatchNoise.of(new Speckle(1000, 0, 0), 4);
        GroupCoder coder = new GroupCoder(Dictionary.of(new float[][] {atom, atom, atom}, noise), 1);
        float[] patch = randomAtom(16);
        coder.put(0, patch);

        assertThat(coder.code()).isOne();
        assertThat(coder.coefficient(0, 0)).isCloseTo(Vectors.dot(atom, patch), within(1e-6f));
    }

    @Test
    void anIterationOfTrainingMatchesThePlainVersion() {
        Dictionary dictionary = randomDictionary(48, 6, new Speckle(4, 0, 0));
        List<float[][]> groups = groups(new Patches(6, 2), 4, 4, 0, 60);

        double[][] actual = Reference.doubles(Ksvd.improve(dictionary, groups).atoms());

        double[][] expected = Reference.improve(dictionary, groups);
        assertThat(expected).isNotEqualTo(Reference.doubles(dictionary.atoms()));
        for (int atom = 0; atom < expected.length; atom++) {
            assertThat(actual[atom]).containsExactly(expected[atom], within(1e-4));
        }
    }

    @Test
    void trainingFindsTheAtomsThatMadeThePatches() {
        float[][] planted = Stream.generate(() -> randomAtom(64)).limit(4).toArray(float[][]::new);
        List<float[][]> groups = IntStream.range(0, 400)
                .mapToObj(k -> Stream.generate(() -> noisyMultiple(planted[k % 4]))
                        .limit(8)
                        .toArray(float[][]::new))
                .toList();

        Dictionary learnt = Ksvd.train(groups, 32, PatchNoise.of(new Speckle(4, 0, 0), 8));

        for (float[] atom : planted) {
            assertThat(Arrays.stream(learnt.atoms())
                            .mapToDouble(other -> Math.abs(Vectors.dot(atom, other)))
                            .max()
                            .orElseThrow())
                    .isGreaterThan(0.96);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 16, 4", "0, 2048, 4", "3, 512, 8", "200, 100, 12"})
    void atomsHaveUnitNormAndZeroMeanHoweverFewTheGroups(int groups, int size, int side) {
        Dictionary dictionary = Ksvd.train(
                groups(new Patches(side, 2), 8, 4, 0, groups), size, PatchNoise.of(new Speckle(4, 0, 0), side));

        assertThat(dictionary.size()).isEqualTo(size);
        for (double[] atom : Reference.doubles(dictionary.atoms())) {
            assertThat(Reference.dot(atom, atom)).isCloseTo(1, within(1e-5));
            assertThat(Arrays.stream(atom).sum()).isCloseTo(0, within(1e-3));
        }
    }

    @Test
    void trainingIgnoresFilledPixels() {
        Plane intensity = Scenes.speckled(Scenes.fields(40, 40), 4, 0, 1);
        Plane certainty = intensity.blank().exp(0);
        for (int y = 0; y < 40; y++) {
            Arrays.fill(intensity.row(y), 20, 40, 1e9f);
            Arrays.fill(certainty.row(y), 20, 40, 0);
        }

        List<float[][]> groups = TrainingSet.draw(
                List.of(new BandSample.Excerpt(intensity, certainty)),
                PLAIN_LOGARITHM,
                new Ordering(new Patches(8, 2), 8),
                8,
                1000);

        assertThat(groups).hasSize(7 * 17 - 7);
        assertThat(groups.stream().flatMap(Arrays::stream))
                .allSatisfy(patch -> assertThat(Vectors.dot(patch, patch)).isBetween(1f, 300f));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 0.35", "4, 0.55"})
    void noiseAlongAnAtomIsThatOfSimulatedSpeckle(double looks, double correlation) {
        Plane noise = Scenes.speckled(new Plane(400, 400).exp(0), looks, correlation, 3)
                .log(0);
        PatchNoise model = PatchNoise.of(new Speckle(looks, correlation, correlation), 8);
        float[][] cosines = Ksvd.train(List.of(), 63, model).atoms();
        for (float[] atom : List.of(cosines[0], cosines[17], cosines[35])) {
            double[] weights = Reference.doubles(atom);
            double variance = IntStream.range(0, 10_000)
                    .map(k -> k / 100 * 3 * 400 + k % 100 * 3)
                    .mapToDouble(origin -> Math.pow(Reference.dot(weights, Reference.patch(noise, origin, 8)), 2))
                    .average()
                    .orElseThrow();
            assertThat(model.varianceAlong(atom)).isCloseTo(variance, withinPercentage(12));
        }
    }

    private static List<float[][]> groups(Patches patches, int groupSize, double looks, double correlation, int most) {
        Plane noisy = Scenes.speckled(Scenes.fields(64, 64), looks, correlation, 5);
        return TrainingSet.draw(
                List.of(new BandSample.Excerpt(noisy, noisy.blank().exp(0))),
                PLAIN_LOGARITHM,
                new Ordering(patches, 8),
                groupSize,
                most);
    }

    private Dictionary randomDictionary(int atoms, int size, Speckle speckle) {
        return Dictionary.of(
                Stream.generate(() -> randomAtom(size * size)).limit(atoms).toArray(float[][]::new),
                PatchNoise.of(speckle, size));
    }

    private float[] randomAtom(int area) {
        float[] atom = noisyMultiple(new float[area]);
        Vectors.normalise(atom);
        return atom;
    }

    private float[] noisyMultiple(float[] atom) {
        double weight = 5 * random.nextGaussian();
        float[] patch = new float[atom.length];
        for (int k = 0; k < patch.length; k++) {
            patch[k] = (float) (weight * atom[k] + 0.5 * random.nextGaussian());
        }
        Vectors.removeMean(patch);
        return patch;
    }
}
