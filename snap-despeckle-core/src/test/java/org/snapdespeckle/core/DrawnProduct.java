package org.snapdespeckle.core;

import static org.snapdespeckle.core.internal.SmallScenes.plane;
import static org.snapdespeckle.core.internal.SmallScenes.read;
import static org.snapdespeckle.core.internal.SmallScenes.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.snapdespeckle.core.internal.SmallScenes;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.quality.SpeckleSimulator;

/**
 * A scene and a sensor drawn at random, as any kind of input.
 *
 * @param truth the reflectivity of the first band, about 1
 */
record DrawnProduct(Kind kind, Plane truth, double looks, List<Plane> bands) {
    /** A kind of input, with a quick filter for it. */
    enum Kind {
        BAND(Settings.of(Method.NONLOCAL), 1),
        PAIR(Settings.of(Method.LEARNED), 2),
        SERIES(Settings.of(Method.TIME_SERIES).with("filter", "learned"), 3),
        MATRIX(Settings.of(Method.POLARIMETRIC), 4);

        final Settings settings;
        final int bands;

        Kind(Settings settings, int bands) {
            this.settings = settings.with("preset", "fast");
            this.bands = bands;
        }
    }

    /** Seeded by a test's arguments. Set the property despeckle.seed for other cases. */
    static Random random(Object... arguments) {
        return new Random(
                new SplittableRandom((Long.getLong("despeckle.seed", 0) + Arrays.toString(arguments)).hashCode())
                        .nextLong());
    }

    static DrawnProduct of(Kind kind, int side, Random random) {
        return of(kind, landscape(side, random), random.nextBoolean() ? 4 : 1 + random.nextInt(6), random);
    }

    static DrawnProduct of(Kind kind, Plane truth, int looks, Random random) {
        if (kind == Kind.MATRIX) {
            return new DrawnProduct(kind, truth, looks, covariance(truth, looks, random));
        }
        SpeckleSimulator sensor = new SpeckleSimulator(looks, random.nextDouble(0.6), random.nextInt(1 << 30));
        return new DrawnProduct(
                kind,
                truth,
                looks,
                IntStream.range(0, kind.bands)
                        .mapToObj(k -> read(sensor.apply(source(truth), k)))
                        .toList());
    }

    /** Fields with some texture, a lake and a river. */
    static Plane landscape(int side, Random random) {
        Plane parcels = plane(side, side, (x, y) -> random.nextGaussian());
        Plane texture = Blur.gaussian(random.nextDouble(1, 3)).apply(parcels);
        double contrast = random.nextDouble(0.2, 0.7);
        double grain = random.nextDouble(0.8);
        double lake = random.nextDouble(side / 4.0);
        int size = random.nextInt(20, 60);
        return Blur.gaussian(0.6).apply(plane(side, side, (x, y) -> {
            boolean water = Math.hypot(x - side * 0.6, y - side * 0.7) < lake
                    || Math.abs(x - side * 0.6 - 20 * Math.sin(y / 25.0)) < 1.5;
            double field = parcels.row((y + x / 5) / size)[(x + side - y / 5) / size];
            return water ? 0.08 : Math.exp(contrast * field + grain * texture.row(y)[x]);
        }));
    }

    /** C11, both parts of C12, and C22, of two channels that are uncorrelated. */
    private static List<Plane> covariance(Plane truth, int looks, Random random) {
        List<Plane> elements =
                IntStream.range(0, 4).mapToObj(k -> truth.blank()).toList();
        Blur response = Blur.gaussian(random.nextDouble(0.3, 0.8));
        double power = IntStream.rangeClosed(-3, 3)
                .mapToDouble(d -> response.weight(d) * response.weight(d))
                .sum();
        for (int look = 0; look < looks; look++) {
            List<Plane> parts = new ArrayList<>();
            for (int k = 0; k < 4; k++) {
                Plane white = plane(truth.width() + 8, truth.height() + 8, (x, y) -> random.nextGaussian() / power);
                parts.add(response.apply(white).window(4, 4, truth.width(), truth.height()));
            }
            for (int y = 0; y < truth.height(); y++) {
                for (int x = 0; x < truth.width(); x++) {
                    float a = parts.get(0).row(y)[x];
                    float b = parts.get(1).row(y)[x];
                    float c = parts.get(2).row(y)[x] / 2;
                    float d = parts.get(3).row(y)[x] / 2;
                    float[] matrix = {a * a + b * b, a * c + b * d, b * c - a * d, c * c + d * d};
                    for (int e = 0; e < 4; e++) {
                        elements.get(e).row(y)[x] += matrix[e] * truth.row(y)[x] / (2 * looks);
                    }
                }
            }
        }
        return elements;
    }

    /** This product with each band changed. */
    DrawnProduct map(UnaryOperator<Plane> change) {
        return new DrawnProduct(kind, truth, looks, bands.stream().map(change).toList());
    }

    /** Whether a band is an intensity, and not an element off the diagonal. */
    boolean isPower(int band) {
        return kind != Kind.MATRIX || band % 3 == 0;
    }

    FilterPlan plan() {
        return FilterPlan.learn(kind.settings, sources(), OptionalDouble.empty());
    }

    /** The first band, filtered. */
    Plane filtered(FilterPlan plan) {
        return read(plan.apply(sources()).get(0));
    }

    /** The root of the mean squared error in decibels, where the weights are 1. */
    static double error(Plane estimate, Plane truth, Plane weights) {
        Plane squares = estimate.combine(truth, (found, wanted) -> Math.pow(SmallScenes.decibels(found / wanted), 2))
                .combine(weights, (square, weight) -> weight > 0 ? square : 0);
        return Math.sqrt(SmallScenes.mean(squares, 0, 0, truth.width(), truth.height())
                / SmallScenes.mean(weights, 0, 0, truth.width(), truth.height()));
    }

    List<IntensitySource> sources() {
        return bands.stream().map(SmallScenes::source).toList();
    }
}
