package org.snapdespeckle.ops;

import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.ops.input.SourceBand;

/** A band of backscatter, or an i and q pair, as linear intensity. Reading it computes whatever lies upstream. */
public final class InputBand implements IntensitySource {
    private final SourceBand band;

    InputBand(SourceBand band) {
        this.band = band;
    }

    /** The name of the filtered band: the source's, or Intensity_… for a pair. */
    public String name() {
        return band.name();
    }

    /**
     * The unit that the samples are taken to have. This reads no pixels, so until some have been read it is only what
     * the labels suggest, or intensity.
     */
    public Unit unit() {
        return band.unit();
    }

    /** Whether it is filtered as a part of a polarimetric matrix. Then it has SNAP's name for that part. */
    public boolean isMatrixElement() {
        return band.output().element() != null;
    }

    /** Whether {@link #unit} comes from a label or from the values. */
    public boolean hasUnit() {
        return band.hasUnit();
    }

    @Override
    public int width() {
        return band.width();
    }

    @Override
    public int height() {
        return band.height();
    }

    @Override
    public float[] read(Region region) {
        return band.read(region);
    }

    SourceBand source() {
        return band;
    }
}
