package org.snapdespeckle.core.internal.method.patchordering;

import java.util.List;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.FilterDesign;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** The controls of patch ordering, and the training of its dictionary. */
public final class PatchOrderingDesign implements FilterDesign {
    private static final int TRAINING_WINDOWS = 8;
    /** The paper's 2000 groups of 8. */
    private static final int TRAINING_PATCHES = 16_000;

    private static final Parameter THRESHOLD = Parameter.number("threshold", "Wavelet threshold", "0.95", 0, 5)
            .described("Haar threshold of the refinement, in standard deviations of log speckle and raised for"
                    + " correlated speckle. Higher is smoother.");
    private static final Parameter COARSE_ONLY = Parameter.flag("coarseOnly", "Coarse stage only", false)
            .described("Outputs the sparse coding stage without the wavelet refinement.");
    private static final Parameter COARSE_PATCH_SIZE = Parameter.integer(
                    "coarsePatchSize", "Coarse patch size", "8", 4, 12)
            .described("Side in pixels of the patches of the sparse coding stage.")
            .asAdvanced();
    private static final Parameter COARSE_STEP = Parameter.integer("coarseStep", "Coarse step", "2", 1, 12)
            .described("Distance in pixels between the patches of the sparse coding stage; at most their size.")
            .asAdvanced();
    private static final Parameter FINE_PATCH_SIZE = Parameter.integer("finePatchSize", "Fine patch size", "6", 2, 12)
            .described("Side in pixels of the patches of the refinement.")
            .asAdvanced();
    private static final Parameter FINE_STEP = Parameter.integer("fineStep", "Fine step", "1", 1, 12)
            .described("Distance in pixels between the patches of the refinement; at most their size.")
            .asAdvanced();
    private static final Parameter SEARCH_RANGE = Parameter.integer("searchRange", "Search range", "17", 3, 41)
            .described("Side, in steps, of the square in which the next patch of the ordering is sought. An even"
                    + " number counts as the next odd one.")
            .asAdvanced();
    private static final Parameter GROUP_SIZE = Parameter.integer("groupSize", "Group size", "8", 1, 32)
            .described("Number of consecutive patches that are coded with the same atoms.")
            .asAdvanced();
    private static final Parameter DICTIONARY_SIZE = Parameter.integer(
                    "dictionarySize", "Dictionary size", "512", 16, 2048)
            .described("Number of atoms in the dictionary.")
            .asAdvanced();

    @Override
    public List<Parameter> parameters() {
        return List.of(
                THRESHOLD,
                COARSE_ONLY,
                COARSE_PATCH_SIZE,
                COARSE_STEP,
                FINE_PATCH_SIZE,
                FINE_STEP,
                SEARCH_RANGE,
                GROUP_SIZE,
                DICTIONARY_SIZE);
    }

    @Override
    public void check(Values values) {
        checkStep(values, COARSE_STEP, COARSE_PATCH_SIZE);
        checkStep(values, FINE_STEP, FINE_PATCH_SIZE);
    }

    private static void checkStep(Values values, Parameter step, Parameter size) {
        if (values.integer(step) > values.integer(size)) {
            throw new DespeckleException(step.name() + " (" + values.integer(step) + ") must not exceed " + size.name()
                    + " (" + values.integer(size) + "), or some pixels would lie in no patch");
        }
    }

    @Override
    public BlockFilter learn(Values values, BandSample scene) {
        Speckle speckle = scene.speckle();
        Ordering ordering = ordering(values, COARSE_PATCH_SIZE, COARSE_STEP);
        Logarithm logarithm = Logarithm.of(speckle);
        int groupSize = values.integer(GROUP_SIZE);
        Dictionary dictionary = Ksvd.train(
                TrainingSet.draw(
                        scene.windows(TRAINING_WINDOWS), logarithm, ordering, groupSize, TRAINING_PATCHES / groupSize),
                values.integer(DICTIONARY_SIZE),
                PatchNoise.of(speckle, ordering.patches().size()));
        FineStage fine = new FineStage(
                ordering(values, FINE_PATCH_SIZE, FINE_STEP), (float) (values.number(THRESHOLD) * deviation(speckle)));
        return new PatchOrderingFilter(
                new CoarseStage(logarithm, ordering, dictionary, groupSize), values.flag(COARSE_ONLY) ? null : fine);
    }

    private static Ordering ordering(Values values, Parameter size, Parameter step) {
        return new Ordering(new Patches(values.integer(size), values.integer(step)), values.integer(SEARCH_RANGE) / 2);
    }

    /**
     * The unit of the wavelet threshold. Correlated speckle leaves stronger artefacts in the coarse estimate; the
     * exponent that allows for them is empirical.
     */
    private static double deviation(Speckle speckle) {
        return Math.sqrt(speckle.logVariance()) * StrictMath.pow(speckle.correlationArea(), 0.25);
    }
}
