package org.snapdespeckle.core.internal.analysis;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Whether a band's pixels are finer than its resolution, and the grid on which they are not.
 *
 * <p>Nearest-neighbour resampling repeats pixels, and the share of them along an axis gives the factor. Interpolation
 * and oversampling leave the image smooth from pixel to pixel, which shows in how second differences grow with their
 * lag. Speckle rules these on any ground, so neither test needs a flat field.
 *
 * @param evidence what speaks for it, in a few words
 */
public record Resampling(MultilookGrid grid, String evidence) implements Serializable {
    public static final Resampling NONE = new Resampling(MultilookGrid.NATIVE, "");

    /**
     * What counts as resampled, and what grid follows.
     *
     * @param repeats the least share of repeated pixels beyond chance; a grid that is only turned by a degree has it
     * @param overlap cells are this much wider than a run of repeated pixels, since their edges and the runs' differ
     * @param whole a run this close to a whole number is an enlargement along the axes, whose cells fit exactly
     * @param growth of the mean second difference from one cell to two, in a product of ordinary spacing
     * @param leastStep a grid less coarse blurs more than it helps
     * @param rounding by up to this factor, a step is raised to a whole number
     * @param greatestStep of a grid; beyond it a block's window grows too large
     * @param mostLooks an image that is smoother has been filtered, not enlarged
     * @param correlation of the speckle from one cell to the next, before the averaging raises it a little
     * @param fewLooks over the looks, this is taken off it: strong speckle hides the detail that finer cells would keep
     */
    private record Thresholds(
            double repeats,
            double overlap,
            double whole,
            double growth,
            double leastStep,
            double rounding,
            int greatestStep,
            double mostLooks,
            double correlation,
            double fewLooks) {}

    private static final Thresholds THRESHOLDS = new Thresholds(0.015, 1.25, 0.015, 1.7, 1.2, 1.12, 8, 18, 0.77, 0.66);

    /** Steps are multiples of this, so that their products with pixel numbers are exact. */
    private static final double PRECISION = 1 / 16.0;

    /** The estimate is that of the windows' own pixels. */
    static Resampling in(List<Window> windows, Optional<Estimate> estimate) {
        List<Plane> pixels = windows.stream().map(Window::measurable).toList();
        double repeatsX = Differences.repeats(pixels, 1, 0, THRESHOLDS.repeats);
        double repeatsY = Differences.repeats(pixels, 0, 1, THRESHOLDS.repeats);
        MultilookGrid runs = new MultilookGrid(stepOfRuns(repeatsX), stepOfRuns(repeatsY));
        MultilookGrid smooth;
        if (!runs.equals(MultilookGrid.NATIVE)) {
            // An image may have been interpolated before its pixels were repeated.
            smooth = smoothness(pixels.stream().map(runs::average).toList());
        } else if (speckleOf(estimate.filter(Estimate::sure))
                .filter(own -> !isFine(gridFor(own)))
                .isPresent()) {
            return NONE;
        } else {
            smooth = smoothness(pixels);
            if (smooth.scale() < THRESHOLDS.greatestStep / 2.0
                    && estimate.filter(Resampling::isHills).isPresent()) {
                return NONE;
            }
        }
        MultilookGrid grid =
                new MultilookGrid(rounded(runs.stepX() * smooth.stepX()), rounded(runs.stepY() * smooth.stepY()));
        if (grid.equals(MultilookGrid.NATIVE)) {
            return NONE;
        }
        return new Resampling(
                grid,
                runs.equals(MultilookGrid.NATIVE)
                        ? "the speckle is smooth over that many pixels"
                        : String.format(
                                Locale.ROOT,
                                "%.0f%% of the pixels repeat their neighbour in a row, and %.0f%% in a column",
                                100 * repeatsX,
                                100 * repeatsY));
    }

    private static double rounded(double step) {
        return Math.min(THRESHOLDS.greatestStep, Math.round(step / PRECISION) * PRECISION);
    }

