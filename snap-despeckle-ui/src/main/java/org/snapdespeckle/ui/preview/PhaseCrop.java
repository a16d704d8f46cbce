package org.snapdespeckle.ui.preview;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.ui.model.InterferogramParts;
import org.snapdespeckle.ui.preview.CropView.Pictures;
import org.snapdespeckle.ui.widgets.Figures;

/** A crop of an interferogram: its phase in colours that close to a circle, and its coherence in grey. */
final class PhaseCrop {
    /** It is given the square, and so is linear in the coherence. */
    private static final AmplitudeStretch GREY = new AmplitudeStretch(0, 1);

    private static final int RESIDUES_PER = 10_000;

    private final Region crop;

    /** NaN where there is none. */
    private final float[] phase;

    private final float @Nullable [] coherence;

    /** From the crop's i, q and any coherence. */
    PhaseCrop(Region crop, List<float[]> bands) {
        this.crop = crop;
        float[] i = bands.get(0);
        float[] q = bands.get(1);
        phase = new float[i.length];
        for (int k = 0; k < phase.length; k++) {
            phase[k] = InterferogramParts.isMeasured(i[k], q[k]) ? (float) Math.atan2(q[k], i[k]) : Float.NaN;
        }
        coherence = bands.size() > 2 ? bands.get(2) : null;
    }

    /** Red at 0, green at a third of a cycle and blue at two thirds. */
    static int colour(double phase) {
        int colour = 0xFF;
        for (int primary = 0; primary < 3; primary++) {
            colour = (colour << 8) | (int) Math.round(135 + 110 * Math.cos(phase - primary * 2 * Math.PI / 3));
        }
        return colour;
    }

    /** Pixels without a phase are transparent. */
    BufferedImage picture() {
        int[] colours = IntStream.range(0, phase.length)
                .map(k -> Float.isNaN(phase[k]) ? 0 : colour(phase[k]))
                .toArray();
        BufferedImage picture = new BufferedImage(crop.width(), crop.height(), BufferedImage.TYPE_INT_ARGB);
        picture.setRGB(0, 0, crop.width(), crop.height(), colours, 0, crop.width());
        return picture;
    }

    /** This crop as what a filter has made of an input. The coherence takes the place of the ratio image. */
    CropResult resultOf(PhaseCrop input) {
        float[] known = coherence;
        float[] squares = new float[phase.length];
        double sum = 0;
        int valid = 0;
        for (int k = 0; k < squares.length; k++) {
            squares[k] = Float.NaN;
            if (known != null && known[k] > 0) {
                squares[k] = known[k] * known[k];
                sum += known[k];
                valid++;
            }
        }
        Pictures pictures = new Pictures(crop, input.picture(), picture(), GREY.picture(squares, crop));
        if (Double.isNaN(input.residues())) {
            return new CropResult(pictures, GREY, CropResult.EMPTY, CropResult.EMPTY);
        }
        return new CropResult(
                pictures,
                GREY,
                "Residues in 10,000 pixels: " + Figures.rounded(input.residues()) + " \u2192 "
                        + Figures.rounded(residues()),
                known == null
                        ? "The source has no coherence band"
                        : "Mean coherence " + (valid == 0 ? "n/a" : String.format(Locale.ROOT, "%.2f", sum / valid)));
    }

    /** How many squares of four pixels in 10,000 have a phase that turns a whole cycle around them. */
    double residues() {
        int width = crop.width();
        int squares = 0;
        int residues = 0;
        for (int k = 0; k + width + 1 < phase.length; k++) {
            double turn =
                    step(k, k + 1) + step(k + 1, k + width + 1) + step(k + width + 1, k + width) + step(k + width, k);
            if (k % width < width - 1 && !Double.isNaN(turn)) {
                squares++;
                residues += Math.abs(turn) > Math.PI ? 1 : 0;
            }
        }
        return (double) RESIDUES_PER * residues / squares;
    }

    private double step(int from, int to) {
        double step = phase[to] - phase[from];
        return step - 2 * Math.PI * Math.rint(step / (2 * Math.PI));
    }
}
