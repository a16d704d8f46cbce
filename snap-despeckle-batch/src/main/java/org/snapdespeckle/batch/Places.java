package org.snapdespeckle.batch;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.snapdespeckle.batch.Inputs.Input;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.geotiff.TiffReader;
import org.snapdespeckle.io.ByteSource;
import org.snapdespeckle.io.Failures;

/**
 * Gives each input the place of its output.
 *
 * <p>An output has its input's name, unless that belongs to another input of this run or an earlier one; then a digest
 * of the input's path is added to it. Only an input's own earlier output is ever replaced unasked.
 */
final class Places {
    private static final int SUFFIX_LENGTH = 8;

    private final Storage storage;
    private final String outputFolder;
    private final boolean overwrite;
    private final Set<String> protectedPaths;
    private final Set<String> taken = new HashSet<>();

    /** An output path and what is there. The receipt is absent for a file that no batch made. */
    record Place(String path, String canonical, boolean occupied, Optional<Receipt> receipt, boolean whole) {
        boolean isFinished(Receipt wanted) {
            return whole && receipt.filter(wanted::isOfSamePixels).isPresent();
        }
    }

    /** The two places where an input's output may go. */
    record Choice(Place plain, Place suffixed) {
        /** Where an earlier run has put it. */
        Optional<Place> earlier(Receipt receipt) {
            return Stream.of(suffixed, plain)
                    .filter(place ->
                            place.receipt.filter(receipt::isOfSameInput).isPresent())
                    .findFirst();
        }
    }

    /** With {@code overwrite}, files that no batch made may be replaced too. The inputs never are. */
    Places(Storage storage, String outputFolder, boolean overwrite, List<Input> inputs) {
        this.storage = storage;
        this.outputFolder = outputFolder;
        this.overwrite = overwrite;
        protectedPaths = Set.copyOf(inputs.stream().map(Input::canonical).toList());
    }

    /** Looks at what is there. Thread-safe. */
    Choice examine(Input input, Receipt receipt) {
        String suffix = "-" + receipt.path().substring(0, SUFFIX_LENGTH);
        String suffixed = input.relative().replaceFirst("(\\.[^./]*)?\\z", suffix + "$1");
        return new Choice(place(input.relative()), place(suffixed));
    }

    private Place place(String relative) {
        String path = storage.child(outputFolder, relative);
        try {
            String canonical = storage.canonical(path);
            if (storage.status(path).isEmpty()) {
                return new Place(path, canonical, false, Optional.empty(), false);
            }
            return occupied(path, canonical);
        } catch (IOException e) {
            throw Failures.writing(path, e);
        }
    }

    private Place occupied(String path, String canonical) {
        try (ByteSource source = storage.open(path)) {
            Optional<Receipt> receipt = Optional.of(Receipt.in(TiffReader.items(source)))
                    .filter(found -> !found.path().isEmpty());
            return new Place(path, canonical, true, receipt, receipt.isPresent() && TiffReader.isWhole(source));
        } catch (IOException | DespeckleException notOurs) {
            return new Place(path, canonical, true, Optional.empty(), false);
        }
    }

    /** Takes one of the two places, or refuses. */
    Place claim(Choice choice, Receipt receipt) {
        boolean wasSuffixed =
                choice.suffixed.receipt.filter(receipt::isOfSameInput).isPresent();
        Place place = !wasSuffixed && isFree(choice.plain, receipt) ? choice.plain : choice.suffixed;
        String refusal = "";
        if (protectedPaths.contains(place.canonical)) {
            refusal = "is an input; choose another --output-dir";
        } else if (!isFree(place, receipt)) {
            refusal = "belongs to another input";
        } else if (place.occupied && place.receipt.isEmpty() && !overwrite) {
            refusal = "exists, and no batch made it; add --overwrite to replace it";
        }
        if (!refusal.isEmpty()) {
            throw new DespeckleException("its output " + place.path + " " + refusal);
        }
        taken.add(key(place));
        return place;
    }

    private boolean isFree(Place place, Receipt receipt) {
        return !taken.contains(key(place))
                && place.receipt.map(receipt::isOfSameInput).orElse(true);
    }

    /** Some file systems take names that differ in case for one. */
    private static String key(Place place) {
        return place.canonical.toLowerCase(Locale.ROOT);
    }
}
