package org.snapdespeckle.ui.model;

import java.util.List;
import java.util.stream.Stream;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.ui.model.SourceBands.Channel;
import org.snapdespeckle.ui.model.SourceBands.Selection;

/**
 * Another filter for the left side of the wipe. Of the form's values it gets only the looks, and besides them {@link
 * #MEASURED_LOOKS}.
 */
public record Rival(String label, Processing processing) {
    /** The key of the looks that the previewed filter worked with, for a rival that cannot measure them. */
    public static final String MEASURED_LOOKS = "measuredLooks";

    /** The program's own filters, and every method that takes this channel, with its defaults. */
    public static List<Rival> allFor(Selection selection, Channel channel) {
        if (channel.source() instanceof MatrixSpan || channel.source() instanceof InterferogramParts) {
            return selection.services().ownFilters(channel);
        }
        Stream<Rival> methods = Stream.of(Method.values())
                .filter(method -> Settings.of(method).grouping() == Grouping.SEPARATE
                        || selection
                                .services()
                                .groupOf(channel, Settings.of(method))
                                .isPresent())
                .map(method -> new Rival(method.operator(), new MethodProcessing(method)));
        return Stream.concat(selection.services().ownFilters(channel).stream(), methods)
                .toList();
    }
}
