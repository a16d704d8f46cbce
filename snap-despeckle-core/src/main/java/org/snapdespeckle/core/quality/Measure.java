package org.snapdespeckle.core.quality;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * One figure of an {@link Assessment}.
 *
 * @param key a stable identifier, for JSON and metadata
 * @param label for people, with the unit
 * @param value NaN when too few pixels are valid; infinite for the ENL of a constant and the PSNR of a perfect image
 */
public record Measure(String key, String label, double value) {
    private static final MathContext DIGITS = new MathContext(4);

    /**
     * The value for people, in any locale: four digits or a whole number, "n/a" or "infinite". A very small value has a
     * power of ten, as in 1.235E-7, and so has one from a million on, unless it is the count of pixels.
     */
    public String text() {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "n/a" : value > 0 ? "infinite" : "-infinite";
        }
        double size = Math.abs(value);
        if (size >= 1000 && (size < 1e6 || key.equals("validPixels"))) {
            return Long.toString(Math.round(value));
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return value == 0 || (size >= 1e-4 && size < 1e6) ? rounded.toPlainString() : rounded.toString();
    }
}
