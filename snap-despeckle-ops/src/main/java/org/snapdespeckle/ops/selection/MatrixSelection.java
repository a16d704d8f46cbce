package org.snapdespeckle.ops.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandRole;
import org.snapdespeckle.core.internal.bands.Matrices;
import org.snapdespeckle.core.internal.bands.Matrix;
import org.snapdespeckle.core.internal.bands.MatrixElement;
import org.snapdespeckle.ops.selection.OutputBand.Treatment;

/** Decides which bands the target has when polarimetric matrices are filtered, or refuses the product. */
public final class MatrixSelection {

    private MatrixSelection() {}

    /**
     * The matrices in SNAP's order, on which its operators rely, and then the other bands.
     *
     * @param names the bands that the user asks for; none means all
     */
    public static List<OutputBand> of(ProductInfo product, List<String> names, Optional<Unit> unit, Settings settings) {
        List<BandInfo> chosen = BandSelection.chosen(product, names);
        List<Matrix> matrices = Matrices.of(chosen.stream().map(BandInfo::facts).toList(), settings, unit);
        BandSelection.refuseBursts(product, chosen);
        List<OutputBand> outputs = new ArrayList<>();
        List<BandInfo> others = new ArrayList<>(chosen);
        for (Matrix matrix : matrices) {
            matrix.replaced().forEach(place -> others.remove(chosen.get(place)));
            for (Matrix.Band band : matrix.bands()) {
                List<BandInfo> sources = band.formula().sources().stream()
                        .map(source -> chosen.get(source.band()))
                        .toList();
                outputs.add(new OutputBand(
                        name(band, sources.get(0)),
                        Treatment.FILTER,
                        sources,
                        band.element().role(),
                        band,
                        null));
            }
        }
        for (BandInfo band : others) {
            BandRole role = band.role().hasUnit() ? band.role() : BandRole.OTHER;
            if (!band.isVirtual()) {
                boolean masked = !band.validExpression().isEmpty();
                outputs.add(new OutputBand(band, masked ? Treatment.COPY_MASKED : Treatment.COPY, role));
            } else if (canFollow(product, band, outputs)) {
                outputs.add(new OutputBand(band, Treatment.DERIVE, role));
            }
        }
        return outputs;
    }

    /** A stored element keeps its name, although in a stack each has a number of its own. */
    private static String name(Matrix.Band band, BandInfo source) {
        MatrixElement element = band.element();
        return MatrixElement.of(source.facts())
                .filter(own ->
                        band.isStored() && own.withSuffix(element.suffix()).equals(element))
                .orElse(element)
                .name();
    }

    /** A span follows the filtered elements. What is computed from i and q goes with them. */
    private static boolean canFollow(ProductInfo product, BandInfo band, List<OutputBand> outputs) {
        List<String> present = outputs.stream().map(OutputBand::name).toList();
        return product.referredTo(band.expression() + " " + band.validExpression()).stream()
                .allMatch(input -> input.equals(band) || present.contains(input.name()));
    }

    /** What the user should know about an input of matrices, and nothing about any other. */
    public static List<String> notices(List<OutputBand> outputs) {
        String copied = outputs.stream()
                .filter(output -> output.role().hasUnit() && !output.isFiltered())
                .filter(output -> output.treatment() != Treatment.DERIVE)
                .map(OutputBand::name)
                .collect(Collectors.joining(", "));
        return copied.isEmpty() || outputs.get(0).element() == null
                ? List.of()
                : List.of("Left unfiltered, because they are no part of a matrix: " + copied + ".");
    }
}
