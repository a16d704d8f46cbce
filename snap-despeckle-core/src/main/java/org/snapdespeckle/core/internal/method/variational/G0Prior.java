package org.snapdespeckle.core.internal.method.variational;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.Trigamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * The reflectivity's distribution under the G0 model, from the first two cumulants of log intensity, k1 and k2.
 *
 * <p>The roughness a, which is minus alpha, solves trigamma(a) = k2 - trigamma(L). The scale gamma is a times the
 * level exp(k1 - mean of log speckle).
 */
sealed interface G0Prior extends Serializable {
    /** The prior of each pixel of a window. */
    Field at(Plane intensity);

    /** The parameters for each pixel. */
    record Field(Plane roughness, Plane level) {}

    /** Cumulants over the 5 x 5 pixels around each pixel. */
    record Local(Speckle speckle) implements G0Prior {
        static final int RADIUS = 2;
        private static final float PIXELS = (2 * RADIUS + 1) * (2 * RADIUS + 1);

        @Override
        public Field at(Plane intensity) {
            Blur box = Blur.box(RADIUS);
            Plane log = intensity.log((float) -speckle.logMean());
            Plane mean = box.apply(log);
            for (int y = 0; y < log.height(); y++) {
                Rows.multiply(log.row(y), log.row(y), log.row(y));
            }
            Plane roughness = box.apply(log);
            float speckleVariance = (float) speckle.logVariance();
            for (int y = 0; y < log.height(); y++) {
                toRoughness(mean.row(y), speckleVariance, roughness.row(y));
            }
            return new Field(roughness, mean.exp(0));
        }

        private static void toRoughness(float[] mean, float speckleVariance, float[] meanSquare) {
            for (int x = 0; x < mean.length; x++) {
                float variance = (meanSquare[x] - mean[x] * mean[x]) * (PIXELS / (PIXELS - 1));
                meanSquare[x] = Roughness.of(variance - speckleVariance);
            }
        }
    }

    /** One pair of parameters for the whole scene, as in the paper. */
    record SceneWide(float roughness, float level) implements G0Prior {
        static SceneWide of(List<BandSample.Excerpt> sample, Speckle speckle) {
            double count = 0;
            double sum = 0;
            double squares = 0;
            for (BandSample.Excerpt window : sample) {
                Plane log = window.intensity().log((float) -speckle.logMean());
                for (int y = 0; y < log.height(); y++) {
                    for (int x = 0; x < log.width(); x++) {
                        double certainty = window.certainty().row(y)[x];
                        count += certainty;
                        sum += certainty * log.row(y)[x];
                        squares += certainty * log.row(y)[x] * log.row(y)[x];
                    }
                }
            }
            double mean = sum / Math.max(count, 1);
            double variance = (squares - sum * mean) / Math.max(count - 1, 1);
            return new SceneWide(
                    Roughness.of((float) (variance - speckle.logVariance())), (float) StrictMath.exp(mean));
        }

        @Override
        public Field at(Plane intensity) {
            Field field = new Field(intensity.blank(), intensity.blank());
            for (int y = 0; y < intensity.height(); y++) {
                Arrays.fill(field.roughness().row(y), roughness);
                Arrays.fill(field.level().row(y), level);
            }
            return field;
        }
    }

    /** The inverse of the trigamma function, up to a cap. */
    final class Roughness {
        /** Flat ground has no finite roughness, and a high one would pin a pixel to its window's mean. */
        static final float MOST = 1.5f;

        private static final float LEAST_VARIANCE = (float) Trigamma.value(MOST);
        private static final float LEAST_DEVIATION = (float) Math.sqrt(LEAST_VARIANCE);
        private static final int STEPS_PER_UNIT = 16;

        /** The reciprocal roughness by standard deviation, which is nearly a straight line. */
        private static final float[] RECIPROCAL = table(20 * STEPS_PER_UNIT);

        private Roughness() {}

        /** From the variance of the reflectivity's logarithm. */
        static float of(float variance) {
            if (variance <= LEAST_VARIANCE) {
                return MOST;
            }
            float position = ((float) Math.sqrt(variance) - LEAST_DEVIATION) * STEPS_PER_UNIT;
            int k = Math.min((int) position, RECIPROCAL.length - 2);
            return 1 / (RECIPROCAL[k] + (position - k) * (RECIPROCAL[k + 1] - RECIPROCAL[k]));
        }

        private static float[] table(int length) {
            BrentSolver solver = new BrentSolver(1e-8, 1e-10, 0);
            float[] table = new float[length];
            for (int k = 0; k < length; k++) {
                double deviation = LEAST_DEVIATION + (double) k / STEPS_PER_UNIT;
                table[k] = (float) solver.findRoot(r -> Math.sqrt(Trigamma.value(1 / r)) - deviation, 0.1, 30);
            }
            return table;
        }
    }
}
