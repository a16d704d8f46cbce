package org.snapdespeckle.geotiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.snapdespeckle.core.DespeckleException;

/** The differencing along a row that precedes compression. */
enum Predictor {
    NONE,
    /** Each sample less the same band's previous one, as a whole number. */
    HORIZONTAL,
    /** The samples' bytes sorted by significance, then differenced. */
    FLOATING_POINT;

    static Predictor of(long code) {
        return switch ((int) code) {
            case 1 -> NONE;
            case 2 -> HORIZONTAL;
            case 3 -> FLOATING_POINT;
            default -> throw new DespeckleException("predictor " + code + " is not supported");
        };
    }

    /** Restores the first rows of a buffer in place. */
    void undo(byte[] bytes, int rows, TiffLayout layout) {
        ByteBuffer words = ByteBuffer.wrap(bytes).order(layout.order());
        byte[] planes = new byte[this == FLOATING_POINT ? layout.rowBytes() : 0];
        for (int row = 0; row < rows; row++) {
            int start = row * layout.rowBytes();
            if (this == HORIZONTAL) {
                accumulate(words, start, start + layout.rowBytes(), layout.sampleBytes(), layout.pixelBytes());
                if (layout.complex() && layout.order().equals(ByteOrder.BIG_ENDIAN)) {
                    swapParts(
                            bytes,
                            start,
                            start + layout.rowBytes(),
                            layout.type().bytes());
                }
            } else if (this == FLOATING_POINT) {
                System.arraycopy(bytes, start, planes, 0, planes.length);
                accumulate(ByteBuffer.wrap(planes), 0, planes.length, 1, layout.pixelBytes() / layout.sampleBytes());
                interleave(planes, bytes, start, layout.sampleBytes(), layout.order());
            }
        }
    }

    /** Applies {@link #FLOATING_POINT} to rows of little-endian floats of one band. */
    static byte[] ofFloats(byte[] rows, int width) {
        byte[] out = new byte[rows.length];
        for (int start = 0; start < rows.length; start += width * Float.BYTES) {
            byte previous = 0;
            for (int plane = 0, at = start; plane < Float.BYTES; plane++) {
                for (int k = 0; k < width; k++) {
                    byte next = rows[start + (k + 1) * Float.BYTES - 1 - plane];
                    out[at++] = (byte) (next - previous);
                    previous = next;
                }
            }
        }
        return out;
    }

    private static void accumulate(ByteBuffer row, int start, int end, int size, int stride) {
        for (int at = start + stride; at < end; at += size) {
            switch (size) {
                case 1 -> row.put(at, (byte) (row.get(at) + row.get(at - stride)));
                case 2 -> row.putShort(at, (short) (row.getShort(at) + row.getShort(at - stride)));
                case 4 -> row.putInt(at, row.getInt(at) + row.getInt(at - stride));
                default -> row.putLong(at, row.getLong(at) + row.getLong(at - stride));
            }
        }
    }

    /** GDAL differences a complex sample as one number whose low half is the real part, which thus comes last. */
    private static void swapParts(byte[] row, int start, int end, int size) {
        for (int sample = start; sample < end; sample += 2 * size) {
            for (int at = sample; at < sample + size; at++) {
                byte imaginary = row[at];
                row[at] = row[at + size];
                row[at + size] = imaginary;
            }
        }
    }

    private static void interleave(byte[] planes, byte[] out, int start, int size, ByteOrder order) {
        int count = planes.length / size;
        for (int plane = 0; plane < size; plane++) {
            int at = start + (order.equals(ByteOrder.BIG_ENDIAN) ? plane : size - 1 - plane);
            for (int k = 0; k < count; k++) {
                out[at + k * size] = planes[plane * count + k];
            }
        }
    }
}
