package org.snapdespeckle.core.internal.method.variational;

import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;
import org.snapdespeckle.core.internal.stage.RadiometricCorrection;

/**
 * Minimises over the log amplitude z the sum of
 *
 * <pre>theta (2 (L + a) z + (gamma + L I) exp(-2z)) + g (theta1 |div(grad z / |grad z|)| + theta2 |grad z|)</pre>
 *
 * <p>with a and gamma from the {@link G0Prior} and the boundary weight g = 1 / (1 + |grad z|). Mu et al., "Enhanced
 * high-order variational model based on speckle noise removal with G0 distribution", 2019.
 */
record VariationalFilter(G0Prior prior, float looks, float theta, float theta1, float theta2, int iterations)
        implements BlockFilter {
    @Override
    public int halo() {
        return G0Prior.Local.RADIUS + (int) Math.ceil(2 * Math.sqrt(iterations));
    }

    @Override
    public RadiometricCorrection restoration() {
        return new RadiometricCorrection(3, 1);
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        G0Prior.Field field = prior.at(intensity);
        Plane weight = intensity.blank();
        Plane mode = intensity.blank();
        for (int y = 0; y < intensity.height(); y++) {
            float[] roughness = field.roughness().row(y);
            posteriorMode(intensity.row(y), roughness, field.level().row(y), mode.row(y));
            dataWeight(roughness, weight.row(y));
        }
        Plane logAmplitude = mode.log(0);
        scale(0.5f, logAmplitude);
        new Admm(logAmplitude, weight, theta1, theta2).run(iterations);
        scale(2, logAmplitude);
        return logAmplitude.exp(0);
    }

    /** Where the data term alone is least: (gamma + L I) / (L + a). */
    private void posteriorMode(float[] intensity, float[] roughness, float[] level, float[] out) {
        float l = looks;
        for (int x = 0; x < out.length; x++) {
            out[x] = (roughness[x] * level[x] + l * intensity[x]) / (l + roughness[x]);
        }
    }

    private void dataWeight(float[] roughness, float[] out) {
        float l = looks;
        float twoTheta = 2 * theta;
        for (int x = 0; x < out.length; x++) {
            out[x] = twoTheta * (l + roughness[x]);
        }
    }

    private static void scale(float factor, Plane image) {
        for (int y = 0; y < image.height(); y++) {
            Rows.scale(factor, image.row(y), image.row(y));
        }
    }
}
