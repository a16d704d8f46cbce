package org.snapdespeckle.core.internal.bands;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.bands.Formula.Source;

/**
 * An interferogram that a product holds, or that two of its images give.
 *
 * @param tag what follows {@code i_ifg} in SNAP's name for it, such as {@code _VV_01Apr2021_13Apr2021}
 * @param sources in the order of {@link Grouping#INTERFEROGRAM}
 * @param coherence the place of the product's own coherence band, which the filter replaces
 * @param derived the places of its phase and intensity bands, which would be out of date beside the filtered i and q
 */
public record Interferogram(String tag, List<Source> sources, OptionalInt coherence, List<Integer> derived) {
    /** What marks missing pixels in every output, as in SNAP's own interferograms. */
    public static final float NO_DATA = 0;

    /** What the filter gives, in its order. */
    public enum Part {
        I("i_ifg", "real"),
        Q("q_ifg", "imaginary"),
        COHERENCE("coh", "coherence");

        private final String prefix;
        private final String label;

        Part(String prefix, String label) {
            this.prefix = prefix;
            this.label = label;
        }

        /** SNAP's unit. */
        public String label() {
            return label;
        }

        boolean isNamed(String name) {
            return name.startsWith(prefix);
        }
    }

    /** SnaphuExport finds the coherence only if its name ends exactly as that of the phase. */
    public String name(Part part) {
        return part.prefix + tag;
    }

    /** Whether it is formed from a reference and a secondary image. */
    public boolean isOfImages() {
        return sources.size() == 4;
    }

    /** The places of all the product's bands that the output has anew, or no longer. */
    public List<Integer> replaced() {
        return Stream.of(sources.stream().map(Source::band), coherence.stream().boxed(), derived.stream())
                .flatMap(places -> places)
                .distinct()
                .toList();
    }

    /**
     * A region of i or q as the filter takes it. A pixel is no-data only if both parts are, or if both are zero.
     *
     * @param parts the values of the wanted part and then, unless it lies in another file, of the other
     * @param noData the declared no-data value, which may be NaN
     */
    public static float[] decode(List<IntensitySource> parts, OptionalDouble noData, Region region) {
        float missing = (float) noData.orElse(Double.NaN);
        float[] own = NoData.spelledOut(parts.get(0).read(region), missing);
        float[] other = null;
        for (int k = 0; k < own.length; k++) {
            if (noData.isPresent() && Float.isNaN(missing) && Float.isNaN(own[k])) {
                own[k] = Encoding.NO_DATA;
            } else if (own[k] == missing || own[k] == 0) {
                if (other == null && parts.size() > 1) {
                    other = NoData.spelledOut(parts.get(1).read(region), missing);
                }
                // Without its partner a zero stays, and the filter itself looks whether both are zero.
                boolean both = other == null ? own[k] != 0 : other[k] == own[k];
                own[k] = both || Float.isInfinite(own[k]) ? Encoding.NO_DATA : own[k];
            } else if (!Float.isFinite(own[k])) {
                own[k] = Float.NaN;
            }
        }
        return own;
    }

    /** The magnitude of decoded parts, stored in {@code i}.  */
    public static float[] magnitude(float[] i, float[] q) {
        for (int k = 0; k < i.length; k++) {
            i[k] = i[k] == Encoding.NO_DATA ? i[k] : (float) Math.sqrt((double) i[k] * i[k] + (double) q[k] * q[k]);
        }
        return i;
    }
}
