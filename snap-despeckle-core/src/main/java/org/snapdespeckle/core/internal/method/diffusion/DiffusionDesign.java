package org.snapdespeckle.core.internal.method.diffusion;

import java.util.List;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.DarkFloor;
import org.snapdespeckle.core.internal.method.FilterDesign;
import org.snapdespeckle.core.internal.method.Values;

/** The controls of detail-preserving diffusion, and the learning of its thresholds. */
public final class DiffusionDesign implements FilterDesign {
    private static final int SAMPLE_WINDOWS = 4;
    private static final int SAMPLE_ROWS = 512;
    private static final int FEWEST_PIXELS = 256;
    private static final double FLOOR_QUANTILE = 0.1;

    private static final Parameter STEPS = Parameter.integer("steps", "Steps", "16", 1, 200)
            .described("Number of diffusion steps. More are smoother and slower.");
    private static final Parameter EDGE_QUANTILE = Parameter.number("edgeQuantile", "Edge quantile", "0.95", 0.5, 1)
            .described("Share of homogeneous ground that is not taken for an edge. Lower keeps more edges and more"
                    + " speckle.");
    private static final Parameter CORNER_QUANTILE = Parameter.number(
                    "cornerQuantile", "Corner quantile", "0.999", 0.5, 1)
            .described("Share of homogeneous ground that is not taken for a corner or a point.")
            .asAdvanced();
    private static final Parameter EXPONENT = Parameter.integer("exponent", "Exponent", "16", 1, 32)
            .described("How abruptly diffusion stops at a threshold.")
            .asAdvanced();
    private static final Parameter TIME_STEP = Parameter.number("timeStep", "Time step", "1.25", 0.01, 1.5)
            .described("Diffusion time of one step.")
            .asAdvanced();
    private static final Parameter NOISE_SIGMA = Parameter.number("noiseSigma", "Noise Gaussian", "0.5", 0, 5)
            .described("Standard deviation in pixels of the Gaussian that smooths the image before the first step.")
            .asAdvanced();
    private static final Parameter TENSOR_SIGMA = Parameter.number("tensorSigma", "Tensor Gaussian", "1", 0.3, 5)
            .described("Standard deviation in pixels of the Gaussian that smooths the structure tensor.")
            .asAdvanced();
    private static final Parameter HOMOGENEOUS_REGION = Parameter.region("homogeneousRegion", "Homogeneous region")
            .described("Flat ground, as X,Y,WIDTH,HEIGHT in pixels, on which the thresholds are learnt. Found"
                    + " automatically unless given.")
            .asAdvanced();

    @Override
    public List<Parameter> parameters() {
        return List.of(
                STEPS,
                EDGE_QUANTILE,
                CORNER_QUANTILE,
                EXPONENT,
                TIME_STEP,
                NOISE_SIGMA,
                TENSOR_SIGMA,
                HOMOGENEOUS_REGION);
    }

    @Override
    public BlockFilter learn(Values values, BandSample scene) {
        DiffusionScheme scheme = new DiffusionScheme(
                values.integer(STEPS),
                values.number(TIME_STEP),
                values.integer(EXPONENT),
                values.number(NOISE_SIGMA),
                values.number(TENSOR_SIGMA));
        DarkFloor floor = DarkFloor.of(scene.speckle(), FLOOR_QUANTILE);
        List<Homogeneous> ground = values.region(HOMOGENEOUS_REGION)
                .map(region -> chosenGround(scene, region))
                .orElseGet(() -> foundGround(scene));
        return new DiffusionFilter(
                scheme,
                ThresholdSchedule.learn(scheme, ground, values.number(EDGE_QUANTILE), values.number(CORNER_QUANTILE)),
                floor);
    }

    private static List<Homogeneous> chosenGround(BandSample scene, Region region) {
        Homogeneous ground = Homogeneous.all(scene.window(region));
        if (ground.pixels().length < FEWEST_PIXELS) {
            throw new DespeckleException("homogeneousRegion " + region + " holds " + ground.pixels().length
                    + " valid pixels; it needs " + FEWEST_PIXELS + " or more");
        }
        return List.of(ground);
    }

    /** The sample's flat ground or, when it has too little, simulated speckle. */
    static List<Homogeneous> foundGround(BandSample scene) {
        List<BandSample.Excerpt> windows = scene.windows(SAMPLE_WINDOWS);
        List<Homogeneous> ground = windows.stream()
                .map(window -> Homogeneous.find(
                        window.firstRows(SAMPLE_ROWS / windows.size()),
                        scene.speckle().looks()))
                .toList();
        return ground.stream().mapToInt(window -> window.pixels().length).sum() >= FEWEST_PIXELS
                ? ground
                : List.of(Homogeneous.all(BandSample.simulatedFlatGround(scene.speckle())));
    }
}
