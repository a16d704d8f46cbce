package org.snapdespeckle.core.internal.method.nonlocal;

import static org.snapdespeckle.core.internal.method.nonlocal.PatchTransform.HAAR;
import static org.snapdespeckle.core.internal.method.nonlocal.PatchTransform.SIZE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * One pass over one window with additive noise: group similar patches, shrink each group's 3-D spectrum, and average
 * the patches back, each group weighted by the inverse of the noise left in it. Not thread-safe.
 */
final class Collaboration {
    /** Groups handled at once: their loops are long enough to vectorise well, and their spectra fit the cache. */
    private static final int MOST_GROUPS = 48;

    /** So small a variance lets a coefficient pass whole. */
    private static final float NO_NOISE = 1e-12f;

    /** A pilot's patches differ by about this share of the noise variance. */
    private static final float PILOT_VARIANCE = 0.03f;

    private final Pass pass;
    private final Search search;
    private final PatchNoise noise;
    private final int columns;
    private final int batch;
    private final GroupBatch groups;
    private final GroupNoise groupNoise;
    private final Shrinkage shrinkage;
    private final int[][] xs;
    private final int[][] ys;
    private final float[] ofMean;
    private final float[] ofDifference;
    private final float[] noiseLeft;
    private final float[] weights;

    Collaboration(Pass pass, PatchNoise noise, int width) {
        this.pass = pass;
        this.noise = noise;
        search = pass.search();
        columns = search.references(width);
        int parts = (columns + MOST_GROUPS - 1) / MOST_GROUPS;
        batch = (columns + parts - 1) / parts;
        groups = new GroupBatch(pass.transform(), search.groupSize(), batch);
        groupNoise = new GroupNoise(noise, search, batch);
        shrinkage = new Shrinkage(GroupBatch.lanes(batch));
        xs = new int[search.groupSize()][batch];
        ys = new int[search.groupSize()][batch];
        ofMean = new float[GroupBatch.lanes(batch)];
        ofDifference = new float[GroupBatch.lanes(batch)];
        noiseLeft = new float[GroupBatch.lanes(batch)];
        weights = new float[batch];
    }

    /** Matches and thresholds the noisy image itself; the margin that no patch reaches comes from a fallback. */
    Plane threshold(Plane noisy, Plane fallback) {
        return run(noisy, new Matcher(noisy, search, noise.variance()), null).finish(fallback);
    }

    /** Matches on a guide and takes the Wiener filter from a pilot. */
    Plane wiener(Plane noisy, Plane guide, Plane pilot) {
        return run(noisy, new Matcher(guide, search, PILOT_VARIANCE * noise.variance()), pilot)
                .finish(pilot);
    }

    private Aggregation run(Plane noisy, Matcher matcher, @Nullable Plane pilot) {
        int depth = 2 * search.radius() + 1;
        ColumnSpectra noisySpectra = new ColumnSpectra(noisy, pass.transform(), depth);
        ColumnSpectra pilotSpectra = pilot == null ? null : new ColumnSpectra(pilot, pass.transform(), depth);
        GroupBatch pilots = pilot == null ? null : new GroupBatch(pass.transform(), search.groupSize(), batch);
        Aggregation aggregation = new Aggregation(noisy.width(), noisy.height(), pass.transform(), depth);
        for (int row = 0; row < search.references(noisy.height()); row++) {
            int y = search.margin() + row * search.step();
            matcher.moveTo(row);
            aggregation.closeAbove(y - search.radius());
            noisySpectra.advanceTo(y + search.radius());
            for (int first = 0; first < columns; first += batch) {
                int count = Math.min(batch, columns - first);
                matcher.positions(first, count, xs, ys);
                groupNoise.describe(xs, ys, count);
                groups.gather(noisySpectra, xs, ys, count);
                if (pilots != null && pilotSpectra != null) {
                    pilotSpectra.advanceTo(y + search.radius());
                    pilots.gather(pilotSpectra, xs, ys, count);
                }
                shrink(pilots);
                groups.scatter(aggregation, xs, ys, count, weights);
            }
        }
        return aggregation;
    }

    private void shrink(@Nullable GroupBatch pilots) {
        Arrays.fill(noiseLeft, 0);
        for (int u = 0; u < SIZE; u++) {
            groupNoise.variances(u, ofMean, ofDifference);
            if (u == 0) {
                spareTheLevel();
            }
            float[][] spectrum = groups.across(u);
            HAAR.forward(spectrum);
            if (pilots != null) {
                HAAR.forward(pilots.across(u));
            }
            for (int k = 0; k < spectrum.length; k++) {
                float[] variance = k == 0 ? ofMean : ofDifference;
                if (pilots == null) {
                    shrinkage.threshold(spectrum[k], variance, noiseLeft);
                } else {
                    shrinkage.wiener(spectrum[k], pilots.across(u)[k], variance, noiseLeft);
                }
            }
            HAAR.inverse(spectrum);
        }
        for (int g = 0; g < batch; g++) {
            float sum = 0;
            for (int v = 0; v < SIZE; v++) {
                sum += noiseLeft[SIZE * g + v];
            }
            weights[g] = 1 / sum;
        }
    }

    /** A group's overall level is never shrunk, so that the result does not depend on the image's scale. */
    private void spareTheLevel() {
        for (int lane = 0; lane < ofMean.length; lane += SIZE) {
            noiseLeft[lane] = ofMean[lane];
            ofMean[lane] = NO_NOISE;
        }
    }
}
