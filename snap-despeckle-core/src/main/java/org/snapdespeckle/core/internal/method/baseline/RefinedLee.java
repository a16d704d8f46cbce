package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Lee, "Refined filtering of image noise using local statistics", 1981. The window is covered by 3 x 3 smaller squares,
 * whose means show the strongest of four edge directions. The linear estimate of least square error is then taken over
 * the half of the window, with the edge's own line, that lies on the centre's side.
 */
record RefinedLee(int radius, double looks) implements LocalFilter {
    /** Across the four edges: x, then y. */
    private static final int[][] NORMALS = {{1, 0}, {0, 1}, {1, 1}, {1, -1}};

    @Override
    public double estimate(Plane intensity, int x, int y) {
        int[] side = centresSide(means(intensity, x, y));
        Moments half = new Moments();
        for (int dy = -radius; dy <= radius; dy++) {
            for (int dx = -radius; dx <= radius; dx++) {
                if (dx * side[0] + dy * side[1] >= 0) {
                    half.add(intensity.row(y + dy)[x + dx]);
                }
            }
        }
        return half.leastSquares(intensity.row(y)[x], 1 / looks);
    }

    /** By row and column. In a window of 7, these are squares of 3 whose centres are 2 apart. */
    private double[][] means(Plane intensity, int x, int y) {
        int small = radius / 2;
        int step = radius - small;
        double[][] means = new double[3][3];
        for (int k = 0; k < 9; k++) {
            means[k / 3][k % 3] = Moments.around(intensity, x + (k % 3 - 1) * step, y + (k / 3 - 1) * step, small)
                    .mean();
        }
        return means;
    }

    /** The normal of the strongest edge, pointing to the square that is more like the middle one. */
    private static int[] centresSide(double[][] means) {
        int[] normal = NORMALS[0];
        double strongest = -1;
        for (int[] candidate : NORMALS) {
            double gradient = 0;
            for (int k = 0; k < 9; k++) {
                gradient +=
                        Integer.signum((k % 3 - 1) * candidate[0] + (k / 3 - 1) * candidate[1]) * means[k / 3][k % 3];
            }
            if (Math.abs(gradient) > strongest) {
                strongest = Math.abs(gradient);
                normal = candidate;
            }
        }
        double ahead = Math.abs(means[1 + normal[1]][1 + normal[0]] - means[1][1]);
        double behind = Math.abs(means[1 - normal[1]][1 - normal[0]] - means[1][1]);
        return ahead <= behind ? normal : new int[] {-normal[0], -normal[1]};
    }
}
