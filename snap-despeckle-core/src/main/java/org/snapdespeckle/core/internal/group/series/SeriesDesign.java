package org.snapdespeckle.core.internal.group.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.analysis.BandModel;
import org.snapdespeckle.core.internal.analysis.Estimate;
import org.snapdespeckle.core.internal.analysis.SceneSample;
import org.snapdespeckle.core.internal.analysis.SpeckleEstimator;
import org.snapdespeckle.core.internal.method.InnerFilter;
import org.snapdespeckle.core.internal.method.MethodDesign;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.pipeline.BandFilter;
import org.snapdespeckle.core.internal.pipeline.Plan;
import org.snapdespeckle.core.internal.pipeline.WindowFilter;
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
        List<BandModel> models = new ArrayList<>();
        SceneSample widest = null;
        for (IntensitySource band : bands) {
            BandAnalysis.Brief brief = values.brief(nominalLooks);
            BandAnalysis survey =
                    models.isEmpty() ? BandAnalysis.of(band, brief) : BandAnalysis.beside(models.get(0), band, brief);
            models.add(survey.model());
            if (widest == null || survey.sample().signalCount() > widest.signalCount()) {
                widest = survey.sample();
            }
        }
        SceneSample reference = Objects.requireNonNull(widest);
        List<Date> dates = new ArrayList<>();
        for (int t = 0; t < bands.size(); t++) {
            BandModel model = models.get(t);
            float level = level(bands.get(t), model, reference);
            WindowFilter filter = WindowFilter.of(InnerFilter.of(values, model.speckle()), model, level);
            dates.add(new Date(
                    level,
                    (float) model.speckle().varianceAfter(SuperImage.NEIGHBOURHOOD),
                    new BandFilter(model, filter)));
        }
        return new SeriesPlan(List.copyOf(dates), meanFilter(values, bands, dates, reference));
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

    /** The reference's median times the geometric mean of the ratio to it, on the ground that both dates cover. */
    private static float level(IntensitySource band, BandModel model, SceneSample reference) {
        float ownMedian = model.median();
        double sum = 0;
        int count = 0;
        for (int k : reference.spread(MEAN_WINDOWS)) {
            float[] own = model.read(band, reference.regions().get(k)).toArray();
            float[] other = reference.windows().get(k).toArray();
            for (int i = 0; i < own.length; i++) {
                if (isOrdinary(own[i] / ownMedian) && isOrdinary(other[i] / reference.median())) {
                    sum += FastMath.log(own[i] / ownMedian) - FastMath.log(other[i] / reference.median());
                    count++;
                }
            }
        }
        return count < FEWEST_SHARED_PIXELS ? ownMedian : (float) (ownMedian * StrictMath.exp(sum / count));
    }

    private static boolean isOrdinary(float relativeIntensity) {
        return relativeIntensity > 1e-4f && relativeIntensity < 1e4f;
    }

    /** Real dates share some of their speckle, so the mean's looks are measured; their sum is only a limit. */
    private static SuperImageFilter meanFilter(
            Values values, List<? extends IntensitySource> bands, List<Date> dates, SceneSample reference) {
        List<Plane> windows = new ArrayList<>();
        for (int k : reference.spread(MEAN_WINDOWS)) {
            Region region = reference.regions().get(k);
            windows.add(SuperImage.of(bands, dates, region).mean());
        }
        double sum = dates.stream().mapToDouble(date -> date.speckle().looks()).sum();
        double independent = Math.min(sum, Parameter.LOOKS.max());
        Speckle measured =
                SpeckleEstimator.estimate(windows).map(Estimate::speckle).orElse(new Speckle(independent, 0, 0));
        Speckle speckle =
                new Speckle(Math.min(measured.looks(), independent), measured.correlationX(), measured.correlationY());
        return SuperImageFilter.of(values, dates.size(), speckle, sum / dates.size());
    }
}
