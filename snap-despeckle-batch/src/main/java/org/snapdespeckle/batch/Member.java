package org.snapdespeckle.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.internal.bands.BandGroups;
import org.snapdespeckle.geotiff.PixelGrid;
import org.snapdespeckle.geotiff.TiffReader;
import org.snapdespeckle.scene.BandChoice;
import org.snapdespeckle.scene.FileBands;
import org.snapdespeckle.scene.FileInterferograms;

/**
 * A file that may be filtered together with others.
 *
 * @param facts what the file says of its bands
 * @param choices none for a part of a matrix or of an interferogram, whose bands depend on the other parts
 */
record Member(
        String path,
        FileName name,
        Acquisition acquisition,
        PixelGrid grid,
        List<BandFacts> facts,
        List<BandChoice> choices) {

    /** Refuses a file that could not be filtered, so that it does not take a group down with it. */
    static Member of(String path, TiffReader file, Recipe recipe) {
        FileName name = FileName.of(path);
        List<BandFacts> facts = file.facts();
        Grouping grouping = recipe.settings().grouping();
        if (grouping == Grouping.INTERFEROGRAM) {
            FileInterferograms.refuseBursts(file);
        }
        List<BandChoice> choices = grouping == Grouping.MATRIX || grouping == Grouping.INTERFEROGRAM
                ? List.of()
                : FileBands.choose(file, recipe.unit(), null);
        return new Member(
                path,
                name,
                Acquisition.of(name, facts.size() == 1 ? facts.get(0).name() : "", file.attributes()),
                new PixelGrid(file.bounds(), file.metadata()),
                facts,
                choices);
    }

    /** The places of the bands that are filtered. */
    List<Integer> backscatter() {
        return IntStream.range(0, choices.size())
                .filter(k -> choices.get(k).backscatter())
                .boxed()
                .toList();
    }

    /** What tells each of those bands from the file's others: its polarisation if it can, and more if it must. */
    List<String> channels() {
        List<String> names =
                backscatter().stream().map(k -> choices.get(k).name()).toList();
        List<String> polarisations =
                names.stream().map(BandGroups::polarisation).toList();
        if (names.size() == 1) {
            return List.of(polarisations.get(0).isEmpty() ? name.polarisation() : polarisations.get(0));
        }
        boolean distinct = Set.copyOf(polarisations).size() == names.size();
        List<String> channels = new ArrayList<>();
        for (String band : names) {
            List<String> words = new ArrayList<>(distinct ? List.of() : BandGroups.quantity(band));
            words.add(BandGroups.polarisation(band));
            channels.add(
                    band.isEmpty()
                            ? "band " + (channels.size() + 1)
                            : String.join(" ", words).strip());
        }
        return channels;
    }

    /** Whether the bands are several dates of one channel, so that the file is a series in itself. */
    boolean isSeries() {
        return Set.copyOf(channels()).size() < channels().size();
    }

    /** Refuses a file whose pixels do not lie exactly on these, as those of the parts of one whole must. */
    void checkSameGrid(Member other, String whole) {
        Optional<String> misfit = grid.misfit(other.grid);
        if (misfit.isPresent() || !grid.placeOf(other.grid).equals(grid.placeOf(grid))) {
            throw new DespeckleException(path + " and " + other.path + " are no parts of " + whole + ", because "
                    + misfit.orElse("their extents differ") + ".");
        }
    }

    Member with(List<BandChoice> others) {
        return new Member(path, name, acquisition, grid, facts, others);
    }
}
