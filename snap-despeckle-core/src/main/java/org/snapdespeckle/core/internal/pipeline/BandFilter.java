package org.snapdespeckle.core.internal.pipeline;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.analysis.BandModel;
import org.snapdespeckle.core.internal.method.BandSample;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.FilterDesign;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.stage.Stabilised;

/** A method prepared for one band, with the corrections that the band's speckle needs around it. */
public record BandFilter(BandModel model, WindowFilter window) implements Serializable {
    public static BandFilter learn(FilterDesign design, Values values, IntensitySource band, BandAnalysis survey) {
        BandModel model = survey.model();
        BlockFilter filter = design.learn(values, new BandSample(band, survey));
        return new BandFilter(model, WindowFilter.of(filter, model, model.median()));
    }

    /** The band's speckle, with the method's own warnings about it. */
    public SpeckleStatistics statistics() {
        SpeckleStatistics found = model.statistics();
        List<String> warnings = Stream.concat(found.warnings().stream(), window.filter().warnings().stream())
                .toList();
        return new SpeckleStatistics(
                found.looks(), found.correlationX(), found.correlationY(), found.origin(), warnings, found.findings());
    }

    /** Over how many pixels blocks are cross-faded. */
    public int overlap() {
        return model.overlap(window.filter().overlap());
    }

    /** What the method is to see for a block of the band. */
    public Stabilised read(IntensitySource band, Region block) {
        return model.stabiliser().read(model.cells(band), model.cellsFor(band, block), window.halo());
    }

    /** The same, always with a margin, as bands need it that are filtered with another one that has it. */
    public Stabilised readCorrected(IntensitySource band, Region block) {
        return model.stabiliser().readCorrected(model.cells(band), model.cellsFor(band, block), window.halo());
    }

    /** The filtered block, from the estimate of what was {@linkplain #read read}. */
    public Plane finish(IntensitySource band, Region block, Stabilised seen, Plane estimate) {
        return model.pixels(band, block, seen.undo(estimate));
    }

    public Plane block(IntensitySource band, Region block) {
        Stabilised seen = read(band, block);
        return finish(band, block, seen, window.apply(seen.values()));
    }
}
