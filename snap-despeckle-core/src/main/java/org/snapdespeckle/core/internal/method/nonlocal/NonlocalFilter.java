package org.snapdespeckle.core.internal.method.nonlocal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.FastMath;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Rows;
import org.snapdespeckle.core.internal.speckle.Speckle;
import org.snapdespeckle.core.internal.stage.RadiometricCorrection;

/**
 * Collaborative filtering of similar patches, after BM3D, for correlated speckle.
 *
 * <p>The first pass thresholds log intensity and gives an estimate x. Each later pass is a Wiener filter of
 * {@code x + I / exp(x) - 1}, the Fisher scoring step of the gamma likelihood: its noise has less variance than the
 * logarithm's, no dark tail, and no bias that depends on the looks.
 *
 * @param ordinary the ratios I / exp(x) that speckle explains. Beyond them the step continues as a logarithm, so that
 *     a target or a shadow that x missed is reached but not overshot.
 * @param logGain the correction that makes pure speckle keep its mean
 */
record NonlocalFilter(List<Stage> stages, float logMean, Range ordinary, float cloudVariance, float logGain)
        implements BlockFilter {
    /** A little of the data in the guide breaks ties between the equally smooth patches of a pilot. */
    private static final float DATA_IN_GUIDE = 0.1f;

    /** The variance of leftover clouds, as a share of speckle's power at zero frequency. */
    private static final double CLOUDS = 0.009;

    /** In standard deviations of log speckle. */
    private static final float DARK_MARGIN = 0.6f;

    record Stage(Pass pass, PatchNoise noise) implements Serializable {}

    record Range(float low, float high) implements Serializable {}

    static NonlocalFilter of(Preset preset, double strength, Speckle speckle, double logGain) {
        List<Stage> stages = new ArrayList<>();
        for (Pass pass : preset.passes()) {
            double factor = pass.noiseFactor() * strength * strength;
            PatchNoise noise = stages.isEmpty()
                    ? PatchNoise.of(
                            pass.transform(),
                            speckle.logVariance(),
                            factor,
                            lag -> speckle.logCorrelation(lag, 0),
                            lag -> speckle.logCorrelation(0, lag))
                    : PatchNoise.of(
                            pass.transform(),
                            pass.relaxation() * pass.relaxation() / speckle.looks(),
                            factor,
                            lag -> speckle.correlation(lag, 0),
                            lag -> speckle.correlation(0, lag));
            stages.add(new Stage(pass, noise));
        }
        return new NonlocalFilter(
                List.copyOf(stages),
                (float) speckle.logMean(),
                new Range((float) speckle.quantile(1e-4), (float) speckle.quantile(1 - 2e-4)),
                (float) (CLOUDS * strength * strength * speckle.correlationArea() / speckle.looks()),
                (float) logGain);
    }

    @Override
    public int halo() {
        return stages.stream()
                        .mapToInt(stage -> stage.pass.search().margin())
                        .max()
                        .orElseThrow()
                + 2;
    }

    /** Neighbouring blocks choose slightly different groups, which no affordable halo would prevent. */
    @Override
    public int overlap() {
        return 8;
    }

    @Override
    public RadiometricCorrection restoration() {
        return new RadiometricCorrection(4, 2);
    }

    @Override
    public Plane apply(Plane intensity, Plane certainty) {
        Stage first = stages.get(0);
        Plane log = DarkTail.cut(intensity.log(-logMean), DARK_MARGIN * (float) Math.sqrt(first.noise.variance()));
        Plane estimate = new Collaboration(first.pass, first.noise, log.width())
                .threshold(log, Blur.box(2).apply(log));
        Plane data = log.blank();
        Plane guide = log.blank();
        for (Stage stage : stages.subList(1, stages.size())) {
            for (int y = 0; y < log.height(); y++) {
                linearise(intensity.row(y), estimate.row(y), stage.pass.relaxation(), data.row(y));
                Rows.mix(estimate.row(y), log.row(y), DATA_IN_GUIDE, guide.row(y));
            }
            Plane refined = new Collaboration(stage.pass, stage.noise, log.width()).wiener(data, guide, estimate);
            for (int y = 0; y < log.height(); y++) {
                Rows.mix(refined.row(y), estimate.row(y), stage.pass.memory(), estimate.row(y));
            }
        }
        Flattening.apply(estimate, cloudVariance);
        return estimate.exp(logGain);
    }

    private void linearise(float[] intensity, float[] estimate, float relaxation, float[] out) {
        float low = ordinary.low;
        float high = ordinary.high;
        for (int x = 0; x < out.length; x++) {
            float ratio = intensity[x] * FastMath.exp(-estimate[x]);
            if (ratio > high) {
                ratio = high + FastMath.log(ratio / high);
            } else if (ratio < low) {
                ratio = low + FastMath.log(ratio / low);
            }
            out[x] = estimate[x] + relaxation * (ratio - 1);
        }
    }
}
