package org.snapdespeckle.core.internal.method.baseline;

import java.util.ArrayList;
import java.util.List;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Yu and Acton, "Speckle reducing anisotropic diffusion", 2002. Intensity diffuses between four neighbours with the
 * coefficient {@code 1 / (1 + (q^2 - q0^2) / (q0^2 (1 + q0^2)))}, at most 1, where q is the instantaneous coefficient
 * of variation
 *
 * <pre>q^2 = (|grad I / I|^2 / 2 - (lap I / I)^2 / 16) / (1 + lap I / I / 4)^2</pre>
 *
 * @param speckleScale q0^2 at each step: the squared coefficient of variation of homogeneous ground
 */
record Srad(List<Float> speckleScale) implements BaselineFilter {
    private static final int STEPS = 200;
    private static final float TIME_STEP = 0.5f;

    /** Diffuses simulated speckle, which stands for the homogeneous region that the paper has its user choose. */
    static Srad learn(Speckle speckle) {
        Plane ground = BandSample.simulatedFlatGround(speckle).intensity();
        List<Float> speckleScale = new ArrayList<>();
        for (int step = 0; step < STEPS; step++) {
            speckleScale.add(variation(ground));
            ground = step(ground, speckleScale.get(step));
        }
        return new Srad(List.copyOf(speckleScale));
    }

    @Override
    public int halo() {
        return (int) Math.ceil(5 * Math.sqrt(STEPS * TIME_STEP / 4));
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        Plane image = intensity;
        for (float scale : speckleScale) {
            image = step(image, scale);
        }
        return image;
    }

    /** The variance over the squared mean. */
    private static float variation(Plane image) {
        double sum = 0;
        double squares = 0;
        for (float pixel : image.toArray()) {
            sum += pixel;
            squares += (double) pixel * pixel;
        }
        return (float) (squares * image.width() * image.height() / (sum * sum) - 1);
    }

    static Plane step(Plane image, float speckleScale) {
        Plane coefficient = image.blank();
        int last = image.width() - 1;
        for (int y = 0; y < image.height(); y++) {
            float[] above = image.mirroredRow(y - 1);
            float[] row = image.row(y);
            float[] below = image.mirroredRow(y + 1);
            for (int x = 0; x <= last; x++) {
                float q2 =
                        instantaneous(row[x], above[x], below[x], row[Math.max(x - 1, 0)], row[Math.min(x + 1, last)]);
                coefficient.row(y)[x] =
                        Math.min(1, speckleScale * (1 + speckleScale) / (speckleScale * speckleScale + q2));
            }
        }
        // The flux between two pixels has the coefficient of the lower or the right one.
        Plane fluxX = Differences.forwardX(image).times(coefficient.window(1, 0, image.width(), image.height()));
        Plane fluxY = Differences.forwardY(image).times(coefficient.window(0, 1, image.width(), image.height()));
        return image.plus(TIME_STEP / 4, Differences.backwardX(fluxX).plus(1, Differences.backwardY(fluxY)));
    }

    /** Multiplied out, q^2 has the neighbours' mean as its only divisor, and no difference that could cancel. */
    private static float instantaneous(float centre, float north, float south, float west, float east) {
        float mean = (north + south + west + east) / 4;
        float spread = square(north - mean) + square(south - mean) + square(west - mean) + square(east - mean);
        return (spread / 2 + square(centre - mean)) / square(mean);
    }

    private static float square(float value) {
        return value * value;
    }
}
