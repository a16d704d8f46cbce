package org.snapdespeckle.core.internal.group.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.SceneSample;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.Window;

/** Draws matrices from the windows on which a scene's speckle is measured. */
final class MatrixSample {

    private static final int WANTED = 8192;

    private MatrixSample() {}

    /** The elements of some valid matrices that are not zero. Refuses a diagonal that cannot be power. */
    static List<double[]> of(List<? extends IntensitySource> bands) {
        int size = ComplexMatrix.sizeFor(bands.size());
        SceneSample windows = SceneSample.of(bands.get(0).withPixels(region -> magnitude(bands, size, region)));
        // An odd step does not stay in a few columns of a window.
        int step = (windows.signalCount() / WANTED) | 1;
        List<double[]> sample = new ArrayList<>();
        for (Window window : windows.windows()) {
            Region region = window.region();
            List<float[]> pixels = bands.stream().map(band -> band.read(region)).toList();
            for (int k = 0; k < region.area(); k += step) {
                double[] matrix = new double[bands.size()];
                for (int e = 0; e < matrix.length; e++) {
                    matrix[e] = pixels.get(e)[k];
                }
                if (window.mask().at(k % region.width(), k / region.width()) != Mask.Kind.GAP
                        && Arrays.stream(matrix).allMatch(Double::isFinite)
                        && Arrays.stream(matrix).anyMatch(element -> element != 0)) {
                    sample.add(matrix);
                }
            }
        }
        refuseNegativePower(sample, size);
        return sample;
    }

    private static float[] magnitude(List<? extends IntensitySource> bands, int size, Region region) {
        float[] sum = new float[region.area()];
        for (int i = 0; i < size; i++) {
            float[] power = bands.get(ComplexMatrix.diagonalPlace(size, i)).read(region);
            for (int k = 0; k < sum.length; k++) {
                sum[k] += Math.abs(power[k]);
            }
        }
        return sum;
    }

    private static void refuseNegativePower(List<double[]> sample, int size) {
        for (int i = 0; i < size; i++) {
            int place = ComplexMatrix.diagonalPlace(size, i);
            if (2 * sample.stream().filter(matrix -> matrix[place] < 0).count() > sample.size()) {
                throw new DespeckleException("Most values of element " + (i + 1) + (i + 1) + " are negative, which"
                        + " power cannot be. If they are decibels, filter the linear matrix; if they mark missing"
                        + " data, declare the no-data value.");
            }
        }
    }
}
