package org.snapdespeckle.ops.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewerTest {
    private static final String OURS = ViewedLevels.class.getName();
    private static final String MANAGER = "org.esa.snap.core.image.ImageManager";
    private static final String VIEW = "org.esa.snap.core.image.ColoredBandImageMultiLevelSource";

    @Test
    void aViewIsKnownBehindThoseWhoHandItsRequestOn() {
        assertThat(Viewer.isViewer(Stream.of(OURS, MANAGER, VIEW, "java.lang.Thread")))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {MANAGER + "$1", "org.esa.snap.core.image.VirtualBandOpImage", "org.example.Plugin"})
    void whatMayKeepThePixelsIsNoViewEvenWhileItWorksForOne(String caller) {
        assertThat(Viewer.isViewer(Stream.of(OURS, MANAGER, caller, MANAGER, VIEW)))
                .isFalse();
    }
}
