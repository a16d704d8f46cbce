package org.snapdespeckle.core.internal.method.variational;

import static org.snapdespeckle.core.internal.method.variational.Steps.MU1;
import static org.snapdespeckle.core.internal.method.variational.Steps.MU2;
import static org.snapdespeckle.core.internal.method.variational.Steps.MU3;
import static org.snapdespeckle.core.internal.method.variational.Steps.MU4;
import static org.snapdespeckle.core.internal.method.variational.Steps.MU5;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * The iteration in double precision, one whole field after the other, with the paper's unscaled multipliers. A vector
 * field holds all its x components and then all its y components.
 */
final class PlainAdmm {
    private final VariationalFilter model;
    private final int width;
    private final int size;
    private final double[] shape;
    private final double[] scale;
    private double[] z;
    private double[] w;
    private double[] p;
    private double[] q;
    private double[] n;
    private double[] m;
    private double[] y1;
    private double[] y2;
    private double[] y3;
    private double[] y4;
    private double[] y5;

    PlainAdmm(VariationalFilter model, Plane image) {
        this.model = model;
        width = image.width();
        size = width * image.height();
        float[] intensity = image.toArray();
        float[] roughness = model.prior().at(image).roughness().toArray();
        float[] level = model.prior().at(image).level().toArray();
        shape = scalars(k -> (double) model.looks() + roughness[k]);
        scale = scalars(k -> (double) roughness[k] * level[k] + model.looks() * intensity[k]);
        z = scalars(k -> Math.log(scale[k] / shape[k]) / 2);
        w = z;
        q = scalars(k -> 0);
        y1 = q;
        y2 = q;
        y4 = q;
        p = vectors(k -> 0);
        n = p;
        m = p;
        y3 = p;
        y5 = p;
    }

    double[] logAmplitude() {
        for (int iteration = 0; iteration < model.iterations(); iteration++) {
            double[] slope = gradient(z);
            double[] g = iteration == 0 ? scalars(k -> 1) : scalars(k -> 1 / (1 + length(slope, k)));
            double[] force = divergence(vectors(k -> y3[k] + MU3 * (p[k] - slope[k])));
            z = scalars(k -> z[k] - (MU1 * (z[k] - w[k]) + y1[k] + force[k]) / (MU1 + 8 * MU3));
            w = scalars(this::newton);
            updateGeometry(g);
            updateMultipliers();
        }
        return z;
    }

    private double newton(int k) {
        double e = 2 * model.theta() * scale[k] * Math.exp(-2 * w[k]);
        double step = (2 * model.theta() * shape[k] - e - y1[k] - MU1 * (z[k] - w[k])) / (2 * e + MU1);
        return w[k] - Math.max(-1, Math.min(step, 1));
    }

    private void updateGeometry(double[] g) {
        double[] slope = gradient(z);
        double[] v = vectors(k -> slope[k] + ((y2[k % size] + MU2) * m[k] - y3[k]) / MU3);
        p = vectors(k -> shrink(v[k], length(v, k), (model.theta2() * g[k % size] + y2[k % size] + MU2) / MU3));
        double[] curvature = divergence(n);
        double[] c = scalars(k -> curvature[k] - y4[k] / MU4);
        q = scalars(k -> shrink(c[k], Math.abs(c[k]), model.theta1() * g[k] / MU4));
        double[] push = gradient(scalars(k -> MU4 * (q[k] - curvature[k]) + y4[k]));
        n = vectors(k -> n[k] - (push[k] + y5[k] + MU5 * (n[k] - m[k])) / (MU5 + 8 * MU4));
        double[] free = vectors(k -> n[k] + ((y2[k % size] + MU2) * p[k] + y5[k]) / MU5);
        m = vectors(k -> free[k] / Math.max(1, length(free, k)));
    }

    private void updateMultipliers() {
        double[] slope = gradient(z);
        double[] curvature = divergence(n);
        y1 = scalars(k -> y1[k] + MU1 * (z[k] - w[k]));
        y2 = scalars(k -> y2[k] + MU2 * (length(p, k) - p[k] * m[k] - p[k + size] * m[k + size]));
        y3 = vectors(k -> y3[k] + MU3 * (p[k] - slope[k]));
        y4 = scalars(k -> y4[k] + MU4 * (q[k] - curvature[k]));
        y5 = vectors(k -> y5[k] + MU5 * (n[k] - m[k]));
    }

    private static double shrink(double component, double length, double threshold) {
        return length > threshold ? component * (length - threshold) / length : 0;
    }

    private double length(double[] field, int k) {
        return Math.hypot(field[k % size], field[k % size + size]);
    }

    /** The pixel that a component's forward difference ends at: the pixel itself at the far border. */
    private int next(int k) {
        int pixel = k % size;
        if (k < size) {
            return pixel % width == width - 1 ? pixel : pixel + 1;
        }
        return pixel + width < size ? pixel + width : pixel;
    }

    private double[] gradient(double[] image) {
        return vectors(k -> image[next(k)] - image[k % size]);
    }

    private double[] divergence(double[] field) {
        double[] sum = new double[size];
        for (int k = 0; k < field.length; k++) {
            sum[k % size] += field[k];
            sum[next(k)] -= field[k];
        }
        return sum;
    }

    private double[] scalars(IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }

    private double[] vectors(IntToDoubleFunction value) {
        return IntStream.range(0, 2 * size).mapToDouble(value).toArray();
    }
}
