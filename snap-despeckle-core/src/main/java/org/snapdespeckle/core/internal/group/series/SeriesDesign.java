package org.snapdespeckle.core.internal.group.series;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.analysis.Brief;
import org.snapdespeckle.core.internal.analysis.SpeckleEstimator;
import org.snapdespeckle.core.internal.group.Plan;
import org.snapdespeckle.core.internal.method.InnerFilter;
import org.snapdespeckle.core.internal.method.MethodDesign;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.pipeline.Channel;
import org.snapdespeckle.core.internal.raster.FastMath;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.speckle.Speckle;

/** Learns a time series: each date's speckle and brightness, and the speckle of their mean. */
public final class SeriesDesign implements MethodDesign {
    private static final int MEAN_WINDOWS = 4;
    private static final int FEWEST_SHARED_PIXELS = 1000;

    @Override
    public List<Parameter> parameters() {
        return InnerFilter.parameters(InnerFilter.NONLOCAL);
    }

    @Override
    public Grouping grouping(Values values) {
        return Grouping.DATES;
    }

    @Override
    public Plan plan(Values values, List<? extends IntensitySource> bands, OptionalDouble nominalLooks) {
        checkDates(bands);
        Brief brief = values.brief(nominalLooks);
        List<Date> unscaled = new ArrayList<>();
        int widest = 0;
        for (IntensitySource band : bands) {
            BandAnalysis analysis = unscaled.isEmpty()
                    ? BandAnalysis.of(band, brief)
                    : BandAnalysis.beside(unscaled.get(0).channel().analysis(), band, brief);
            unscaled.add(new Date(new Channel(analysis, InnerFilter.of(values, analysis.speckle())), 1));
            if (analysis.signalCount()
                    > unscaled.get(widest).channel().analysis().signalCount()) {
                widest = unscaled.size() - 1;
            }
        }
        Date reference = unscaled.get(widest);
        IntensitySource referenceBand = bands.get(widest);
        List<Region> sampled = reference.channel().analysis().sampled().stream()
                .limit(MEAN_WINDOWS)
                .toList();
        List<Plane> windows = sampled.stream()
                .map(cells -> reference.read(referenceBand, cells))
                .toList();
        List<Date> dates = IntStream.range(0, bands.size())
                .mapToObj(t ->
                        new Date(unscaled.get(t).channel(), level(unscaled.get(t), bands.get(t), sampled, windows)))
                .toList();
        return new SeriesPlan(dates, superFilter(values, bands, dates, sampled));
    }

    private static void checkDates(List<? extends IntensitySource> bands) {
        if (bands.size() < 2) {
            throw new DespeckleException("A time series needs two or more dates of one polarisation, as bands of one"
                    + " co-registered stack, but there is " + (bands.isEmpty() ? "none" : "one date")
                    + ". For a single date use another method.");
        }
        IntensitySource first = bands.get(0);
        for (IntensitySource band : bands) {
            if (!band.bounds().equals(first.bounds())) {
                throw new DespeckleException("The dates of a time series must have one size, but there are bands of "
                        + first.width() + " x " + first.height() + " and of " + band.width() + " x " + band.height()
                        + " pixels. Co-register them into one stack first.");
            }
        }
    }

    /** The geometric mean of a date's ratio to the reference, on the ground that both cover. */
    private static float level(Date date, IntensitySource band, List<Region> sampled, List<Plane> reference) {
        double sum = 0;
        int count = 0;
        for (int k = 0; k < sampled.size(); k++) {
            float[] own = date.read(band, sampled.get(k)).toArray();
            float[] other = reference.get(k).toArray();
            for (int i = 0; i < own.length; i++) {
                if (isOrdinary(own[i]) && isOrdinary(other[i])) {
                    sum += FastMath.log(own[i] / other[i]);
                    count++;
                }
            }
        }
        return count < FEWEST_SHARED_PIXELS ? 1 : (float) StrictMath.exp(sum / count);
    }

    private static boolean isOrdinary(float relativeIntensity) {
        return relativeIntensity > 1e-4f && relativeIntensity < 1e4f;
    }

    private static Plane mean(List<? extends IntensitySource> bands, List<Date> dates, Region cells) {
        SuperImage image = new SuperImage(cells);
        for (int t = 0; t < dates.size(); t++) {
            image.survey(dates.get(t).read(bands.get(t), cells));
        }
        for (int t = 0; t < dates.size(); t++) {
            image.add(dates.get(t).read(bands.get(t), cells), dates.get(t).speckle());
        }
        return image.mean();
    }

    /** Real dates share some of their speckle, so the mean's looks are measured; their sum is only a limit. */
    private static SuperImageFilter superFilter(
            Values values, List<? extends IntensitySource> bands, List<Date> dates, List<Region> sampled) {
        List<Plane> windows =
                sampled.stream().map(cells -> mean(bands, dates, cells)).toList();
        double sum = dates.stream().mapToDouble(date -> date.speckle().looks()).sum();
        double independent = Math.min(sum, Parameter.LOOKS.max());
        Speckle measured = SpeckleEstimator.speckleIn(windows).orElse(new Speckle(independent, 0, 0));
        Speckle speckle = measured.withLooks(Math.min(measured.looks(), independent));
        return SuperImageFilter.of(values, dates.size(), speckle, sum / dates.size());
    }
}
