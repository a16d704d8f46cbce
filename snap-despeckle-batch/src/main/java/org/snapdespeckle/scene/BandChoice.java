package org.snapdespeckle.scene;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandReading;
import org.snapdespeckle.core.internal.bands.Interferogram;
import org.snapdespeckle.core.internal.bands.Matrix;

/**
 * How one band of a scene is made from a file's bands, which count from 0.
 *
 * @param name of the output band; it may be empty
 * @param quadrature the band that holds q, if the unit is complex; the same as {@code first} for complex samples
 * @param element how it is computed instead, if it belongs to a matrix that is filtered
 * @param interferogram the same, if it belongs to an interferogram that is filtered
 */
public record BandChoice(
        String name,
        int first,
        int quadrature,
        BandReading reading,
        Matrix.@Nullable Band element,
        @Nullable InterferogramBand interferogram)
        implements Serializable {

    BandChoice(String name, int first, int quadrature, BandReading reading) {
        this(name, first, quadrature, reading, null, null);
    }

    /** Whether its speckle is told to the user. The first band of a matrix or an interferogram speaks for all. */
    public boolean isReported() {
        return backscatter()
                && (element == null || element.element().column() == 1)
                && (interferogram == null || interferogram.part() == Interferogram.Part.I);
    }

    public Unit unit() {
        return reading.unit();
    }

    /** False for a band, such as an angle, that is copied as it is. */
    public boolean backscatter() {
        return reading.role().isBackscatter();
    }
}
