package org.snapdespeckle.ui.model;

import java.util.List;
import java.util.OptionalDouble;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;

/** A source product, as far as a panel needs it. No method reads pixels. */
public interface SourceBands {
    List<String> bandNames();

    /**
     * What the operator would work on.
     *
     * @param bands none for the operator's own choice
     * @throws org.snapdespeckle.core.DespeckleException when the operator would refuse
     */
    Selection select(List<String> bands, String unit);

    /** The bands to be processed, of which there is at least one, and what the user should know about them. */
    record Selection(
            List<Channel> channels, OptionalDouble nominalLooks, List<String> notices, SceneServices services) {
        public Selection(List<Channel> channels, OptionalDouble nominalLooks, List<String> notices) {
            this(channels, nominalLooks, notices, SceneServices.NONE);
        }

        /** The channels that a method with these settings filters together with this one, itself included. */
        public List<Channel> filteredWith(Channel channel, Settings settings) {
            return services.groupOf(channel, settings)
                    .map(names -> names.stream()
                            .flatMap(name -> channels.stream()
                                    .filter(other -> other.name().equals(name)))
                            .toList())
                    .orElseGet(() -> groupOf(channel));
        }

        /** The channels that are processed together with this one, in order and itself included. */
        public List<Channel> groupOf(Channel channel) {
            return channels.stream()
                    .filter(other -> other.group() == channel.group())
                    .toList();
        }
    }

    /**
     * One band of the output, with its source.
     *
     * @param group counts from 0; the dates of a time series share one, and otherwise each channel has its own
     */
    record Channel(String name, Unit unit, IntensitySource source, int group) {}
}
