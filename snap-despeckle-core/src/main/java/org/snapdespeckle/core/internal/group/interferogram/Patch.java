package org.snapdespeckle.core.internal.group.interferogram;

import java.util.List;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.mask.Mask;
import org.snapdespeckle.core.internal.mask.Window;
import org.snapdespeckle.core.internal.network.Network;
import org.snapdespeckle.core.internal.raster.Plane;

/**
 * A window of an interferogram, with sides that a network takes.
 *
 * @param magnitude positive, and mirrored into gaps
 * @param phasor of unit length; 0 in gaps and beyond the scene, since mirrored fringes would run the wrong way
 */
record Patch(Plane magnitude, ComplexPlane phasor) {
    /** From the pipeline's windows of the {@link PhaseChannels}, in a scene that has these cells. */
    static Patch of(List<Window> channels, Region scene) {
        Region region = channels.get(0).region();
        Plane magnitude =
                channels.get(0).values().window(0, 0, Network.padded(region.width()), Network.padded(region.height()));
        ComplexPlane phasor = new ComplexPlane(magnitude.blank(), magnitude.blank());
        Region inside = region.intersection(scene);
        int left = inside.x() - region.x();
        for (int y = inside.y() - region.y(); y < inside.endY() - region.y(); y++) {
            polar(
                    channels.get(1).values().row(y),
                    channels.get(2).values().row(y),
                    left,
                    left + inside.width(),
                    magnitude.row(y),
                    phasor.real().row(y),
                    phasor.imaginary().row(y));
        }
        for (Window part : channels.subList(1, 3)) {
            part.mask().forEach(Mask.Kind.GAP, (x, y) -> {
                phasor.real().row(y)[x] = 0;
                phasor.imaginary().row(y)[x] = 0;
            });
        }
        return new Patch(magnitude, phasor);
    }

    /** A cell of several pixels has their mean phasor, which is shorter. */
    private static void polar(
            float[] cosine, float[] sine, int from, int to, float[] magnitude, float[] real, float[] imaginary) {
        for (int x = from; x < to; x++) {
            float i = cosine[x] - PhaseChannels.OFFSET;
            float q = sine[x] - PhaseChannels.OFFSET;
            float length = (float) Math.sqrt(i * i + q * q + 1e-12f);
            magnitude[x] *= length;
            real[x] = i / length;
            imaginary[x] = q / length;
        }
    }
}
