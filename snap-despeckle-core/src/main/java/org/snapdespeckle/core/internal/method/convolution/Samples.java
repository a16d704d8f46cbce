package org.snapdespeckle.core.internal.method.convolution;

import org.snapdespeckle.core.internal.raster.Plane;

/**
 * A grid of samples for the fit.
 *
 * @param certainty the weight of each value, 0 where there is none
 * @param offset how far the samples lie beyond their pixels, in x and in y
 */
record Samples(Plane values, Plane certainty, double offset) {}
