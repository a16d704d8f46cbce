package org.snapdespeckle.ops.selection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.internal.bands.BandRole;
import org.snapdespeckle.core.internal.bands.Interferogram;
import org.snapdespeckle.core.internal.bands.Matrix;

/**
 * One band of the target product.
 *
 * @param sources the band that it is made from, or i and q
 * @param role what the sources hold, as far as can be told without their values
 * @param element how it is computed from the sources, if it belongs to a matrix that is filtered
 * @param interferogram the filtered one that it belongs to; the sources are then i and q, with its own part first
 */
public record OutputBand(
        String name,
        Treatment treatment,
        List<BandInfo> sources,
        BandRole role,
        Matrix.@Nullable Band element,
        @Nullable Interferogram interferogram) {
    /** How a target band gets its pixels. */
    public enum Treatment {
        FILTER,
        /** The stored samples, unchanged. */
        COPY,
        /** The values with invalid pixels marked, since the valid-pixel expression cannot hold in the target. */
        COPY_MASKED,
        /** The source's expression, over the target's bands. */
        DERIVE,
        /** What the filter estimates beside an interferogram's i and q. */
        COHERENCE,
        /** An expression: the argument of the filtered i and q. */
        PHASE,
        /** An expression: their squared magnitude. */
        POWER
    }

    public OutputBand(String name, Treatment treatment, List<BandInfo> sources, BandRole role) {
        this(name, treatment, sources, role, null, null);
    }

    public OutputBand(BandInfo source, Treatment treatment, BandRole role) {
        this(source.name(), treatment, List.of(source), role);
    }

    public BandInfo first() {
        return sources.get(0);
    }

    /** The name that tells polarisation and date, which a file may know where SNAP only counts its bands. */
    public String meaningfulName() {
        if (interferogram != null) {
            return name;
        }
        return element == null ? first().facts().name() : element.element().name();
    }

    public boolean isFiltered() {
        return treatment == Treatment.FILTER;
    }
}
