package org.snapdespeckle.core.internal.method.baseline;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * Lee, Wen, Ainsworth, Chen and Chen, "Improved sigma filter for speckle filtering of SAR imagery", 2009.
 *
 * <ol>
 *   <li>A bright pixel with enough bright ones in its 3 x 3 square is a point target. All these keep their values.
 *   <li>Elsewhere, the linear estimate of least square error over 3 x 3 pixels gives a first level.
 *   <li>The same estimate is taken over the window's pixels that lie within the {@link SigmaRange} of that level.
 * </ol>
 *
 * @param bright the scene's 98th percentile
 */
record LeeSigma(int radius, double looks, SigmaRange range, float bright) implements LocalFilter {
    private static final double SIGMA = 0.9;
    private static final double BRIGHT_SHARE = 0.98;

    /** Of nine. The paper allows five to seven. */
    private static final int FEWEST_BRIGHT = 6;

    private static final int WINDOWS = 16;

    static LeeSigma learn(int radius, BandSample scene) {
        DoubleStream.Builder measured = DoubleStream.builder();
        for (BandSample.Excerpt window : scene.windows(WINDOWS)) {
            float[] pixels = window.intensity().toArray();
            float[] certainty = window.certainty().toArray();
            IntStream.range(0, pixels.length).filter(k -> certainty[k] > 0).forEach(k -> measured.add(pixels[k]));
        }
        double[] sorted = measured.build().sorted().toArray();
        float bright = sorted.length == 0 ? Float.MAX_VALUE : (float) sorted[(int) (BRIGHT_SHARE * sorted.length)];
        double looks = scene.speckle().looks();
        return new LeeSigma(radius, looks, SigmaRange.of(looks, SIGMA), bright);
    }

    @Override
    public int halo() {
        return Math.max(radius, 2);
    }

    @Override
    public double estimate(Plane intensity, int x, int y) {
        double pixel = intensity.row(y)[x];
        if (isPartOfTarget(intensity, x, y)) {
            return pixel;
        }
        double level = Moments.around(intensity, x, y, 1).leastSquares(pixel, 1 / looks);
        Moments alike = new Moments();
        for (int dy = -radius; dy <= radius; dy++) {
            for (int dx = -radius; dx <= radius; dx++) {
                float other = intensity.row(y + dy)[x + dx];
                if (other >= range.low() * level && other <= range.high() * level) {
                    alike.add(other);
                }
            }
        }
        return alike.isEmpty() ? level : alike.leastSquares(pixel, range.variance());
    }

    private boolean isPartOfTarget(Plane intensity, int x, int y) {
        return intensity.row(y)[x] > bright
                && IntStream.range(0, 9).anyMatch(k -> isTarget(intensity, x + k % 3 - 1, y + k / 3 - 1));
    }

    private boolean isTarget(Plane intensity, int x, int y) {
        int count = 0;
        for (int k = 0; k < 9; k++) {
            count += intensity.row(y + k / 3 - 1)[x + k % 3 - 1] > bright ? 1 : 0;
        }
        return intensity.row(y)[x] > bright && count >= FEWEST_BRIGHT;
    }
}
