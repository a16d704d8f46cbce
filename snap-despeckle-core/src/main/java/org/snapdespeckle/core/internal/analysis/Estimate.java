package org.snapdespeckle.core.internal.analysis;

import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Speckle as measured on a scene.
 *
 * @param sure whether there was enough ground, and it was flat enough
 */
public record Estimate(Speckle speckle, boolean sure) {}
