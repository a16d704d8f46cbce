package org.snapdespeckle.core.internal.method.l0;

import java.util.ArrayList;
import java.util.List;
import org.jtransforms.fft.DoubleFFT_2D;
import org.snapdespeckle.core.internal.raster.Plane;

/** The paper's algorithm, mask by mask with two-dimensional transforms, on the image above its mirror image. */
final class PlainL0 {
    private final int width;
    private final int height;
    private final DoubleFFT_2D fft;

    private PlainL0(Plane data) {
        width = data.width();
        height = 2 * data.height();
        fft = new DoubleFFT_2D(height, width);
    }

    /** The result row by row, as complex numbers. */
    static double[] minimise(L0Filter filter, Plane data) {
        return new PlainL0(data).run(filter, data);
    }

    private double[] run(L0Filter filter, Plane data) {
        double[] estimate = new double[2 * width * height];
        for (int k = 0; k < width * height; k++) {
            estimate[2 * k] = data.mirrored(k % width, k / width);
        }
        fft.complexForward(estimate);
        double[] observed = estimate.clone();
        List<double[]> masks = masks(filter.radius());
        masks.forEach(fft::complexForward);
        for (double beta = filter.beta0(); beta <= filter.betaMax(); beta *= filter.kappa()) {
            List<double[]> edges = edges(masks, estimate, filter.lambda() / beta);
            for (int k = 0; k < estimate.length; k += 2) {
                double real = observed[k];
                double imaginary = observed[k + 1];
                double divisor = 1;
                for (int i = 0; i < masks.size(); i++) {
                    double[] p = masks.get(i);
                    double[] h = edges.get(i);
                    real += beta * (p[k] * h[k] + p[k + 1] * h[k + 1]);
                    imaginary += beta * (p[k] * h[k + 1] - p[k + 1] * h[k]);
                    divisor += beta * (p[k] * p[k] + p[k + 1] * p[k + 1]);
                }
                estimate[k] = real / divisor;
                estimate[k + 1] = imaginary / divisor;
            }
        }
        fft.complexInverse(estimate, true);
        return estimate;
    }

    /** The spectra of the masks' responses, without those of flat pixels. */
    private List<double[]> edges(List<double[]> masks, double[] spectrum, double threshold) {
        List<double[]> responses = new ArrayList<>();
        double[] energy = new double[width * height];
        for (double[] p : masks) {
            double[] h = new double[spectrum.length];
            for (int k = 0; k < h.length; k += 2) {
                h[k] = p[k] * spectrum[k] - p[k + 1] * spectrum[k + 1];
                h[k + 1] = p[k] * spectrum[k + 1] + p[k + 1] * spectrum[k];
            }
            fft.complexInverse(h, true);
            for (int k = 0; k < energy.length; k++) {
                energy[k] += h[2 * k] * h[2 * k];
            }
            responses.add(h);
        }
        for (double[] h : responses) {
            for (int k = 0; k < h.length; k++) {
                h[k] = energy[k / 2] <= threshold ? 0 : h[k];
            }
            fft.complexForward(h);
        }
        return responses;
    }

    private List<double[]> masks(int w) {
        List<double[]> masks = new ArrayList<>();
        for (int i = 1; i <= 4 * w; i++) {
            double angle = Math.PI * i / (4 * w);
            double[] mask = new double[2 * width * height];
            int positive = 0;
            for (int dy = -w; dy <= w; dy++) {
                for (int dx = -w; dx <= w; dx++) {
                    double side = dy * Math.cos(angle) - dx * Math.sin(angle);
                    mask[index(dx, dy)] = Math.abs(side) < 1e-9 ? 0 : Math.signum(side);
                    positive += side >= 1e-9 ? 1 : 0;
                }
            }
            for (int k = 0; k < mask.length; k++) {
                mask[k] /= positive;
            }
            masks.add(mask);
        }
        for (int dx = 0; dx <= 1; dx++) {
            double[] ridge = new double[2 * width * height];
            for (int d = -1; d <= 1; d++) {
                ridge[index(d * dx, d * (1 - dx))] = (d == 0 ? -2 : 1) * Math.sqrt(DirectionalMasks.RIDGE_WEIGHT);
            }
            masks.add(ridge);
        }
        return masks;
    }

    private int index(int dx, int dy) {
        return 2 * (Math.floorMod(dy, height) * width + Math.floorMod(dx, width));
    }
}
