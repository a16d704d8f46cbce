package org.snapdespeckle.core.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.MultilookGrid;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;
import org.snapdespeckle.core.internal.raster.Windows;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Finds how much finer than the resolution the pixels are, from the distance at which speckle's correlation has
 * fallen to one half. That is about one pixel in a product of ordinary spacing.
 *
 * <p>The variogram of speckle levels off, so there is a lag at which it has half of what it has at three times that
 * lag. The variogram of texture goes on rising and has no such lag.
 */
final class Resampling {
    private static final int SIDE = 64;
    private static final int GREATEST_STEP = 6;
    private static final double ORDINARY_DISTANCE = 1.1;
    private static final double FINE_DISTANCE = 1.6;
    private static final double FINE_CORRELATION = 0.77;
    private static final double FINE_CORRELATION_ALONE = 0.82;

    /** What is smoother than this has been filtered, not enlarged. */
    private static final double MOST_LOOKS = 18;

    private static final int MOST_SQUARES = 24;

    /** A square of amplitudes whose mean is 1. */
    private record Square(Plane amplitude, double variation) {}

    private Resampling() {}

    /** Whether this is surely speckle, at about one pixel per resolution cell. */
    static boolean isOrdinary(Estimate estimate) {
        Speckle speckle = estimate.speckle();
        return estimate.sure() && Math.max(speckle.correlationX(), speckle.correlationY()) < 0.85;
    }

    /** The grid that suits the windows, given the speckle that their own pixels show, if any. */
    static MultilookGrid grid(List<Plane> windows, Optional<Estimate> measured) {
        // Much enlarged speckle is not measured, or passes for the texture of a smooth image.
        Speckle own = measured.filter(
                        estimate -> estimate.sure() || estimate.speckle().looks() < MOST_LOOKS)
                .map(Estimate::speckle)
                .orElse(new Speckle(1, 1, 1));
        double least = own.isotropic().correlationX() > FINE_CORRELATION ? 0 : FINE_CORRELATION_ALONE;
        boolean fineX = own.looks() < MOST_LOOKS && own.correlationX() > least;
        boolean fineY = own.looks() < MOST_LOOKS && own.correlationY() > least;
        if (!fineX && !fineY) {
            return MultilookGrid.NATIVE;
        }
        List<Square> squares = new ArrayList<>();
        for (Plane window : windows) {
            for (Region region : Windows.bounds(window).tiles(SIDE, SIDE)) {
                if (region.area() == SIDE * SIDE) {
                    square(window, region).ifPresent(squares::add);
                }
            }
        }
        List<Square> flattest = squares.stream()
                .sorted(Comparator.comparingDouble(Square::variation))
                .limit(Math.min(MOST_SQUARES, (squares.size() + 3) / 4))
                .toList();
        return new MultilookGrid(
                fineX ? step(halfDistance(flattest, 1, 0)) : 1, fineY ? step(halfDistance(flattest, 0, 1)) : 1);
    }

    private static int step(double halfDistance) {
        return halfDistance < FINE_DISTANCE
                ? 1
                : (int) Math.max(2, Math.min(GREATEST_STEP, Math.round(halfDistance / ORDINARY_DISTANCE)));
    }

    private static Optional<Square> square(Plane window, Region region) {
        Plane amplitude = Windows.part(window, Windows.bounds(window), region);
        double sum = 0;
        double squares = 0;
        for (int y = 0; y < SIDE; y++) {
            float[] row = amplitude.row(y);
            for (int x = 0; x < SIDE; x++) {
                if (!Float.isFinite(row[x])) {
                    return Optional.empty();
                }
                row[x] = row[x] > 0 ? (float) Math.sqrt(row[x]) : 0;
                sum += row[x];
                squares += (double) row[x] * row[x];
            }
        }
        double variation = squares * SIDE * SIDE / (sum * sum) - 1;
        for (int y = 0; y < SIDE; y++) {
            Rows.scale((float) (SIDE * SIDE / sum), amplitude.row(y), amplitude.row(y));
        }
        return variation > 1e-6 ? Optional.of(new Square(amplitude, variation)) : Optional.empty();
    }

    /** In pixels; 1 when it is less than that or there is none. */
    private static double halfDistance(List<Square> squares, int dx, int dy) {
        double before = 0;
        for (int lag = 1; !squares.isEmpty() && lag <= 2 * GREATEST_STEP; lag++) {
            double sill = variogram(squares, 3 * lag * dx, 3 * lag * dy);
            double near = variogram(squares, lag * dx, lag * dy);
            if (near >= sill / 2) {
                double further = variogram(squares, 4 * lag * dx, 4 * lag * dy);
                boolean speckle = Speckle.looksOf(sill) < MOST_LOOKS && further < 1.1 * sill;
                return lag > 1 && speckle ? lag - (near - sill / 2) / (near - before) : 1;
            }
            before = near;
        }
        return 1;
    }

    private static double variogram(List<Square> squares, int dx, int dy) {
        double sum = 0;
        for (Square square : squares) {
            for (int y = 0; y < SIDE - dy; y++) {
                float[] row = square.amplitude.row(y);
                float[] other = square.amplitude.row(y + dy);
                for (int x = 0; x < SIDE - dx; x++) {
                    sum += (row[x] - other[x + dx]) * (row[x] - other[x + dx]);
                }
            }
        }
        return sum / (2.0 * squares.size() * (SIDE - dx) * (SIDE - dy));
    }
}
