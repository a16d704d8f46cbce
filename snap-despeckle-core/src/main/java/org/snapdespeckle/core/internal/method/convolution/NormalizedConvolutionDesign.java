package org.snapdespeckle.core.internal.method.convolution;

import java.util.List;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.FilterDesign;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** The controls of normalized convolution. */
public final class NormalizedConvolutionDesign implements FilterDesign {
    private static final Parameter SIGMA = Parameter.number("sigma", "Applicability width", "", 0.7, 8)
            .described("Standard deviation in pixels of the Gaussian applicability. Higher is smoother. Follows"
                    + " the looks and the correlation unless given.");
    private static final Parameter MEDIAN_SIZE = Parameter.integer("medianSize", "Median size", "3", 3, 7)
            .described("Side in pixels of the median filter; odd.")
            .asAdvanced();
    private static final Parameter DECIMATE = Parameter.flag("decimate", "Shift and decimate", false)
            .described("Shifts the median and sharpened images by half a pixel and keeps every second sample, as"
                    + " the paper does. Noisier.")
            .asAdvanced();

    @Override
    public List<Parameter> parameters() {
        return List.of(SIGMA, MEDIAN_SIZE, DECIMATE);
    }

    @Override
    public void check(Values values) {
        if (values.integer(MEDIAN_SIZE) % 2 == 0) {
            throw new DespeckleException("medianSize must be odd, not " + values.integer(MEDIAN_SIZE));
        }
    }

    @Override
    public BlockFilter learn(Values values, BandSample scene) {
        Speckle speckle = scene.speckle();
        int medianSize = values.integer(MEDIAN_SIZE);
        return new NormalizedConvolution(
                values.given(SIGMA).orElseGet(() -> defaultSigma(speckle)),
                medianSize,
                (float) (1 / Median.expected(medianSize, speckle)),
                values.flag(DECIMATE));
    }

    private static double defaultSigma(Speckle speckle) {
        double sigma = 2 * StrictMath.pow(speckle.looks(), -0.3) * StrictMath.pow(speckle.correlationArea(), 0.05);
        return Math.max(sigma, SIGMA.min());
    }
}
