package org.snapdespeckle.ops.tiles;

import com.bc.ceres.core.ProgressMonitor;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.esa.snap.core.gpf.OperatorCancelException;
import org.esa.snap.core.gpf.OperatorException;
import org.snapdespeckle.core.DespeckleException;

/** Refusals and Cancel, in the form and the words that gpt and SNAP Desktop need. */
public final class OperatorErrors {
    private static final Pattern UNIT_OPTION = Pattern.compile(", as in -Punit=\\w+");

    private OperatorErrors() {}

    public static void checkCancelled(ProgressMonitor pm) {
        if (pm.isCanceled()) {
            throw new CancellationException();
        }
    }

    /** Runs an action, and turns the core's exceptions into those whose messages SNAP shows as they are. */
    public static void reporting(Runnable action) {
        try {
            action.run();
        } catch (DespeckleException e) {
            String message = String.valueOf(e.getMessage());
            throw new OperatorException(inDesktop() ? forDialogs(message) : message, e);
        } catch (CancellationException e) {
            throw new OperatorCancelException("Cancelled");
        }
    }

    public static boolean inDesktop() {
        return System.getProperty("netbeans.home") != null;
    }

    /** A message that was written for gpt, with the names that the dialogs' fields have. */
    public static String forDialogs(String message) {
        return UNIT_OPTION
                .matcher(message)
                .replaceAll("")
                .replaceAll("\\b([Ss]et(?:ting)?) the unit\\b", "$1 the Unit field")
                .replace("; in SNAP, name them in sourceBands", " under Source bands")
                .replaceAll("\\bname (it|them) in sourceBands", "select $1 under Source bands")
                .replace("sourceBands", "Source bands");
    }
}
