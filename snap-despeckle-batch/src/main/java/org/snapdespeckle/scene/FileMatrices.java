package org.snapdespeckle.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.internal.bands.BandReading;
import org.snapdespeckle.core.internal.bands.Matrices;
import org.snapdespeckle.core.internal.bands.Matrix;
import org.snapdespeckle.geotiff.TiffReader;

/** Chooses a file's bands for a method that filters polarimetric matrices. It reads no pixels. */
public final class FileMatrices {

    private FileMatrices() {}

    /** Stored elements keep their places. A matrix that is formed or converted stands where its first band stood. */
    static List<BandChoice> choose(TiffReader file, @Nullable Unit unit, Settings settings) {
        List<BandFacts> facts = file.facts();
        List<BandChoice> choices = new ArrayList<>();
        Set<Integer> replaced = new HashSet<>();
        for (Matrix matrix : Matrices.of(facts, settings, Optional.ofNullable(unit))) {
            replaced.addAll(matrix.replaced());
            boolean stored = matrix.bands().stream().allMatch(Matrix.Band::isStored);
            for (Matrix.Band band : matrix.bands()) {
                int place = stored
                        ? band.formula().sources().get(0).band()
                        : matrix.replaced().get(0);
                BandReading reading = BandReading.of(band.element().role(), "");
                choices.add(new BandChoice(band.element().name(), place, place, reading, band, null));
            }
        }
        for (int k = 0; k < facts.size(); k++) {
            if (!replaced.contains(k)) {
                choices.add(new BandChoice(facts.get(k).name(), k, k, BandReading.UNCHANGED));
            }
        }
        return choices.stream()
                .sorted(Comparator.comparingInt(BandChoice::first))
                .toList();
    }

    /**
     * The bands of a file that holds one element of a matrix, whose others are in files of their own.
     *
     * @param elements the one band of each file
     */
    public static List<BandChoice> choose(List<BandFacts> elements, int own, @Nullable Unit unit, Settings settings) {
        // In front, the file's band has the place that it has in its file.
        List<BandFacts> facts = new ArrayList<>(elements);
        Collections.swap(facts, 0, own);
        List<Matrix.Band> bands =
                Matrices.of(facts, settings, Optional.ofNullable(unit)).get(0).bands();
        List<BandChoice> choices = bands.stream()
                .filter(band -> band.formula().sources().get(0).band() == 0)
                .map(band -> new BandChoice(
                        band.element().name(),
                        0,
                        0,
                        BandReading.of(band.element().role(), ""),
                        band,
                        null))
                .toList();
        if (choices.isEmpty() || !bands.stream().allMatch(Matrix.Band::isStored)) {
            throw new DespeckleException("Each file gets one output, so the matrix must keep its kind and one of its"
                    + " triangles. Set matrix to auto, or stack the files first.");
        }
        return choices;
    }
}
