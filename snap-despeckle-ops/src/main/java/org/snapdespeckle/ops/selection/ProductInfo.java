package org.snapdespeckle.ops.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.snapdespeckle.core.Parameter;

/**
 * What a product says about itself.
 *
 * @param bursts whether its annotation still lists TOPS bursts
 * @param uncalibrated whether its metadata says that it has not been calibrated
 */
public record ProductInfo(
        List<BandInfo> bands,
        double rangeLooks,
        double azimuthLooks,
        boolean bursts,
        boolean mapProjected,
        boolean uncalibrated) {
    /** SNAP's mark of a missing number. */
    public static final double MISSING = 99999;

    /** The bands that a band maths expression names. */
    List<BandInfo> referredTo(String expression) {
        Set<String> symbols = BandInfo.symbols(expression);
        return bands.stream().filter(band -> symbols.contains(band.name())).toList();
    }

    /** False for a band that is broken or follows from one, as COSMO-SkyMed's GeoTIFF reader makes its intensity. */
    boolean isComputable(BandInfo band) {
        List<BandInfo> needed = new ArrayList<>(List.of(band));
        for (int k = 0; k < needed.size(); k++) {
            List<BandInfo> inputs = new ArrayList<>(referredTo(needed.get(k).expression()));
            inputs.removeAll(needed);
            needed.addAll(inputs);
        }
        return needed.stream().noneMatch(BandInfo::broken);
    }

    /** The looks by the metadata, unless they are missing or absurd. */
    public OptionalDouble nominalLooks() {
        double looks = rangeLooks * azimuthLooks;
        return rangeLooks > 0 && looks >= Parameter.LOOKS.min() && looks <= Parameter.LOOKS.max()
                ? OptionalDouble.of(looks)
                : OptionalDouble.empty();
    }
}
