package org.snapdespeckle.core.internal.bands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.Formula.Source;
import org.snapdespeckle.core.internal.bands.Formula.Term;
import org.snapdespeckle.core.internal.bands.MatrixElement.Kind;
import org.snapdespeckle.core.internal.bands.MatrixElement.Part;

/** The bands that hold the elements of one matrix. Either triangle will do. */
final class StoredMatrix {

    private static final Pattern STACK_NUMBER = Pattern.compile("(?i)(_slv|_sec)\\d+");

    private final Kind kind;
    private final String suffix;
    private final Map<MatrixElement, Source> sources = new HashMap<>();
    private final List<Integer> places = new ArrayList<>();
    private int size = 2;

    private StoredMatrix(Kind kind, String suffix) {
        this.kind = kind;
        this.suffix = suffix;
    }

    /** A lone band such as C11_smoothed is no matrix, if there is a whole one beside it. */
    static List<Matrix> allIn(List<BandFacts> bands, String wanted) {
        Map<List<Object>, StoredMatrix> bySuffix = new LinkedHashMap<>();
        for (int k = 0; k < bands.size(); k++) {
            int place = k;
            MatrixElement.of(bands.get(k))
                    .ifPresent(element -> bySuffix.computeIfAbsent(
                                    List.of(element.kind(), element.suffix()),
                                    key -> new StoredMatrix(element.kind(), element.suffix()))
                            .add(element, place, bands.get(place)));
        }
        List<StoredMatrix> found = joinNumbered(bySuffix.values(), bands);
        boolean anyWhole = found.stream().anyMatch(stored -> stored.missing().isEmpty());
        return found.stream()
                .filter(stored -> !anyWhole || stored.places.size() > 1)
                .map(stored -> stored.as(wanted, bands))
                .toList();
    }

    /**
     * CreateStack numbers the bands, as in C11_slv1_13Jan2020 and C12_real_slv2_13Jan2020. Such bands are one matrix,
     * with the suffix of the first, until an element comes again: two acquisitions may share a date, or have none.
     */
    private static List<StoredMatrix> joinNumbered(Collection<StoredMatrix> parts, List<BandFacts> bands) {
        List<StoredMatrix> joined = new ArrayList<>();
        Map<List<Object>, StoredMatrix> open = new HashMap<>();
        for (StoredMatrix part : parts) {
            String date = STACK_NUMBER.matcher(part.suffix).replaceAll("$1");
            if (part.missing().isEmpty() || date.equals(part.suffix)) {
                joined.add(part);
                continue;
            }
            StoredMatrix matrix = open.get(List.of(part.kind, date));
            if (matrix == null || part.sources.keySet().stream().anyMatch(matrix::holds)) {
                open.put(List.of(part.kind, date), part);
                joined.add(part);
                continue;
            }
            for (int place : part.places) {
                matrix.add(MatrixElement.of(bands.get(place)).orElseThrow(), place, bands.get(place));
            }
        }
        return joined;
    }

    private boolean holds(MatrixElement element) {
        return sources.containsKey(element.withSuffix(suffix));
    }

    private void add(MatrixElement element, int place, BandFacts band) {
        size = Math.max(size, Math.max(element.row(), element.column()));
        places.add(place);
        boolean both = element.part() == Part.BOTH;
        if (sources.put(at(element.row(), element.column(), both ? Part.REAL : element.part()), new Source(place, 0))
                != null) {
            throw new DespeckleException("Two bands hold " + band.name() + ". Keep one, or give the bands of each"
                    + " matrix an ending of their own, such as the date.");
        }
        if (both) {
            sources.put(at(element.row(), element.column(), Part.IMAGINARY), new Source(place, 1));
        }
    }

    private MatrixElement at(int row, int column, Part part) {
        return new MatrixElement(kind, row, column, part, suffix);
    }

    private List<String> missing() {
        return MatrixElement.all(kind, size, suffix).stream()
                .filter(element -> !sources.containsKey(element)
                        && !sources.containsKey(
                                at(/* row= */ element.column(), /* column= */ element.row(), element.part())))
                .map(MatrixElement::name)
                .toList();
    }

    private Matrix as(String wanted, List<BandFacts> bands) {
        String own = kind.name() + size;
        if (!missing().isEmpty()) {
            throw new DespeckleException("The " + own + " matrix lacks " + String.join(", ", missing())
                    + ". All its elements are filtered together, so include them.");
        }
        for (int place : places) {
            if (BandRole.of(bands.get(place)).unit() == Unit.DB) {
                throw new DespeckleException(bands.get(place).name() + " is in decibels, but a polarimetric matrix"
                        + " holds linear power. Filter before converting to decibels.");
            }
        }
        boolean unchanged = wanted.equals(Matrices.AUTO) || wanted.equals(own);
        if (!unchanged && (size == 2 || wanted.equals("C2"))) {
            throw new DespeckleException(own + " cannot be turned into " + wanted + ". Set matrix to auto.");
        }
        return Matrix.of(
                unchanged
                        ? Matrix.Basis.unchanged(kind, size)
                        : Matrix.Basis.change(kind, size, Matrices.kindOf(wanted)),
                this::entry,
                suffix,
                element -> element.isDiagonal() ? List.of(source(element.row(), element.row(), Part.REAL)) : List.of(),
                places);
    }

    private List<Term> entry(double weight, int row, int column, boolean imaginary) {
        Part part = imaginary ? Part.IMAGINARY : Part.REAL;
        return List.of(
                sources.containsKey(at(row + 1, column + 1, part))
                        ? new Term(weight, source(row + 1, column + 1, part), null)
                        : new Term(imaginary ? -weight : weight, source(column + 1, row + 1, part), null));
    }

    private Source source(int row, int column, Part part) {
        return Objects.requireNonNull(sources.get(at(row, column, part)));
    }
}
