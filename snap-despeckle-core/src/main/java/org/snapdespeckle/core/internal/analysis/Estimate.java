package org.snapdespeckle.core.internal.analysis;

import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Speckle as measured on a scene, from its amplitude.
 *
 * @param sure whether there was enough ground, and it was flat enough
 * @param swell the share of the flat ground's variance that was periodic, and left out; mostly 0
 * @param tail the variance of the intensity, over what the gamma law makes of that of the amplitude
 */
record Estimate(Speckle speckle, boolean sure, double swell, double tail) {
    /** Interpolation gives no heavier tail than this over the square of the looks; more is texture. */
    private static final double HEAVIEST_TAIL = 1.6;

    Estimate withLooks(double looks) {
        return new Estimate(speckle.withLooks(looks), sure, swell, 1);
    }

    /**
     * Interpolation mixes looks with unequal weights, which leaves brighter peaks than the gamma law has, and a filter
     * would keep them as targets. From the amplitude to the intensity the looks fall by the tail, and from there to the
     * peaks by about as much again; but by no more than a third of the way to a single look.
     */
    Estimate interpolated() {
        double looks = speckle.looks();
        double fewer = looks / Math.max(1, Math.min(tail * tail, 1 + HEAVIEST_TAIL / (looks * looks)));
        return withLooks(Math.max(fewer, (1 + 2 * looks) / 3));
    }
}
