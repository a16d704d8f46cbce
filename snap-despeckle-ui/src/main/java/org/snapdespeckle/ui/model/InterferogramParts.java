package org.snapdespeckle.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.ui.model.SourceBands.Channel;

/**
 * An interferogram as one channel, whose pixels are its magnitude.
 *
 * @param coherence the source's own, if it has one
 */
public record InterferogramParts(IntensitySource i, IntensitySource q, Optional<IntensitySource> coherence)
        implements IntensitySource {
    /** The channel of this interferogram, whose i has a name such as i_ifg_VV. */
    public Channel channel(String first, int group) {
        return new Channel(first.substring("i_".length()), Unit.COMPLEX, this, group);
    }

    /** In the order of the filter's results: i, q and any coherence. */
    public List<IntensitySource> bands() {
        return Stream.concat(Stream.of(i, q), coherence.stream()).toList();
    }

    @Override
    public int width() {
        return i.width();
    }

    @Override
    public int height() {
        return i.height();
    }

    @Override
    public float[] read(Region region) {
        float[] magnitude = i.read(region);
        float[] imaginary = q.read(region);
        for (int k = 0; k < magnitude.length; k++) {
            magnitude[k] =
                    isMeasured(magnitude[k], imaginary[k]) ? (float) Math.hypot(magnitude[k], imaginary[k]) : Float.NaN;
        }
        return magnitude;
    }

    /** Whether a pixel with these parts has a phase. */
    public static boolean isMeasured(float real, float imaginary) {
        return Float.isFinite(real) && Float.isFinite(imaginary) && (real != 0 || imaginary != 0);
    }
}
