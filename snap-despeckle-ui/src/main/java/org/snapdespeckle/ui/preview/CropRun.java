package org.snapdespeckle.ui.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.ui.model.InterferogramParts;
import org.snapdespeckle.ui.model.MatrixSpan;
import org.snapdespeckle.ui.model.Processing;
import org.snapdespeckle.ui.model.SourceBands.Channel;
import org.snapdespeckle.ui.model.SourceBands.Selection;
import org.snapdespeckle.ui.preview.CropView.Pictures;
import org.snapdespeckle.ui.widgets.BackgroundWorker.Job;

/**
 * One set of values tried on one channel. It learns from the whole scene, once, and cuts crops from the operator's
 * own blocks, so they are the pixels that a run would write. Only the worker's thread uses it.
 */
final class CropRun {
    private static final double WARM_UP_SECONDS = 3;

    private final Processing processing;
    private final Map<String, String> values;
    private final Selection selection;
    private final List<IntensitySource> sources;
    private final int group;
    private final int index;
    private final @Nullable MatrixSpan matrix;
    private @Nullable MatrixSpan matrixBefore;
    private @Nullable MatrixSpan matrixAfter;
    private final boolean interferogram;

    /** Whether the sources are the parts of one channel, and not channels of their own. */
    private final boolean ofParts;

    private Job job = new Job();
    private FilterTimer meter = new FilterTimer();
    private Processing.@Nullable Prepared prepared;
    private List<IntensitySource> outputs = List.of();
    private double learningSeconds;
    private double secondsPerPixel = Double.POSITIVE_INFINITY;

    CropRun(Processing processing, Map<String, String> values, Selection selection, Channel channel) {
        this.processing = processing;
        this.values = values;
        this.selection = selection;
        group = channel.group();
        List<Channel> members = processing.members(values, selection, channel);
        matrix = channel.source() instanceof MatrixSpan span ? span : null;
        interferogram = channel.source() instanceof InterferogramParts;
        ofParts = interferogram || matrix != null;
        List<IntensitySource> bands = channel.source() instanceof InterferogramParts parts
                ? parts.bands()
                : matrix == null ? members.stream().map(Channel::source).toList() : matrix.elements();
        sources = bands.stream().map(this::watched).toList();
        index = members.indexOf(channel);
    }

    /** The picture of a crop before it is processed. */
    Pictures input(Job current, Region crop) {
        if (interferogram) {
            return new Pictures(crop, phaseBefore(current, crop).picture(), null, null);
        }
        float[] before = before(current, crop);
        return coloured(new Pictures(crop, AmplitudeStretch.stretching(before).picture(before, crop), null, null));
    }

    /** A crop before and after a filter or, if {@code filters} is false, a simulation; {@link #learn} comes first. */
    CropResult result(Job current, Region crop, boolean filters) {
        if (interferogram) {
            PhaseCrop before = phaseBefore(current, crop);
            List<float[]> bands = new ArrayList<>(List.of(metered(0, crop)));
            outputs.stream().skip(1).forEach(band -> bands.add(band.read(crop)));
            return new PhaseCrop(crop, bands).resultOf(before);
        }
        CropResult grey = CropResult.of(crop, before(current, crop), after(current, crop), filters);
        return grey.with(coloured(grey.pictures()));
    }

    /** The same for the crop of another filter's result, and on its scales. */
    CropResult beside(Job current, CropResult other) {
        Region crop = other.pictures().crop();
        if (interferogram) {
            return result(current, crop, true);
        }
        CropResult grey = other.beside(before(current, crop), after(current, crop));
        return grey.with(coloured(grey.pictures()));
    }

    private PhaseCrop phaseBefore(Job current, Region crop) {
        job = current;
        return new PhaseCrop(
                crop, List.of(sources.get(0).read(crop), sources.get(1).read(crop)));
    }

    float[] before(Job current, Region crop) {
        job = current;
        if (matrix == null) {
            return sources.get(index).read(crop);
        }
        matrixBefore = matrix.cropOf(sources, crop);
        matrixAfter = null;
        return matrixBefore.read(matrixBefore.bounds());
    }

    /** The pictures of the crop that was read last, in colour if it is one of a matrix. */
    Pictures coloured(Pictures grey) {
        return matrixBefore == null
                ? grey
                : new Pictures(
                        grey.crop(),
                        Composite.picture(matrixBefore, matrixBefore),
                        matrixAfter == null ? null : Composite.picture(matrixAfter, matrixBefore),
                        grey.ratio());
    }

    /** Learns from the scene, unless that is done, and returns the speckle that a filter found there. */
    Optional<SpeckleStatistics> learn(Job current) {
        job = current;
        if (prepared == null) {
            meter = new FilterTimer();
            prepared = processing.prepare(values, group, sources, selection.nominalLooks());
            meter.stop();
            learningSeconds = meter.seconds() / (ofParts ? 1 : sources.size());
            outputs = prepared.apply().apply(sources);
        }
        return prepared.statistics().stream().skip(index).findFirst();
    }

    /** The result on a crop; {@link #learn} comes first. */
    float[] after(Job current, Region crop) {
        job = current;
        float[] pixels = metered(index, crop);
        if (matrix == null) {
            return pixels;
        }
        List<IntensitySource> elements = new ArrayList<>(outputs);
        elements.set(index, outputs.get(index).withPixels(same -> pixels));
        matrixAfter = matrix.cropOf(elements, crop);
        return matrixAfter.read(matrixAfter.bounds());
    }

    /** Finds the cost of a pixel from the crop that {@link #after} has just given, unless it is known. */
    void time(Region crop) {
        if (Double.isFinite(secondsPerPixel) || meter.pixels() == 0) {
            return;
        }
        if (meter.seconds() < WARM_UP_SECONDS) {
            // So short a time may be that of code which the JVM had not compiled yet.
            outputs = Objects.requireNonNull(prepared).apply().apply(sources);
            metered(index, crop);
        }
        double first = meter.seconds();
        long pixels = Math.max(1, meter.pixels());
        int dates = ofParts ? 1 : sources.size();
        if (dates > 1) {
            // The first band pays for what all share. The others may read nothing, so its pixels stand for theirs.
            metered((index + 1) % dates, crop);
        }
        secondsPerPixel = (first + (dates - 1) * meter.seconds()) / dates / pixels;
    }

    private float[] metered(int band, Region crop) {
        meter = new FilterTimer();
        float[] pixels = outputs.get(band).read(crop);
        meter.stop();
        return pixels;
    }

    /** The time to process every channel in full, without reading and writing; unknown while all crops were empty. */
    OptionalDouble sceneSeconds(int threads) {
        double pixels = selection.channels().stream()
                .mapToDouble(
                        band -> (double) band.source().width() * band.source().height())
                .sum();
        double blocks = Math.ceil(pixels / FilterPlan.BLOCK_SIZE / FilterPlan.BLOCK_SIZE);
        double seconds =
                learningSeconds * selection.channels().size() + secondsPerPixel * pixels / Math.min(threads, blocks);
        return Double.isFinite(seconds) ? OptionalDouble.of(seconds) : OptionalDouble.empty();
    }

    private IntensitySource watched(IntensitySource band) {
        return band.withPixels(region -> job.shielded(() -> meter.read(band, region)));
    }
}
