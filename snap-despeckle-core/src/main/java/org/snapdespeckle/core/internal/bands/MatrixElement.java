package org.snapdespeckle.core.internal.bands;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A band's place in a polarimetric matrix, by SNAP's names: C11, C12_real, T23_imag. Rows and columns count from 1.
 *
 * @param suffix the rest of the name, such as a stack's {@code _mst_01Jan2020}; the elements of one matrix share it
 */
public record MatrixElement(Kind kind, int row, int column, Part part, String suffix) implements Serializable {

    private static final Pattern NAME =
            Pattern.compile("(?is)([CT])([1-4])([1-4])(?:[_ ](real|re|imaginary|imag|im))?([_ ].*)?");

    /** Covariance, as in C2, C3 and C4; or coherency, as in T3 and T4. */
    public enum Kind {
        C,
        T
    }

    /** Which part of the element the band holds. The diagonal is real. */
    public enum Part {
        REAL,
        IMAGINARY,
        /** The band's samples are complex. */
        BOTH
    }

    /** Off the diagonal, something must tell the part; a bare T12 may as well be the twelfth date. */
    public static Optional<MatrixElement> of(BandFacts band) {
        return of(band.name(), band.label(), band.samples());
    }

    static Optional<MatrixElement> of(String bandName, String label, BandFacts.Samples samples) {
        Matcher name = NAME.matcher(bandName);
        if (!name.matches()) {
            return Optional.empty();
        }
        Kind kind = Kind.valueOf(name.group(1).toUpperCase(Locale.ROOT));
        int row = Integer.parseInt(name.group(2));
        int column = Integer.parseInt(name.group(3));
        String suffix = Objects.toString(name.group(5), "");
        Optional<Part> part = row == column ? Optional.of(Part.REAL) : part(label, samples, name.group(4));
        return part.map(known -> new MatrixElement(kind, row, column, known, suffix));
    }

    private static Optional<Part> part(String label, BandFacts.Samples samples, @Nullable String named) {
        if (samples == BandFacts.Samples.COMPLEX) {
            return Optional.of(Part.BOTH);
        }
        return switch (BandName.of(named == null ? label : named).first()) {
            case "real", "re" -> Optional.of(Part.REAL);
            case "imaginary", "imag", "im" -> Optional.of(Part.IMAGINARY);
            default -> Optional.empty();
        };
    }

    /** The real numbers of a matrix, in SNAP's order. */
    static List<MatrixElement> all(Kind kind, int size, String suffix) {
        List<MatrixElement> all = new ArrayList<>();
        for (int row = 1; row <= size; row++) {
            all.add(new MatrixElement(kind, row, row, Part.REAL, suffix));
            for (int column = row + 1; column <= size; column++) {
                all.add(new MatrixElement(kind, row, column, Part.REAL, suffix));
                all.add(new MatrixElement(kind, row, column, Part.IMAGINARY, suffix));
            }
        }
        return all;
    }

    /** What SNAP calls a real or an imaginary part. */
    public String name() {
        return kind.name() + row + column + (isDiagonal() ? "" : "_" + label().substring(0, 4)) + suffix;
    }

    /** The same element of the matrix that has another suffix. */
    public MatrixElement withSuffix(String other) {
        return new MatrixElement(kind, row, column, part, other);
    }

    /** Its unit in SNAP. */
    public String label() {
        return isDiagonal() ? "intensity" : part == Part.IMAGINARY ? "imaginary" : "real";
    }

    public BandRole role() {
        return isDiagonal() ? BandRole.INTENSITY : BandRole.OFF_DIAGONAL;
    }

    /** The diagonal holds intensities. */
    public boolean isDiagonal() {
        return row == column;
    }
}
