package org.snapdespeckle.core.internal.speckle;

import java.io.Serializable;

/**
 * By how much the correlation of speckle exceeds that of a Gaussian point response, at four lags. It tells a turned
 * grid, and one resampler from another.
 *
 * @param falling at the lag (1, 1)
 * @param rising at (1, -1)
 * @param twoX at (2, 0)
 * @param twoY at (0, 2)
 */
public record Grain(double falling, double rising, double twoX, double twoY) implements Serializable {
    public static final Grain GAUSSIAN = new Grain(0, 0, 0, 0);

    Grain mean(Grain other) {
        return new Grain(
                (falling + other.falling) / 2,
                (rising + other.rising) / 2,
                (twoX + other.twoX) / 2,
                (twoY + other.twoY) / 2);
    }
}
