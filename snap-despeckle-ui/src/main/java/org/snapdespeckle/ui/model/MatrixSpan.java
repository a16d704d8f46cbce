package org.snapdespeckle.ui.model;

import java.util.ArrayList;
import java.util.List;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.ui.model.SourceBands.Channel;

/**
 * A polarimetric matrix as one channel, whose pixels are its total power.
 *
 * @param coherency whether it is T3 or T4, and not a covariance matrix
 * @param elements in SNAP's order
 */
public record MatrixSpan(boolean coherency, List<IntensitySource> elements) implements IntensitySource {

    /** The channel of a matrix whose first element has this name, such as T11 or C11_01Jan2020. */
    public static Channel channel(String first, List<IntensitySource> elements, int group) {
        return new Channel(
                (elements.size() == 4 ? "dual-pol matrix" : "quad-pol matrix")
                        + first.substring("C11".length()).replace('_', ' '),
                Unit.INTENSITY,
                new MatrixSpan(first.startsWith("T"), elements),
                group);
    }

    @Override
    public int width() {
        return elements.get(0).width();
    }

    @Override
    public int height() {
        return elements.get(0).height();
    }

    @Override
    public float[] read(Region region) {
        float[] span = new float[region.area()];
        for (int i = 1; i <= size(); i++) {
            add(1, i, i, region, span);
        }
        return span;
    }

    /** What SNAP calls the elements. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (int row = 1; row <= size(); row++) {
            for (int column = row; column <= size(); column++) {
                String name = (coherency ? "T" : "C") + row + column;
                names.addAll(row == column ? List.of(name) : List.of(name + "_real", name + "_imag"));
            }
        }
        return names;
    }

    /** A region of other elements of this kind, read once and held in memory. */
    public MatrixSpan cropOf(List<IntensitySource> others, Region region) {
        return new MatrixSpan(
                coherency,
                others.stream()
                        .map(band -> IntensitySource.of(region.width(), region.height(), band.read(region)))
                        .toList());
    }

    /** Red, green and blue as intensities: Pauli's T22, T33 and T11, or else C11, C22 and their ratio. */
    public List<float[]> colours() {
        int last = size();
        if (last == 2) {
            float[] co = real(1, 1);
            float[] cross = real(2, 2);
            float[] ratio = new float[co.length];
            for (int k = 0; k < ratio.length; k++) {
                ratio[k] = cross[k] == 0 ? 0 : co[k] / cross[k];
            }
            return List.of(co, cross, ratio);
        }
        return coherency
                ? List.of(real(2, 2), real(3, 3), real(1, 1))
                : List.of(halfPower(1, last, -1), last == 3 ? real(2, 2) : halfPower(2, 3, 1), halfPower(1, last, 1));
    }

    /** Of the sum or the difference of two channels. */
    private float[] halfPower(int first, int second, int sign) {
        float[] power = new float[bounds().area()];
        add(0.5f, first, first, bounds(), power);
        add(0.5f, second, second, bounds(), power);
        add(sign, first, second, bounds(), power);
        return power;
    }

    private void add(float weight, int row, int column, Region region, float[] sum) {
        float[] values = realPart(row, column).read(region);
        for (int k = 0; k < sum.length; k++) {
            sum[k] += weight * values[k];
        }
    }

    private float[] real(int row, int column) {
        return realPart(row, column).read(bounds());
    }

    /** Rows and columns count from 1. */
    private IntensitySource realPart(int row, int column) {
        return elements.get((row - 1) * (2 * size() - row + 1) + Math.max(0, 2 * (column - row) - 1));
    }

    private int size() {
        return (int) Math.round(Math.sqrt(elements.size()));
    }
}
