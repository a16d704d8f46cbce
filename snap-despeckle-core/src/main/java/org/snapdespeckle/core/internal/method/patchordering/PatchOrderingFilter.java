package org.snapdespeckle.core.internal.method.patchordering;

import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.stage.RadiometricCorrection;

/**
 * Algorithm 2 of Xu, Cui, Li, Zuo, Yang and Song, "Patch Ordering-Based SAR Image Despeckling Via Transform-Domain
 * Filtering", doi 10.1109/JSTARS.2014.2375359.
 *
 * @param fine absent when the coarse estimate is the result
 */
record PatchOrderingFilter(CoarseStage coarse, @Nullable FineStage fine) implements BlockFilter {
    /** No halo makes the paths of two blocks agree; this one gives every wanted pixel all its patches. */
    @Override
    public int halo() {
        return coarse.ordering().patches().size();
    }

    @Override
    public int overlap() {
        return 8;
    }

    @Override
    public RadiometricCorrection restoration() {
        return new RadiometricCorrection(4, 2);
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        Plane estimate = coarse.apply(intensity);
        return (fine == null ? estimate : fine.apply(estimate)).exp(0);
    }
}
