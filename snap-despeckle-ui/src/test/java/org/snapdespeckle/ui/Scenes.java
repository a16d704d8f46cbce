package org.snapdespeckle.ui;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.quality.SpeckleSimulator;
import org.snapdespeckle.ui.model.SceneServices;
import org.snapdespeckle.ui.model.SourceBands;
import org.snapdespeckle.ui.model.SourceBands.Channel;
import org.snapdespeckle.ui.model.SourceBands.Selection;

/** Inputs for the panels, held in memory. */
public final class Scenes {
    public static final double LOOKS = 4.4;

    private Scenes() {}

    /** Flat ground of intensity 1 with white speckle. */
    public static IntensitySource speckled(int width, int height, int seed) {
        float[] flat = new float[width * height];
        Arrays.fill(flat, 1);
        IntensitySource band = new SpeckleSimulator(LOOKS, 0, seed).apply(IntensitySource.of(width, height, flat), 0);
        return IntensitySource.of(width, height, band.read(band.bounds()));
    }

    /** The band, telling a listener of each read before it happens. */
    public static IntensitySource observed(IntensitySource band, Consumer<Region> onRead) {
        return band.withPixels(region -> {
            onRead.accept(region);
            return band.read(region);
        });
    }

    public static SourceBands input(IntensitySource band) {
        return input(List.of(), new Channel("Sigma0_VV", Unit.INTENSITY, band, 0));
    }

    public static SourceBands input(List<String> notices, Channel... channels) {
        return input(SceneServices.NONE, notices, channels);
    }

    public static SourceBands input(SceneServices services, List<String> notices, Channel... channels) {
        return new SourceBands() {
            @Override
            public List<String> bandNames() {
                return Arrays.stream(channels).map(Channel::name).toList();
            }

            @Override
            public Selection select(List<String> bands, String unit) {
                if (!bandNames().containsAll(bands)) {
                    throw new DespeckleException("The product lacks one of " + bands);
                }
                List<Channel> chosen = Arrays.stream(channels)
                        .filter(channel -> bands.isEmpty() || bands.contains(channel.name()))
                        .toList();
                return new Selection(chosen, OptionalDouble.empty(), notices, services);
            }
        };
    }

    /** The i and q of fringes that turn by 0.3 radians from column to column, with single-look noise. */
    public static List<IntensitySource> fringes(int width, int height) {
        Random random = new Random(1);
        float[] i = new float[width * height];
        float[] q = new float[i.length];
        for (int k = 0; k < i.length; k++) {
            double first = Math.hypot(random.nextGaussian(), random.nextGaussian());
            double along = first * (first + 0.7 * random.nextGaussian());
            double across = first * 0.7 * random.nextGaussian();
            double phase = 0.3 * (k % width);
            i[k] = (float) (along * Math.cos(phase) - across * Math.sin(phase));
            q[k] = (float) (along * Math.sin(phase) + across * Math.cos(phase));
        }
        return List.of(IntensitySource.of(width, height, i), IntensitySource.of(width, height, q));
    }
}
