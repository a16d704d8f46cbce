package org.snapdespeckle.ui;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.ui.model.Processing;
import org.snapdespeckle.ui.model.Rival;

/**
 * SNAP's filter for the phase of an interferogram, with its defaults. It passes on the source's coherence, to which
 * SNAP 14 also adapts it.
 */
final class GoldsteinFilter implements Processing {
    private static final String OPERATOR = "GoldsteinPhaseFiltering";

    /** The side of its windows. An area that begins at a multiple of it has the windows of the whole scene. */
    private static final int WINDOW = 64;

    private static final List<String> NAMES = List.of("i_ifg", "q_ifg", "coh");
    private static final List<String> UNITS = List.of("real", "imaginary", "coherence");

    private GoldsteinFilter() {}

    /** None without its toolbox. */
    static List<Rival> offered() {
        return SnapCrop.canRun(OPERATOR) ? List.of(new Rival("SNAP Goldstein", new GoldsteinFilter())) : List.of();
    }

    @Override
    public Prepared prepare(
            Map<String, String> values, int group, List<IntensitySource> bands, OptionalDouble nominalLooks) {
        return new Prepared(List.of(), sources -> SnapCrop.results(sources, region -> read(sources, region)));
    }

    private static List<float[]> read(List<IntensitySource> bands, Region region) {
        int left = (region.x() / WINDOW - 1) * WINDOW;
        int top = (region.y() / WINDOW - 1) * WINDOW;
        Region area = new Region(left, top, region.endX() + WINDOW - left, region.endY() + WINDOW - top)
                .intersection(bands.get(0).bounds());
        SnapCrop crop = new SnapCrop(area);
        crop.metadata().setAttributeString("SAMPLE_TYPE", "COMPLEX");
        crop.metadata().setAttributeInt("coregistered_stack", 1);

        for (int k = 0; k < bands.size(); k++) {
            crop.add(NAMES.get(k), UNITS.get(k), bands.get(k).read(area));
        }
        return crop.run(OPERATOR, Map.of()).stream()
                .map(samples -> SnapCrop.inside(area, samples, region))
                .toList();
    }
}
