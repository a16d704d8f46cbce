package org.snapdespeckle.core.internal.pipeline;

import java.io.Serializable;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.stage.RadiometricCorrection;

/** An intensity that is filtered, with what is known of it and the method that was prepared for it. */
public record Channel(BandAnalysis analysis, BlockFilter filter) implements Serializable {
    /** The analysis, with the method's own warnings about the band. */
    public BandAnalysis report() {
        return analysis.withWarnings(filter.warnings());
    }

    /** With guessed looks, nothing tells a filter's bias from chance, so all local power is restored. */
    RadiometricCorrection radiometry() {
        RadiometricCorrection own = filter.restoration();
        return analysis.looks().isGuessed() ? new RadiometricCorrection(own.sigma(), 0) : own;
    }

    /** The cells that are needed around the wanted ones. */
    public int halo() {
        return filter.halo() + filter.restoration().halo();
    }

    /** Over how many pixels blocks are cross-faded. */
    public int overlap() {
        return (int) Math.ceil(filter.overlap() * analysis.grid().scale());
    }
}
