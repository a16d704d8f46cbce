package org.snapdespeckle.core.internal.method.l0;

import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.DarkFloor;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Ring;
import org.snapdespeckle.core.internal.stage.RadiometricCorrection;

/**
 * Minimises |s - ln I|^2 + lambda #{pixels where a difference of averages of s is not zero} by half-quadratic
 * splitting. Liu, Yang, Xia and Liao, "Structure preserving SAR image despeckling via L0-minimization", Progress In
 * Electromagnetics Research 141, 2013.
 *
 * @param radius half the side of the masks, the paper's w
 * @param logPeak the logarithm of the highest peak that speckle explains
 */
record L0Filter(int radius, double lambda, double beta0, double betaMax, double kappa, DarkFloor floor, float logPeak)
        implements BlockFilter {
    private static final int RING = 2;

    @Override
    public int halo() {
        return 24;
    }

    /** The solve reaches across the whole window, so neighbouring blocks never quite agree. */
    @Override
    public int overlap() {
        return 16;
    }

    @Override
    public RadiometricCorrection restoration() {
        return new RadiometricCorrection(3, 0);
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        int width = FourierSolver.fastWidth(intensity.width());
        Plane data =
                floor.apply(intensity).window(0, 0, width, intensity.height()).log(-floor.logMean());
        Plane estimate = minimise(data).window(0, 0, intensity.width(), intensity.height());
        Plane lowest = Ring.min(estimate, RING);
        Plane highest = Ring.max(estimate, RING);
        for (int y = 0; y < estimate.height(); y++) {
            levelGrains(lowest.row(y), highest.row(y), estimate.row(y));
        }
        return estimate.exp(0);
    }

    /** A pit or a low peak that no line or edge leads out of is a grain of speckle. */
    private void levelGrains(float[] lowest, float[] highest, float[] estimate) {
        for (int x = 0; x < estimate.length; x++) {
            if (estimate[x] < lowest[x]) {
                estimate[x] = lowest[x];
            } else if (estimate[x] > highest[x] && estimate[x] < highest[x] + logPeak) {
                estimate[x] = highest[x];
            }
        }
    }

    /** The data are periodic in x, with an even width, and mirrored in y. */
    Plane minimise(Plane data) {
        DirectionalMasks masks = new DirectionalMasks(radius);
        FlatForce force = new FlatForce(masks, data.width());
        FourierSolver solver = new FourierSolver(masks, data.width(), data.height());
        Plane estimate = data.copy();
        Plane rightSide = data.blank();
        for (double beta = beta0; beta <= betaMax; beta *= kappa) {
            force.compute(data, estimate, (float) beta, (float) (lambda / beta), rightSide);
            solver.addSolution((float) beta, rightSide, estimate);
        }
        return estimate;
    }
}
