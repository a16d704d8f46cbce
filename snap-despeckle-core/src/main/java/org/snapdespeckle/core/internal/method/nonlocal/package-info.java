/**
 * Collaborative filtering of similar patches, for correlated speckle. It departs from BM3D for these reasons:
 *
 * <ul>
 *   <li>Each coefficient has its own noise variance, from the measured correlation and from the overlap of the group's
 *       patches. Assuming white speckle leaves correlated speckle as blobs, and overlap as streaks along edges.
 *   <li>The second pass works on intensity linearised about the first estimate, not on its logarithm. At one look its
 *       noise variance is 1 instead of 1.64, and its mean does not depend on the looks being right.
 *   <li>A group takes at most one patch from each small square of offsets, since patches one pixel apart hold nearly
 *       the same speckle.
 *   <li>The passes use different bases and their results are mixed, since their errors partly cancel.
 *   <li>Lone dark pixels are lifted first, or the logarithm's dark tail would pass the threshold as pinpricks.
 *   <li>The filter is calibrated on simulated speckle of the scene's statistics. Shrinkage is not linear in intensity,
 *       and would darken flat ground by up to 0.1 dB.
 * </ul>
 */
@NullMarked
package org.snapdespeckle.core.internal.method.nonlocal;

import org.jspecify.annotations.NullMarked;
