package org.snapdespeckle.core;

import static org.snapdespeckle.core.internal.SmallScenes.plane;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.snapdespeckle.core.internal.raster.Plane;

/** The ways in which products are put on a map grid, by their kernels. */
enum Resampler {
    NEAREST(d -> d < 0.5 ? 1 : 0),
    BILINEAR(d -> Math.max(0, 1 - d)),
    CUBIC(d -> d < 1 ? (1.5 * d - 2.5) * d * d + 1 : d < 2 ? ((-0.5 * d + 2.5) * d - 4) * d + 2 : 0);

    /** A map that shows a square at an image's centre, turned, with pixels that are finer along each of its axes. */
    record MapGrid(int side, double angle, double east, double north) {
        static MapGrid draw(int side, Random random) {
            double finer = random.nextDouble(1, 3);
            return new MapGrid(side, random.nextDouble(-0.8, 0.8), finer * (random.nextBoolean() ? 1 : 1.5), finer);
        }
    }

    private final DoubleUnaryOperator kernel;

    Resampler(DoubleUnaryOperator kernel) {
        this.kernel = kernel;
    }

    Plane apply(Plane image, MapGrid map) {
        return plane((int) (map.side * map.east), (int) (map.side * map.north), (column, row) -> {
            double east = column / map.east - map.side / 2.0 + 0.123;
            double north = row / map.north - map.side / 2.0 + 0.456;
            double x = image.width() / 2.0 + east * Math.cos(map.angle) - north * Math.sin(map.angle);
            double y = image.height() / 2.0 + east * Math.sin(map.angle) + north * Math.cos(map.angle);
            double sum = 0;
            for (int j = (int) y - 1; j <= (int) y + 2; j++) {
                for (int i = (int) x - 1; i <= (int) x + 2; i++) {
                    sum += kernel.applyAsDouble(Math.abs(x - i))
                            * kernel.applyAsDouble(Math.abs(y - j))
                            * image.mirrored(i, j);
                }
            }
            return sum;
        });
    }
}
