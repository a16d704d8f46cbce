package org.snapdespeckle.core.quality;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Multiplies clean intensity by Gamma(L, 1/L) speckle. Immutable. A pixel's speckle depends only on the settings, the
 * band's number and the pixel's position.
 *
 * <p>Correlated speckle is made as a radar makes it: each half look is the square of a smoothed Gaussian field. What
 * remains of a fractional number of looks, or beyond 8, is one more field with the same correlation of neighbours,
 * mapped through the gamma quantile function.
 */
public final class SpeckleSimulator {
    public static final Parameter LOOKS = Parameter.number(
                    "looks", "Looks", "1", Parameter.LOOKS.min(), Parameter.LOOKS.max())
            .described("Equivalent number of looks of the speckle; need not be whole. A Sentinel-1 IW GRD has about"
                    + " 4.4, a single-look complex product 1.");
    public static final Parameter CORRELATION = Parameter.number("correlation", "Correlation", "0", 0, 0.95)
            .described("Correlation of the intensity of neighbouring pixels, in rows and in columns. 0 is white"
                    + " speckle; real products have about 0.25 to 0.6.");
    public static final Parameter SEED = Parameter.integer("seed", "Seed", "0", 0, Integer.MAX_VALUE)
            .described("Chooses the random pattern. The same seed gives the same pixels.");

    /** The controls, in the order in which to show them. */
    public static final List<Parameter> PARAMETERS = List.of(LOOKS, CORRELATION, SEED);

    private static final int MOST_HALF_LOOKS = 16;
    private static final int TILE = 256;
    private static final float LEAST_SPECKLE = 1e-12f;

    private final float looks;
    private final int seed;
    private final List<Component> components;

    /** Some independent fields, and the part of the sum of looks that one of their values gives. */
    private record Component(int count, GaussianField field, DoubleUnaryOperator power) {}

    /** Throws a {@code DespeckleException} for a value that its parameter does not allow. */
    public SpeckleSimulator(double looks, double correlation, int seed) {
        LOOKS.check(String.valueOf(looks));
        CORRELATION.check(String.valueOf(correlation));
        SEED.check(String.valueOf(seed));
        this.looks = (float) looks;
        this.seed = seed;
        int halves = correlation == 0 ? 0 : halfLooks(looks);
        Component squares = new Component(halves, new GaussianField(Math.sqrt(correlation)), z -> z * z / 2);
        if (halves == 2 * looks) {
            components = List.of(squares);
        } else {
            GammaMap rest = new GammaMap(looks - halves / 2.0);
            GaussianField field = new GaussianField(rest.normalCorrelation(correlation));
            components = List.of(squares, new Component(1, field, rest));
        }
    }

    /**
     * Returns the band with speckle, computed when read. Invalid pixels pass unchanged.
     *
     * @param band any number; bands with different numbers get independent speckle
     */
    public IntensitySource apply(IntensitySource clean, int band) {
        return clean.withPixels(region -> {
            float[] pixels = clean.read(region);
            for (Region tile : region.tiles(TILE, TILE)) {
                multiply(sumOfLooks(tile, band), tile, pixels, region);
            }
            return pixels;
        });
    }

    /** Leaves no rest, or one of at least half a look, whose quantile function is smooth enough for a table. */
    private static int halfLooks(double looks) {
        int halves = (int) Math.min(2 * looks, MOST_HALF_LOOKS);
        return halves == 2 * looks ? halves : Math.max(0, Math.min(halves, (int) (2 * looks) - 1));
    }

    private Plane sumOfLooks(Region tile, int band) {
        Plane sum = new Plane(tile.width(), tile.height());
        long stream = GaussianField.derive(GaussianField.derive(0, seed), band);
        int number = 0;
        for (Component component : components) {
            for (int k = 0; k < component.count(); k++) {
                Plane field = component.field().sample(GaussianField.derive(stream, number++), tile);
                for (int y = 0; y < tile.height(); y++) {
                    accumulate(component.power(), field.row(y), sum.row(y));
                }
            }
        }
        return sum;
    }

    private static void accumulate(DoubleUnaryOperator power, float[] field, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += (float) power.applyAsDouble(field[x]);
        }
    }

    private void multiply(Plane sumOfLooks, Region tile, float[] pixels, Region region) {
        for (int y = 0; y < tile.height(); y++) {
            float[] row = sumOfLooks.row(y);
            int start = (tile.y() - region.y() + y) * region.width() + tile.x() - region.x();
            for (int x = 0; x < row.length; x++) {
                float clean = pixels[start + x];
                if (Float.isFinite(clean)) {
                    float noisy = clean * Math.max(row[x] / looks, LEAST_SPECKLE);
                    pixels[start + x] = Float.isInfinite(noisy) ? Math.copySign(Float.MAX_VALUE, noisy) : noisy;
                }
            }
        }
    }
}
