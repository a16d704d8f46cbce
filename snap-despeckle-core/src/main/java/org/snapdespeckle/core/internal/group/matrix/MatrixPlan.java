package org.snapdespeckle.core.internal.group.matrix;

import java.util.Collections;
import java.util.List;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.group.Plan;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.pipeline.Channel;
import org.snapdespeckle.core.internal.pipeline.Estimator;
import org.snapdespeckle.core.internal.pipeline.Pipeline;
import org.snapdespeckle.core.internal.pipeline.Source;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.tiling.BlockGrid;

/**
 * Filters matrices. Each projection {@code p* C p} is an intensity with ordinary speckle, and is a channel of the
 * pipeline; the matrices are then put together again and made positive definite.
 *
 * @param channel of every projection
 * @param whiten from elements to those in the white basis
 * @param project from elements to projections
 * @param combine from projections to elements in the white basis
 * @param colour the inverse of {@code whiten}
 */
record MatrixPlan(Channel channel, LinearMap whiten, LinearMap project, LinearMap combine, LinearMap colour)
        implements Plan {
    /** The least eigenvalue of an estimate in the white basis, as a share of the trace. Smaller ones are its errors. */
    private static final double FLOOR = 0.005;

    /** The same for a target: just enough that rounding leaves no negative one, whose entropy would be NaN. */
    private static final double TARGET_FLOOR = 1e-5;

    @Override
    public List<BandAnalysis> analyses() {
        return Collections.nCopies(whiten.count(), channel.report());
    }

    @Override
    public List<IntensitySource> apply(List<? extends IntensitySource> bands) {
        Source elements = Source.of(bands);
        Source projections = new Source(elements.bounds(), elements.pixels().andThen(this::projections));
        // Were a target filtered in some projections only, its matrix would be half filtered.
        Pipeline pipeline = new Pipeline(Collections.nCopies(bands.size(), channel), true);
        return BlockGrid.together(
                elements.bounds(),
                channel.overlap(),
                bands.size(),
                block -> assemble(
                        pipeline.filter(projections, block, Estimator.each(channel.filter())),
                        elements.pixels().apply(block)));
    }

    private List<Plane> projections(List<Plane> elements) {
        List<Plane> projections = elements.stream().map(Plane::blank).toList();
        for (int y = 0; y < elements.get(0).height(); y++) {
            float[][] rows = rows(elements, y);
            for (int k = 0; k < projections.size(); k++) {
                project.apply(k, rows, projections.get(k).row(y));
            }
        }
        return projections;
    }

    private static float[][] rows(List<Plane> planes, int y) {
        return planes.stream().map(plane -> plane.row(y)).toArray(float[][]::new);
    }

    /** Turns filtered projections into elements, in place. */
    private List<Plane> assemble(List<Window> projections, List<Plane> input) {
        List<Plane> out = projections.stream().map(Window::values).toList();
        float[][] white = new float[out.size()][out.get(0).width()];
        for (int y = 0; y < out.get(0).height(); y++) {
            assemble(rows(input, y), projections.get(0).mask(), y, white, rows(out, y));
        }
        return out;
    }

    private void assemble(float[][] input, Mask mask, int y, float[][] white, float[][] out) {
        for (int e = 0; e < white.length; e++) {
            combine.apply(e, out, white[e]);
        }
        EigenvalueFloor floor = new EigenvalueFloor(ComplexMatrix.sizeFor(white.length));
        double[] pixel = new double[white.length];
        for (int x = 0; x < white[0].length; x++) {
            boolean target = mask.at(x, y) == Mask.Kind.TARGET;
            double[] matrix = target ? whiten.apply(gather(input, x, pixel)) : gather(white, x, pixel);
            if (Double.isFinite(matrix[0])) {
                floor.apply(matrix, target ? TARGET_FLOOR : FLOOR);
            }
            for (int e = 0; e < white.length; e++) {
                white[e][x] = (float) matrix[e];
            }
        }
        for (int e = 0; e < white.length; e++) {
            colour.apply(e, white, out[e]);
        }
        for (int x = 0; x < white[0].length; x++) {
            if (mask.at(x, y) == Mask.Kind.GAP || !isFinite(out, x)) {
                passOn(gather(input, x, pixel), out, x);
            }
        }
    }

    private static boolean isFinite(float[][] rows, int x) {
        for (float[] row : rows) {
            if (!Float.isFinite(row[x])) {
                return false;
            }
        }
        return true;
    }

    private static double[] gather(float[][] rows, int x, double[] pixel) {
        for (int e = 0; e < pixel.length; e++) {
            pixel[e] = rows[e][x];
        }
        return pixel;
    }

    /** An invalid element makes all invalid, with no-data before NaN. A matrix too large to compute with stays. */
    private static void passOn(double[] input, float[][] out, int x) {
        float invalid = 0;
        for (double element : input) {
            if (!Double.isFinite(element) && invalid != Encoding.NO_DATA) {
                invalid = (float) element;
            }
        }
        for (int e = 0; e < out.length; e++) {
            out[e][x] = invalid == 0 ? (float) input[e] : invalid;
        }
    }
}
