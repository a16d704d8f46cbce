package org.snapdespeckle.core.internal.bands;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;

/** Finds a product's polarimetric matrices by the names of its bands: one, or one for each date of a stack. */
public final class Matrices {

    static final String AUTO = "auto";

    /** The matrix that the output is to hold. */
    public static final Parameter WANTED = Parameter.choice("matrix", "Matrix", AUTO, AUTO, "C2", "C3", "T3")
            .described("The matrix of the output. With auto, a matrix keeps its kind, two complex polarisations give"
                    + " C2 and four give T3.");

    private Matrices() {}

    /**
     * The stored matrices or, if there are none, those of the complex channels; at least one.
     *
     * @param settings of a method that filters matrices
     * @param unit what the user says the bands hold
     * @throws DespeckleException with advice, when there is none, or one is incomplete or cannot be the wanted one
     */
    public static List<Matrix> of(List<BandFacts> bands, Settings settings, Optional<Unit> unit) {
        if (unit.filter(given -> given == Unit.AMPLITUDE || given == Unit.DB).isPresent()) {
            throw new DespeckleException("A polarimetric matrix holds linear power, so its unit cannot be "
                    + unit.orElseThrow().id() + ". Set the unit to auto.");
        }
        String wanted = Objects.requireNonNull(settings.values().get(WANTED.name()));
        List<Matrix> stored = StoredMatrix.allIn(bands, wanted);
        List<Matrix> found = stored.isEmpty() ? Channels.matricesIn(bands, wanted) : stored;
        if (found.isEmpty() && Interferograms.areAmong(bands)) {
            throw new DespeckleException("There is no polarimetric matrix among the bands. They are an interferogram,"
                    + " whose filter is Despeckle-Interferogram, or --method interferometric.");
        }
        if (found.isEmpty()) {
            String names = bands.stream()
                    .map(band -> band.name().isEmpty() ? "a band without a name" : band.name())
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new DespeckleException("There is no polarimetric matrix among the bands (" + names + "). It takes"
                    + " bands named C11, C12_real, C12_imag, C22 and so on, the same with T, or two or four complex"
                    + " polarisations such as i_VV, q_VV, i_VH and q_VH. To keep those complex in SNAP's Calibration,"
                    + " set outputImageInComplex. For intensities, use a filter of single bands.");
        }
        for (Matrix matrix : found) {
            checkSizes(matrix.replaced().stream().map(bands::get).toList());
        }
        return found;
    }

    private static void checkSizes(List<BandFacts> parts) {
        BandFacts first = parts.get(0);
        for (BandFacts part : parts) {
            if (!part.size().equals(first.size())) {
                throw new DespeckleException("The bands of a matrix must have one size, but " + first.name() + " is "
                        + first.size() + " pixels and " + part.name() + " is " + part.size() + ".");
            }
        }
    }

    /** The letter of a wanted matrix other than {@code auto}. */
    static MatrixElement.Kind kindOf(String wanted) {
        return MatrixElement.Kind.valueOf(wanted.substring(0, 1));
    }
}
