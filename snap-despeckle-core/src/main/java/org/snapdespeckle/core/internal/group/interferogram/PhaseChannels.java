package org.snapdespeckle.core.internal.group.interferogram;

import java.util.List;
import java.util.stream.Stream;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.internal.pipeline.Source;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * An interferogram as four channels of the pipeline: its magnitude, the cosine and sine of its phase, and the cosine
 * again, which comes back as the coherence. A phase without any noise is passed on, and so has a coherence of 1.
 */
final class PhaseChannels {
    /** It is added to the cosine and the sine, since the pipeline carries positive images. */
    static final float OFFSET = 2;

    private PhaseChannels() {}

    /**
     * From the bands of {@link Grouping#INTERFEROGRAM}. The magnitude is {@link Encoding#NO_DATA} where an image is
     * zero or has no data, and NaN where it is not a number.
     */
    static Source of(List<? extends IntensitySource> bands) {
        Source parts = Source.of(bands);
        return new Source(parts.bounds(), parts.pixels().andThen(PhaseChannels::channels));
    }

    private static List<Plane> channels(List<Plane> parts) {
        List<Plane> out = Stream.generate(parts.get(0)::blank).limit(3).toList();
        boolean pair = parts.size() == 4;
        float[] ones = new Plane(parts.get(0).width(), 1).filled(1).row(0);
        float[] zeros = new float[ones.length];
        for (int y = 0; y < out.get(0).height(); y++) {
            polar(
                    parts.get(0).row(y),
                    parts.get(1).row(y),
                    pair ? parts.get(2).row(y) : ones,
                    pair ? parts.get(3).row(y) : zeros,
                    out.get(0).row(y),
                    out.get(1).row(y),
                    out.get(2).row(y));
        }
        return List.of(out.get(0), out.get(1), out.get(2), out.get(1));
    }

    /** Of a + ib times the conjugate of c + id. */
    private static void polar(
            float[] a, float[] b, float[] c, float[] d, float[] magnitude, float[] cosine, float[] sine) {
        for (int x = 0; x < a.length; x++) {
            double real = (double) a[x] * c[x] + (double) b[x] * d[x];
            double imaginary = (double) b[x] * c[x] - (double) a[x] * d[x];
            double length = Math.sqrt(real * real + imaginary * imaginary);
            if (length > 0 && length <= Float.MAX_VALUE) {
                magnitude[x] = (float) length;
                cosine[x] = OFFSET + (float) (real / length);
                sine[x] = OFFSET + (float) (imaginary / length);
            } else {
                boolean missing = length == 0 || isMissing(a[x], b[x]) || isMissing(c[x], d[x]);
                magnitude[x] = missing ? Encoding.NO_DATA : Float.NaN;
                cosine[x] = magnitude[x];
                sine[x] = magnitude[x];
            }
        }
    }

    private static boolean isMissing(float real, float imaginary) {
        return real == Encoding.NO_DATA || imaginary == Encoding.NO_DATA;
    }
}
