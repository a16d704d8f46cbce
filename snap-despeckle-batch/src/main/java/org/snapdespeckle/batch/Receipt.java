package org.snapdespeckle.batch;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.snapdespeckle.geotiff.Item;
import org.snapdespeckle.geotiff.Sidecars;
import org.snapdespeckle.io.ByteSource;
import org.snapdespeckle.io.Digests;
import org.snapdespeckle.scene.Provenance;

/**
 * What an output was made from, as digests. It is kept in the output's own metadata, so the two cannot part.
 *
 * @param path of the input's path
 * @param content of the input's size, time of last change and bytes, and of what the files beside it say
 * @param recipe see {@link Recipe}
 * @param group of the contents of all the files that it was filtered together with; empty for a file by itself
 */
public record Receipt(String path, String content, String recipe, String group) implements Serializable {
    private static final int SAMPLES = 16;
    private static final int SAMPLE_BYTES = 1 << 16;

    /** Reads a megabyte at most, evenly spread, so that a rerun need not read the whole archive. */
    static Receipt of(String canonicalPath, ByteSource input, long modified, Recipe recipe) throws IOException {
        int length = (int) Math.min(SAMPLE_BYTES, (input.length() + SAMPLES - 1) / SAMPLES);
        byte[] samples = new byte[SAMPLES * length];
        for (int k = 0; k < SAMPLES; k++) {
            input.readFully((input.length() - length) * k / (SAMPLES - 1), samples, k * length, length);
        }
        String content = input.length() + " " + modified + " " + Digests.of(samples) + Sidecars.fingerprint(input);
        return new Receipt(Digests.of(canonicalPath), Digests.of(content), recipe.digest(), "");
    }

    /** The digests are empty for a file that no batch made. */
    static Receipt in(List<Item> items) {
        return new Receipt(
                Provenance.find(items, "BATCH_PATH"),
                Provenance.find(items, "BATCH_CONTENT"),
                Provenance.find(items, "BATCH_RECIPE"),
                Provenance.find(items, "BATCH_GROUP"));
    }

    /** The receipt of this input as one of a group, whose own receipts are given in order. */
    Receipt among(List<Receipt> members) {
        List<String> contents = members.stream().map(Receipt::content).toList();
        return members.size() == 1 ? this : new Receipt(path, content, recipe, Digests.of(String.join(" ", contents)));
    }

    public List<Item> items() {
        return List.of(
                Provenance.item("BATCH_PATH", path),
                Provenance.item("BATCH_CONTENT", content),
                Provenance.item("BATCH_RECIPE", recipe),
                Provenance.item("BATCH_GROUP", group));
    }

    /** Whether both are of one input, which may have been changed or moved, but not both. */
    boolean isOfSameInput(Receipt other) {
        return path.equals(other.path) || content.equals(other.content);
    }

    boolean isOfSamePixels(Receipt other) {
        return content.equals(other.content) && recipe.equals(other.recipe) && group.equals(other.group);
    }
}
