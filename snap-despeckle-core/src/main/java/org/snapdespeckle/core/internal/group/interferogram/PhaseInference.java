package org.snapdespeckle.core.internal.group.interferogram;

import java.io.Serializable;
import java.util.List;
import org.snapdespeckle.core.internal.network.Network;
import org.snapdespeckle.core.internal.raster.Blur;
import org.snapdespeckle.core.internal.raster.FastMath;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.internal.raster.Pointwise;
import org.snapdespeckle.core.internal.raster.Rows;
import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * The network for interferograms with the steps before and after it, as in {@code training/phase_network.py}.
 *
 * <p>The network sees the phasor with the {@link Fringes} taken out, and how sure and how steep those are. It answers
 * with the coherence, with a phasor of its own, and with the weights of two more: the input's, through which steady
 * scatterers pass, and the local mean's, which replaces fringes that are not there.
 *
 * @param speckle as the network is told it
 */
record PhaseInference(Speckle speckle) implements Serializable {
    /** SNAP takes a coherence of 0 for no-data, and a complex coherence of 0 has no phase. */
    static final float LEAST_COHERENCE = 0.005f;

    /** The complex coherence. */
    ComplexPlane apply(Patch patch) {
        Fringes fringes = Fringes.of(patch, speckle);
        ComplexPlane rest = patch.phasor().timesConjugate(fringes.guess());
        ComplexPlane mean = fringes.mean().timesConjugate(fringes.guess());
        List<Plane> planes = features(fringes, rest, mean);
        float[] told = {
            (float) (StrictMath.log(speckle.looks()) / 2 - 1),
            (float) (2 / speckle.looks() - 1),
            (float) (2 * speckle.correlationX() - 1),
            (float) (2 * speckle.correlationY() - 1)
        };
        Network.of("interferogram").apply(planes, told, 0);
        for (int y = 0; y < rest.height(); y++) {
            float[] real = planes.get(0).row(y);
            float[] imaginary = planes.get(1).row(y);
            float[] ofInput = planes.get(2).row(y);
            float[] ofMean = planes.get(3).row(y);
            blend(real, 1, ofInput, rest.real().row(y), ofMean, mean.real().row(y));
            blend(
                    imaginary,
                    0,
                    ofInput,
                    rest.imaginary().row(y),
                    ofMean,
                    mean.imaginary().row(y));
        }
        ComplexPlane phase = settled(new ComplexPlane(planes.get(0), planes.get(1)).times(fringes.guess()));
        for (int y = 0; y < phase.height(); y++) {
            scaleToCoherence(
                    phase.real().row(y), phase.imaginary().row(y), planes.get(4).row(y));
        }
        return phase;
    }

    /** A short phasor is an unsure one, and its neighbours then decide. That leaves a third fewer residues. */
    private static ComplexPlane settled(ComplexPlane phase) {
        Plane length = phase.magnitude();
        return phase.map(part -> part.times(length).plus(0.3f, Blur.box(1).apply(part)));
    }

    private static List<Plane> features(Fringes fringes, ComplexPlane rest, ComplexPlane mean) {
        Plane brightness = fringes.brightness().blank();
        Plane weights = brightness.blank();
        Plane misfit = brightness.blank();
        Plane evidence = brightness.blank();
        for (int y = 0; y < brightness.height(); y++) {
            Pointwise.clamp(fringes.brightness().row(y), -6, 6, brightness.row(y));
            Rows.scale(0.25f, brightness.row(y), weights.row(y));
            Pointwise.exp(weights.row(y), 1, 2, 0);
            logarithm(rest.real().row(y), -1, 1.005f, misfit.row(y));
            logarithm(fringes.evidence().row(y), 1, 0.02f, evidence.row(y));
        }
        return List.of(
                brightness,
                rest.real().times(weights),
                rest.imaginary().times(weights),
                misfit,
                evidence,
                steps(fringes.guess(), 1, 0),
                steps(fringes.guess(), 0, 1),
                mean.real().plus(1, mean.real()),
                mean.imaginary().plus(1, mean.imaginary()));
    }

    private static void logarithm(float[] row, float sign, float offset, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = 0.7f * FastMath.log(offset + sign * row[x]);
        }
    }

    /** The sine of the change of phase to the next pixel. */
    private static Plane steps(ComplexPlane phasor, int dx, int dy) {
        return phasor.map(part -> part.window(dx, dy, part.width(), part.height()))
                .timesConjugate(phasor)
                .imaginary();
    }

    private static void blend(float[] own, float plain, float[] ofInput, float[] input, float[] ofMean, float[] mean) {
        for (int x = 0; x < own.length; x++) {
            own[x] += plain + ofInput[x] * input[x] + 4 * ofMean[x] * mean[x];
        }
    }

    private static void scaleToCoherence(float[] real, float[] imaginary, float[] odds) {
        for (int x = 0; x < real.length; x++) {
            // The phasor is 0 only where nothing was measured.
            float i = real[x] + 1e-12f;
            float q = imaginary[x];
            float coherence = Math.max(LEAST_COHERENCE, 1 / (1 + FastMath.exp(-odds[x])));
            float scale = coherence / (float) Math.sqrt(i * i + q * q + 1e-30f);
            real[x] = scale * i;
            imaginary[x] = scale * q;
        }
    }
}
