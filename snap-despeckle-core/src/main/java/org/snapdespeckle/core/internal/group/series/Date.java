package org.snapdespeckle.core.internal.group.series;

import java.io.Serializable;
import org.snapdespeckle.core.internal.pipeline.BandFilter;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * What was learnt of one date.
 *
 * @param level its brightness over the whole scene; divided by it, the dates are alike where nothing changed
 * @param levelVariance the variance that speckle gives the logarithm of a {@link SuperImage#NEIGHBOURHOOD}'s mean
 * @param filter for the date itself and for its ratio to the mean
 */
record Date(float level, float levelVariance, BandFilter filter) implements Serializable {
    Speckle speckle() {
        return filter.model().speckle();
    }
}
