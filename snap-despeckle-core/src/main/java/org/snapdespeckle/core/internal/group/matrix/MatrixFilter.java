package org.snapdespeckle.core.internal.group.matrix;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.internal.pipeline.WindowFilter;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Filters a window of matrices. Each projection {@code p* C p} is an intensity with ordinary speckle, and goes through
 * the single-band filter; the matrices are then put together again and made positive definite.
 *
 * @param window for projections
 * @param whiten from elements to those in the white basis
 * @param project from elements to projections
 * @param combine from projections to elements in the white basis
 * @param colour the inverse of {@code whiten}
 */
record MatrixFilter(WindowFilter window, LinearMap whiten, LinearMap project, LinearMap combine, LinearMap colour)
        implements Serializable {

    /** The least eigenvalue of an estimate in the white basis, as a share of the trace. Smaller ones are its errors. */
    private static final double FLOOR = 0.005;

    /** The same for a scatterer: just enough that rounding leaves no negative one, whose entropy would be NaN. */
    private static final double SCATTERER_FLOOR = 1e-5;

    /** From a window of each element to their estimates without the halo, each above the next in one plane. */
    Plane apply(List<Plane> elements) {
        int halo = window.halo();
        int width = elements.get(0).width() - 2 * halo;
        int height = elements.get(0).height() - 2 * halo;
        Projections projections = new Projections(window, elements.size(), width, height);
        Plane projection = elements.get(0).blank();
        for (int k = 0; k < elements.size(); k++) {
            for (int y = 0; y < projection.height(); y++) {
                project.apply(k, rows(elements, y), projection.row(y));
            }
            projections.add(projection);
        }
        Plane stack = projections.restored();
        float[][] white = new float[elements.size()][width];
        float[][] out = new float[elements.size()][];
        for (int y = 0; y < height; y++) {
            int row = y;
            Arrays.setAll(out, k -> stack.row(k * height + row));
            assemble(rows(elements, y + halo), projections.scatterers(y), white, out);
        }
        return stack;
    }

    private static float[][] rows(List<Plane> planes, int y) {
        return planes.stream().map(plane -> plane.row(y)).toArray(float[][]::new);
    }

    /** Turns a row of filtered projections into elements, in place. The input's rows still have their halo. */
    private void assemble(float[][] input, boolean[] scatterers, float[][] white, float[][] out) {
        for (int e = 0; e < white.length; e++) {
            combine.apply(e, out, white[e]);
        }
        int halo = window.halo();
        EigenvalueFloor floor = new EigenvalueFloor(ComplexMatrix.sizeFor(white.length));
        double[] pixel = new double[white.length];
        for (int x = 0; x < scatterers.length; x++) {
            double[] matrix = scatterers[x] ? whiten.apply(gather(input, x + halo, pixel)) : gather(white, x, pixel);
            if (Double.isFinite(matrix[0])) {
                floor.apply(matrix, scatterers[x] ? SCATTERER_FLOOR : FLOOR);
            }
            for (int e = 0; e < white.length; e++) {
                white[e][x] = (float) matrix[e];
            }
        }
        for (int e = 0; e < white.length; e++) {
            colour.apply(e, white, out[e]);
        }
        for (int x = 0; x < scatterers.length; x++) {
            if (!isFinite(out, x)) {
                passOn(gather(input, x + halo, pixel), out, x);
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
