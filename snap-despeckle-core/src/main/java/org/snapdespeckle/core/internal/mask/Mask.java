package org.snapdespeckle.core.internal.mask;

import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.internal.raster.Plane;

/** The kind of each pixel of a window. Nearly all are ground, so only the rows with others are stored. Mutable. */
public final class Mask {
    /** What a pixel is. */
    public enum Kind {
        /** A measurement of the ground, with speckle. */
        GROUND,
        /** No-data, NaN or {@linkplain Fill fill}. It stays as it is, and nothing is measured on it. */
        GAP,
        /** At the top of the band's range. It is filtered, but tells nothing of the speckle. */
        SATURATED,
        /** Zero, negative or {@linkplain DarkPixels far too dark}. It is filtered, and may tell of subtracted noise. */
        CLIPPED,
        /** A strong scatterer, which keeps its value. */
        TARGET
    }

    /** Visits pixels. */
    public interface Visitor {
        void visit(int x, int y);
    }

    private static final Kind[] KINDS = Kind.values();

    private final int width;
    private final byte[] @Nullable [] rows;

    /** All ground. */
    public Mask(int width, int height) {
        this.width = width;
        rows = new byte[height][];
    }

    /** Sorts the pixels of an image in units of the median, which saturates at the top. */
    static Mask of(Plane intensity, float top) {
        Mask mask = new Mask(intensity.width(), intensity.height());
        DarkPixels.mark(intensity, mask);
        for (int y = 0; y < intensity.height(); y++) {
            float[] row = intensity.row(y);
            for (int x = nextBeyond(row, top, 0); x < row.length; x = nextBeyond(row, top, x + 1)) {
                mask.mark(x, y, Float.isFinite(row[x]) ? Kind.SATURATED : Kind.GAP);
            }
        }
        return mask;
    }

    /** All gaps. */
    public static Mask gaps(int width, int height) {
        Mask mask = new Mask(width, height);
        byte[] row = new byte[width];
        Arrays.fill(row, code(Kind.GAP));
        Arrays.setAll(mask.rows, y -> row.clone());
        return mask;
    }

    private static int nextBeyond(float[] row, float top, int from) {
        for (int x = from; x < row.length; x++) {
            if (!(row[x] < top && row[x] >= -Float.MAX_VALUE)) {
                return x;
            }
        }
        return row.length;
    }

    public Kind at(int x, int y) {
        byte[] row = rows[y];
        return row == null ? Kind.GROUND : KINDS[row[x]];
    }

    public void mark(int x, int y, Kind kind) {
        byte[] row = rows[y];
        if (row == null) {
            row = new byte[width];
            rows[y] = row;
        }
        row[x] = code(kind);
    }

    /** Marks a pixel as a target, unless it lies in a gap. */
    public void markTarget(int x, int y) {
        if (at(x, y) != Kind.GAP) {
            mark(x, y, Kind.TARGET);
        }
    }

    /** Visits the pixels whose output is their input: gaps and targets. */
    public void forEachKept(Visitor visitor) {
        forEach(Kind.GAP, visitor);
        forEach(Kind.TARGET, visitor);
    }

    /** Whether this mask has a gap where another has none. */
    public boolean hasGapsBeyond(Mask other) {
        boolean[] found = {false};
        forEach(Kind.GAP, (x, y) -> found[0] |= other.at(x, y) != Kind.GAP);
        return found[0];
    }

    /** Visits the pixels of a kind other than ground, row by row. */
    public void forEach(Kind kind, Visitor visitor) {
        for (int y = 0; y < rows.length; y++) {
            byte[] row = rows[y];
            for (int x = next(row, code(kind), 0); x >= 0; x = next(row, code(kind), x + 1)) {
                visitor.visit(x, y);
            }
        }
    }

    /** The number of pixels of a kind other than ground. */
    public int count(Kind kind) {
        int[] count = {0};
        forEach(kind, (x, y) -> count[0]++);
        return count[0];
    }

    /** Whether there is a pixel of a kind other than ground. */
    public boolean has(Kind kind) {
        return Arrays.stream(rows).anyMatch(row -> next(row, code(kind), 0) >= 0);
    }

    private static int next(byte @Nullable [] row, byte code, int from) {
        for (int x = from; row != null && x < row.length; x++) {
            if (row[x] == code) {
                return x;
            }
        }
        return -1;
    }

    @SuppressWarnings("EnumOrdinal")
    private static byte code(Kind kind) {
        return (byte) kind.ordinal();
    }

    /** A copy of a rectangle within this mask. */
    public Mask part(int left, int top, int partWidth, int partHeight) {
        Mask part = new Mask(partWidth, partHeight);
        for (int y = 0; y < partHeight; y++) {
            byte[] row = rows[top + y];
            part.rows[y] = row == null ? null : Arrays.copyOfRange(row, left, left + partWidth);
        }
        return part;
    }

    /** A copy of the image in which the pixels of this kind are NaN; the image itself if there is none. */
    public Plane without(Kind kind, Plane image) {
        Plane out = has(kind) ? image.copy() : image;
        forEach(kind, (x, y) -> out.row(y)[x] = Float.NaN);
        return out;
    }

    /** 0 in gaps and 1 elsewhere. Rows without a gap are one array, so the image is not to be changed. */
    public Plane certainty() {
        Plane ones = Plane.stacked(Collections.nCopies(rows.length, new Plane(width, 1).filled(1)));
        Plane certainty = ones.sharingRows();
        forEach(Kind.GAP, (x, y) -> certainty.ownRow(y, ones)[x] = 0);
        return certainty;
    }
}
