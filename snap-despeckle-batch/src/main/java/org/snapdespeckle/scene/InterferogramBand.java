package org.snapdespeckle.scene;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.internal.bands.Formula.Source;
import org.snapdespeckle.core.internal.bands.Interferogram;
import org.snapdespeckle.geotiff.TiffReader;

/**
 * An output band that the filter for interferograms gives.
 *
 * @param inputs what the filter reads on this band's behalf: complex numbers as i, q, i, q, or one lone part. The
 *     inputs of i, q and the coherence together are all that the filter needs.
 */
public record InterferogramBand(Interferogram.Part part, List<Source> inputs) implements Serializable {
    List<IntensitySource> read(TiffReader file) {
        List<IntensitySource> values = inputs.stream()
                .map(source -> file.values(source.band(), source.part()))
                .toList();
        List<IntensitySource> decoded = new ArrayList<>();
        for (int k = 0; k < values.size(); k++) {
            List<IntensitySource> parts = values.size() == 1 ? values : List.of(values.get(k), values.get(k ^ 1));
            OptionalDouble own =
                    file.metadata().bands().get(inputs.get(k).band()).noData();
            OptionalDouble noData = own.isPresent() ? own : file.metadata().noData();
            decoded.add(values.get(k).withPixels(region -> Interferogram.decode(parts, noData, region)));
        }
        return decoded;
    }
}
