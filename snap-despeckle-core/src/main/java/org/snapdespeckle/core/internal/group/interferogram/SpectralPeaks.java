package org.snapdespeckle.core.internal.group.interferogram;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;
import org.snapdespeckle.core.internal.raster.Rows;

/**
 * Keeps the peaks in the spectra of square windows that overlap by half, and adds the windows up again. A sine tapers
 * them on the way in and on the way out. The windows of a column share the transforms of their rows.
 *
 * <p>Arrays hold complex numbers as pairs. An instance is for one thread.
 */
final class SpectralPeaks {
    private final int side;
    private final float peak;
    private final FloatFFT_1D fft;
    private final float[] taper;
    private final float[][] spectrum;
    private final float[][] power;

    /** A frequency counts by half at {@code peak} times the power of the noise. */
    SpectralPeaks(int side, double peak) {
        this.side = side;
        this.peak = (float) peak;
        fft = new FloatFFT_1D(side);
        taper = new float[2 * side];
        for (int k = 0; k < side; k++) {
            // The factor makes a transform and its inverse together give the input.
            taper[2 * k] = (float) (StrictMath.sin(Math.PI * (k + 0.5) / side) / Math.sqrt(side));
            taper[2 * k + 1] = taper[2 * k];
        }
        spectrum = new float[side][2 * side];
        power = new float[side][side];
    }

    /** Adds the peaks of an image, whose sides are multiples of half a window, to another. Beyond it lie zeros. */
    void add(ComplexPlane image, ComplexPlane sum) {
        int half = side / 2;
        float[][] columns = new float[side][2 * (image.height() + side)];
        float[][] kept = new float[side][columns[0].length];
        float[] row = new float[2 * side];
        for (int left = -half; left < image.width(); left += half) {
            int from = Math.max(0, -left);
            int to = Math.min(side, image.width() - left);
            for (int y = 0; y < image.height(); y++) {
                Arrays.fill(row, 0);
                gather(image.real().row(y), image.imaginary().row(y), left, from, to, row);
                fft.complexForward(row);
                scatter(row, columns, 2 * (y + half));
            }
            for (int top = 0; top <= image.height(); top += half) {
                addWindow(columns, 2 * top, kept);
            }
            for (int y = 0; y < image.height(); y++) {
                collect(kept, 2 * (y + half), row);
                fft.complexInverse(row, false);
                addRow(row, left, from, to, sum.real().row(y), sum.imaginary().row(y));
            }
            Arrays.stream(kept).forEach(column -> Arrays.fill(column, 0));
        }
    }

    private void gather(float[] real, float[] imaginary, int left, int from, int to, float[] row) {
        for (int x = from; x < to; x++) {
            row[2 * x] = taper[2 * x] * real[left + x];
            row[2 * x + 1] = taper[2 * x] * imaginary[left + x];
        }
    }

    private void addRow(float[] row, int left, int from, int to, float[] real, float[] imaginary) {
        for (int x = from; x < to; x++) {
            real[left + x] += taper[2 * x] * row[2 * x];
            imaginary[left + x] += taper[2 * x] * row[2 * x + 1];
        }
    }

    private static void scatter(float[] row, float[][] columns, int at) {
        for (int x = 0; x < columns.length; x++) {
            columns[x][at] = row[2 * x];
            columns[x][at + 1] = row[2 * x + 1];
        }
    }

    private static void collect(float[][] columns, int at, float[] row) {
        for (int x = 0; x < columns.length; x++) {
            row[2 * x] = columns[x][at];
            row[2 * x + 1] = columns[x][at + 1];
        }
    }

    private void addWindow(float[][] columns, int at, float[][] kept) {
        float[] amplitudes = new float[side];
        for (int x = 0; x < side; x++) {
            System.arraycopy(columns[x], at, spectrum[x], 0, 2 * side);
            Rows.multiply(spectrum[x], taper, spectrum[x]);
            fft.complexForward(spectrum[x]);
            measure(spectrum[x], power[x]);
            addRoots(power[x], amplitudes);
        }
        float amplitude = 0;
        for (float sum : amplitudes) {
            amplitude += sum / (side * side);
        }
        // The mean amplitude tells the noise, and peaks hardly raise it.
        float noise = (float) (4 / Math.PI) * amplitude * amplitude;
        for (int x = 0; x < side; x++) {
            weigh(power[x], 1 / (peak * noise + 1e-12f));
            multiply(spectrum[x], power[x]);
            fft.complexInverse(spectrum[x], false);
            addColumn(spectrum[x], kept[x], at);
        }
    }

    private static void measure(float[] line, float[] power) {
        for (int k = 0; k < power.length; k++) {
            power[k] = line[2 * k] * line[2 * k] + line[2 * k + 1] * line[2 * k + 1];
        }
    }

    private static void addRoots(float[] power, float[] sums) {
        for (int k = 0; k < power.length; k++) {
            sums[k] += (float) Math.sqrt(power[k]);
        }
    }

    /** Turns powers into weights. The small term spares the processor numbers that are not normal. */
    private static void weigh(float[] power, float scale) {
        for (int k = 0; k < power.length; k++) {
            float ratio = scale * power[k] + 1e-4f;
            ratio *= ratio;
            ratio *= ratio;
            power[k] = 1 - 1 / (1 + ratio * ratio);
        }
    }

    private static void multiply(float[] line, float[] weights) {
        for (int k = 0; k < weights.length; k++) {
            line[2 * k] *= weights[k];
            line[2 * k + 1] *= weights[k];
        }
    }

    private void addColumn(float[] line, float[] column, int at) {
        for (int k = 0; k < line.length; k++) {
            column[at + k] += taper[k] * line[k];
        }
    }
}
