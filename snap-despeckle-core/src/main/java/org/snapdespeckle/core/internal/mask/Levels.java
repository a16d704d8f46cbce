package org.snapdespeckle.core.internal.mask;

import java.io.Serializable;

/**
 * The intensities of a band by which its pixels are sorted.
 *
 * @param median of its positive pixels
 * @param saturation the value at which it is clipped at the top, or infinity
 */
public record Levels(float median, float saturation) implements Serializable {
    /** Of an image that is in units of its median already. */
    public static final Levels UNIT = new Levels(1, Float.POSITIVE_INFINITY);

    /** Below this share of the median there is no signal: 70 dB. */
    public static final float SILENCE = 1e-7f;
}
