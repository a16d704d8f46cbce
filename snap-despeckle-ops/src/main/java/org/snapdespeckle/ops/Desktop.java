package org.snapdespeckle.ops;

import org.snapdespeckle.ops.tiles.OperatorErrors;

/** What differs when the operators run in SNAP Desktop. */
public final class Desktop {
    private Desktop() {}

    /** A message that was written for gpt, with the names that the dialogs' fields have. */
    public static String wording(String message) {
        return OperatorErrors.forDialogs(message);
    }
}
