package org.snapdespeckle.core.internal.method.learned;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.method.PairFilter;
import org.snapdespeckle.core.internal.network.Network;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;
import org.snapdespeckle.core.internal.speckle.PowerLaw;
import org.snapdespeckle.core.internal.speckle.Speckle;
import org.snapdespeckle.core.internal.stage.RadiometricCorrection;

/**
 * Despeckles with a network, within what it was trained for, and fades it out beyond that.
 *
 * @param views how many mirror images of a window are estimated and averaged
 * @param contrast how the logarithm is scaled before the network; less contrast makes it smooth more
 * @param trust the share of the network's change that is made
 */
record LearnedFilter(Inference inference, int views, PowerLaw contrast, float trust, List<String> warnings)
        implements BlockFilter, PairFilter {
    private static final double MOST_LOOKS = 40;
    private static final double MODERATE_LOOKS = 7;
    private static final double MOST_CORRELATION = 0.8;

    /** Fine texture adds a little to the variation and the correlation that are measured on real ground. */
    private static final double WITHOUT_TEXTURE = 0.98;

    /** So smooth an image with such a correlation has been filtered before. */
    private static final Speckle FILTERED = new Speckle(18, 0.85, 0.85);

    static LearnedFilter of(String preset, double strength, Speckle speckle) {
        double looks = speckle.looks();
        double trust = Math.min(1, MOST_LOOKS / looks);
        List<String> warnings = new ArrayList<>();
        if (looks > FILTERED.looks() && speckle.isotropic().correlationX() > FILTERED.correlationX()) {
            trust /= 4;
            warnings.add("This looks like an image that has been filtered already, so the learned filter leaves it"
                    + " nearly as it is.");
        } else if (trust < 1) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The learned filter was trained on 1 to %.0f looks. At %.0f it makes only %.0f%% of its change.",
                    MOST_LOOKS,
                    looks,
                    100 * trust));
        }
        // The network resolves faint steps best at moderate looks, so smoother images get more contrast.
        double contrast = StrictMath.pow(Math.max(1, Math.min(looks, MOST_LOOKS) / MODERATE_LOOKS), 0.2);
        double variation = WITHOUT_TEXTURE * contrast * Math.min(1, strength) / Math.sqrt(looks);
        Inference inference = new Inference(
                preset,
                (float) Math.max(1 / Math.sqrt(MOST_LOOKS), Math.min(variation, 1)),
                (float) Math.min(WITHOUT_TEXTURE * speckle.correlationX(), MOST_CORRELATION),
                (float) Math.min(WITHOUT_TEXTURE * speckle.correlationY(), MOST_CORRELATION));
        return new LearnedFilter(
                inference,
                preset.equals("best") ? 4 : 1,
                PowerLaw.of(looks, contrast / Math.max(1, strength)),
                (float) trust,
                List.copyOf(warnings));
    }

    /** With the restoration's halo and the overlap, a block's window is a multiple of the network's. */
    @Override
    public int halo() {
        return 6;
    }

    @Override
    public int overlap() {
        return 8;
    }

    @Override
    public RadiometricCorrection restoration() {
        return new RadiometricCorrection(3, 4);
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        return estimate(List.of(intensity)).get(0);
    }

    @Override
    public List<Plane> together(Plane first, Plane second) {
        return estimate(List.of(first, second));
    }

    private List<Plane> estimate(List<Plane> bands) {
        List<Plane> seen = bands.stream().map(contrast::apply).toList();
        List<Plane> means = view(seen, 0);
        for (int view = 1; view < views; view++) {
            List<Plane> next = view(seen, view);
            for (int k = 0; k < bands.size(); k++) {
                mix(means.get(k), next.get(k), 1f / (view + 1));
            }
        }
        List<Plane> estimates = means.stream().map(contrast::undo).toList();
        for (int k = 0; k < bands.size(); k++) {
            Safeguards.apply(bands.get(k), estimates.get(k), inference.variation() / contrast.exponent());
            if (trust < 1) {
                mix(estimates.get(k), bands.get(k), 1 - trust);
            }
        }
        return estimates;
    }

    /** The estimate from one mirror image. Each is also moved by a pixel, so that it meets other strides. */
    private List<Plane> view(List<Plane> bands, int view) {
        int width = bands.get(0).width();
        int height = bands.get(0).height();
        int paddedWidth = Network.padded(width);
        int paddedHeight = Network.padded(height);
        if (view == 0 && width == paddedWidth && height == paddedHeight) {
            return inference.apply(bands);
        }
        boolean flipX = view % 2 == 1;
        boolean flipY = view / 2 == 1;
        // A window beyond an edge is the mirror image, and the same window of that is the image again.
        int left = flipX ? -paddedWidth - 1 : 0;
        int top = flipY ? -paddedHeight - 1 : 0;
        return inference
                .apply(bands.stream()
                        .map(band -> band.window(left, top, paddedWidth, paddedHeight))
                        .toList())
                .stream()
                .map(estimate -> estimate.window(left, top, width, height))
                .toList();
    }

    private static void mix(Plane image, Plane other, float share) {
        for (int y = 0; y < image.height(); y++) {
            Rows.mix(image.row(y), other.row(y), share, image.row(y));
        }
    }
}
