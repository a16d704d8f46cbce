package org.snapdespeckle.core.internal.group.interferogram;

import java.util.function.UnaryOperator;
import org.snapdespeckle.core.internal.raster.Plane;

/** A complex image. */
record ComplexPlane(Plane real, Plane imaginary) {
    int width() {
        return real.width();
    }

    int height() {
        return real.height();
    }

    /** A new image of a function of each part. */
    ComplexPlane map(UnaryOperator<Plane> function) {
        return new ComplexPlane(function.apply(real), function.apply(imaginary));
    }

    /** A new image of the products with another's pixels. */
    ComplexPlane times(ComplexPlane other) {
        return timesConjugate(new ComplexPlane(other.real, other.real.blank().plus(-1, other.imaginary)));
    }

    /** A new image of the products with the conjugates of another's pixels. */
    ComplexPlane timesConjugate(ComplexPlane other) {
        ComplexPlane out = map(Plane::blank);
        for (int y = 0; y < height(); y++) {
            dot(real.row(y), other.real.row(y), imaginary.row(y), other.imaginary.row(y), out.real.row(y));
            cross(imaginary.row(y), other.real.row(y), real.row(y), other.imaginary.row(y), out.imaginary.row(y));
        }
        return out;
    }

    private static void dot(float[] a, float[] b, float[] c, float[] d, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = a[x] * b[x] + c[x] * d[x];
        }
    }

    private static void cross(float[] a, float[] b, float[] c, float[] d, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = a[x] * b[x] - c[x] * d[x];
        }
    }

    /** Of pixels that are about 1. It is never less than a millionth, so that it can divide. */
    Plane magnitude() {
        Plane out = real.blank();
        for (int y = 0; y < height(); y++) {
            dot(real.row(y), real.row(y), imaginary.row(y), imaginary.row(y), out.row(y));
            root(out.row(y));
        }
        return out;
    }

    private static void root(float[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = (float) Math.sqrt(row[x] + 1e-12f);
        }
    }
}
