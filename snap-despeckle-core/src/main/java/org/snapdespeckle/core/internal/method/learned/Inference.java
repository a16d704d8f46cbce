package org.snapdespeckle.core.internal.method.learned;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.snapdespeckle.core.internal.network.LocalMean;
import org.snapdespeckle.core.internal.network.Network;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Pointwise;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * A network with the steps before and after it, from intensity to reflectivity.
 *
 * <p>The network sees u, the logarithm less its mean over about 24 x 24 pixels, so an image's scale does not matter.
 * It answers with a level of its own, and with the share of the input that is added to it, through which targets of
 * any strength pass.
 *
 * @param variation the speckle's standard deviation over its mean, as the network is told it
 */
record Inference(String preset, float variation, float correlationX, float correlationY) implements Serializable {
    /** A share of 0 in the network's answer lets this much of the input pass. */
    private static final float PLAIN_SHARE = (float) StrictMath.exp(-3);

    /** Estimates one band, or two together. Their sides are {@linkplain Network#padded padded}. */
    List<Plane> apply(List<Plane> bands) {
        int count = bands.size();
        Plane[] features = new Plane[2 * count];
        List<Plane> means = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Plane level = bands.get(k).log(0);
            Plane mean = LocalMean.of(level);
            means.add(mean);
            features[k] = level;
            features[count + k] = level.blank();
            for (int y = 0; y < level.height(); y++) {
                describe(level.row(y), mean.row(y), features[count + k].row(y));
            }
        }
        float[] told = {2 * variation - 1, 2 * correlationX - 1, 2 * correlationY - 1, count - 1.5f};
        List<Plane> answers = List.of(features);
        Network.of(preset).apply(answers, told, count - 1);
        for (int k = 0; k < count; k++) {
            for (int y = 0; y < bands.get(k).height(); y++) {
                combine(
                        answers.get(k).row(y),
                        answers.get(count + k).row(y),
                        means.get(k).row(y),
                        bands.get(k).row(y));
            }
        }
        return answers.subList(0, count);
    }

    /** Turns the level into u, and writes the amplitude relative to the mean, both within their trained range. */
    private static void describe(float[] level, float[] mean, float[] amplitude) {
        Rows.subtract(level, mean, level);
        Pointwise.clamp(level, -60, 4, amplitude);
        Pointwise.exp(amplitude, 0.5f, 2, -2);
        Pointwise.clamp(level, -6, 8, level);
    }

    /** The limits are far beyond what the network says of any ground, and only keep the result finite. */
    private static void combine(float[] own, float[] share, float[] mean, float[] intensity) {
        Pointwise.clamp(own, -20, 20, own);
        Rows.add(own, mean, own);
        Pointwise.exp(own, 1, 1, 0);
        Pointwise.clamp(share, -40, 6, share);
        Pointwise.exp(share, 1, PLAIN_SHARE, 0);
        Rows.multiply(share, intensity, share);
        Rows.add(own, share, own);
    }
}
