package org.snapdespeckle.core.internal.method.nonlocal;

import java.io.Serializable;

/**
 * One round of collaborative filtering. The first pass of a preset thresholds log intensity; the later ones are Wiener
 * filters of the data linearised about the estimate so far.
 *
 * @param noiseFactor multiplies the noise variance: the squared threshold, or the Wiener filter's weight
 * @param relaxation the share of the linearised residual that a later pass sees
 * @param memory the share of the estimate so far that stays. Passes in different bases err differently, so their
 *     mixture is better than either.
 */
record Pass(Search search, PatchTransform transform, double noiseFactor, float relaxation, float memory)
        implements Serializable {}