    private static double stepOfRuns(double repeats) {
        if (repeats < THRESHOLDS.repeats) {
            return 1;
        }
        double run = 1 / (1 - repeats);
        double whole = Math.rint(run);
        return rounded(whole > 1 && Math.abs(run / whole - 1) < THRESHOLDS.whole ? whole : THRESHOLDS.overlap * run);
    }

    /**
     * Texture is smooth too, so second differences only give a trial grid, on which the speckle's correlation can be
     * measured. That decides.
     */
    private static MultilookGrid smoothness(List<Plane> images) {
        MultilookGrid trial = new MultilookGrid(
                Math.max(1, Math.round(smoothLag(images, 1, 0) / 2)),
                Math.max(1, Math.round(smoothLag(images, 0, 1) / 2)));
        return speckleOf(SpeckleEstimator.estimate(
                        images.stream().map(trial::average).toList()))
                .map(Resampling::gridFor)
                .map(rest -> new MultilookGrid(
                        preferWhole(trial.stepX() * rest.stepX()), preferWhole(trial.stepY() * rest.stepY())))
                .filter(Resampling::isFine)
                .orElse(MultilookGrid.NATIVE);
    }

    /** Cells that share no pixels have less correlated speckle, which is worth a slightly coarser grid. */
    private static double preferWhole(double step) {
        return Math.max(1, Math.ceil(step) < THRESHOLDS.rounding * step ? Math.ceil(step) : step);
    }

    /** Much enlarged speckle is not measured, or passes for the texture of a smooth image. */
    private static Optional<Speckle> speckleOf(Optional<Estimate> estimate) {
        return estimate.map(Estimate::speckle).filter(found -> found.looks() < THRESHOLDS.mostLooks);
    }

    /** Hills without speckle are smooth too. But where pixels show a grain of a few of them, they show its looks. */
    private static boolean isHills(Estimate ofPixels) {
        Speckle own = ofPixels.speckle();
        return own.looks() > 2 * THRESHOLDS.mostLooks
                && Math.min(own.correlationX(), own.correlationY()) > THRESHOLDS.correlation;
    }

    private static boolean isFine(MultilookGrid grid) {
        return grid.scale() >= THRESHOLDS.leastStep;
    }

    private static MultilookGrid gridFor(Speckle speckle) {
        return new MultilookGrid(
                cellsInGrain(speckle.correlationX(), speckle.looks()),
                cellsInGrain(speckle.correlationY(), speckle.looks()));
    }

    /** The distance at which a Gaussian response with this correlation of neighbours has the one that is wanted. */
    private static double cellsInGrain(double correlation, double looks) {
        double wanted = THRESHOLDS.correlation - THRESHOLDS.fewLooks / Math.max(looks, 2);
        return Math.sqrt(StrictMath.log(wanted) / StrictMath.log(correlation));
    }

    /** The lag at which second differences grow as they do between ordinary pixels; 1 if there is none. */
    private static double smoothLag(List<Plane> images, int dx, int dy) {
        double before = 0;
        for (int lag = 1; lag <= 2 * THRESHOLDS.greatestStep; lag++) {
            double growth = Differences.growth(images, lag * dx, lag * dy);
            if (growth <= THRESHOLDS.growth) {
                return lag == 1 ? 1 : lag - (THRESHOLDS.growth - growth) / (before - growth);
            }
            before = growth;
        }
        return 1;
    }

    /** The speckle of the pixels of these windows, from that of the cells. */
    Speckle ofPixels(List<Window> windows, Speckle ofCells) {
        // On a mild grid the pixels show their own speckle. Otherwise single ones from each cell show the looks.
        boolean mild = grid.scale() < 2;
        Speckle measured = SpeckleEstimator.estimate(windows.stream()
                        .map(window -> mild ? window.measurable() : grid.decimate(window.measurable()))
                        .toList())
                .map(Estimate::speckle)
                .orElse(ofCells);
        return mild
                ? measured
                : new Speckle(
                        measured.looks(),
                        StrictMath.pow(measured.correlationX(), 1 / (grid.stepX() * grid.stepX())),
                        StrictMath.pow(measured.correlationY(), 1 / (grid.stepY() * grid.stepY())));
    }
}
