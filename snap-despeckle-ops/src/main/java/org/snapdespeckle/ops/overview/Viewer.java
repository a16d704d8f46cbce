package org.snapdespeckle.ops.overview;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells SNAP's image view from all other users of a band. SNAP has one pyramid and one set of statistics for showing
 * and for computing, so only the caller tells which is meant. A caller that is not listed here gets filtered pixels:
 * a change in SNAP can make a view slow, but cannot make a result wrong.
 */
final class Viewer {
    /** What draws a band, sets its colours, and shows the value under the mouse. None of them stores a pixel. */
    private static final List<String> VIEWERS = List.of(
            "org.esa.snap.core.image.ColoredBandImageMultiLevelSource",
            "org.esa.snap.ui.product.ProductSceneView",
            "org.esa.snap.rcp.colormanip.",
            "org.esa.snap.rcp.pixelinfo.");

    /** These only hand a request on. Their nested classes keep what they get, so the names must match whole. */
    private static final Set<String> GO_BETWEENS = Set.of(
            "com.bc.ceres.multilevel.support.DefaultMultiLevelImage",
            "org.esa.snap.core.datamodel.Band",
            "org.esa.snap.core.datamodel.RasterDataNode",
            "org.esa.snap.core.image.ImageManager",
            "org.esa.snap.core.util.ProductUtils");

    private Viewer() {}

    static boolean isCalling() {
        return StackWalker.getInstance().walk(frames -> isViewer(frames.map(StackWalker.StackFrame::getClassName)));
    }

    /** The classes on the stack come innermost first. */
    static boolean isViewer(Stream<String> classes) {
        return classes.dropWhile(name -> name.startsWith(Viewer.class.getPackageName()) || GO_BETWEENS.contains(name))
                .limit(1)
                .anyMatch(name -> VIEWERS.stream().anyMatch(name::startsWith));
    }
}
