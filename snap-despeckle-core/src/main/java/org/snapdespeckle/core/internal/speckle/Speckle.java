package org.snapdespeckle.core.internal.speckle;

import java.io.Serializable;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.internal.raster.Blur;

/**
 * Fully developed speckle: intensity is reflectivity times a Gamma(L, 1/L) variable.
 *
 * <p>Pixels {@code dx, dy} apart correlate by {@code correlationX^(dx^2) correlationY^(dy^2)}, the shape of a Gaussian
 * point response, and follow Kibble's bivariate gamma distribution, which gives the correlation of logarithms and of
 * amplitudes.
 *
 * @param grain what was measured beyond that shape; the formulas here leave it out
 */
public record Speckle(double looks, double correlationX, double correlationY, Grain grain) implements Serializable {
    private static final int SERIES_TERMS = 400;
    private static final int REACH = 8;

    public Speckle(double looks, double correlationX, double correlationY) {
        this(looks, correlationX, correlationY, Grain.GAUSSIAN);
    }

    /**
     * Inverts {@link #amplitudeVariation}, which falls with the looks, within their range. Speckle has
     * at least one look; a greater variation is texture.
     */
    public static double looksOf(double amplitudeVariation) {
        double low = 1;
        double high = Parameter.LOOKS.max();
        for (int step = 0; step < 30; step++) {
            double middle = Math.sqrt(low * high);
            if (new Speckle(middle, 0, 0).amplitudeVariation() > amplitudeVariation) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public Speckle withLooks(double other) {
        return new Speckle(other, correlationX, correlationY, grain);
    }

    /** The speckle half way to another. */
    public Speckle mean(Speckle other) {
        return new Speckle(
                Math.sqrt(looks * other.looks),
                (correlationX + other.correlationX) / 2,
                (correlationY + other.correlationY) / 2,
                grain.mean(other.grain));
    }

    /** This speckle with its mean correlation along both axes. */
    public Speckle isotropic() {
        double correlation = (correlationX + correlationY) / 2;
        return new Speckle(looks, correlation, correlation);
    }

    /** The mean of the logarithm of speckle, which is negative. */
    public double logMean() {
        return Digamma.value(looks) - StrictMath.log(looks);
    }

    public double logVariance() {
        return Trigamma.value(looks);
    }

    /** The mean of the square root of speckle. */
    public double amplitudeMean() {
        return StrictMath.exp(LogGamma.value(looks + 0.5) - LogGamma.value(looks)) / Math.sqrt(looks);
    }

    /** The variance of the square root of speckle over its squared mean. */
    public double amplitudeVariation() {
        double mean = amplitudeMean();
        return 1 / (mean * mean) - 1;
    }

    /** The value that speckle stays below with this probability. */
    public double quantile(double probability) {
        return GammaDistribution.of(looks, 1 / looks).inverseCumulativeProbability(probability);
    }

    /** The probability that speckle stays below a value. */
    public double probabilityBelow(double value) {
        return RegularizedGamma.P.value(looks, looks * value);
    }

    /** The mean of {@code max(0, speckle - cut)}. */
    public double meanAbove(double cut) {
        return RegularizedGamma.Q.value(looks + 1, looks * cut) - cut * (1 - probabilityBelow(cut));
    }

    /** The mean of the square of {@code max(0, speckle - cut)}. */
    public double squareAbove(double cut) {
        double second = (1 + 1 / looks) * RegularizedGamma.Q.value(looks + 2, looks * cut);
        return second - cut * (2 * meanAbove(cut) + cut * (1 - probabilityBelow(cut)));
    }

    /** The correlation of intensity at a lag. */
    public double correlation(int dx, int dy) {
        return StrictMath.pow(correlationX, dx * dx) * StrictMath.pow(correlationY, dy * dy);
    }

    /** The correlation of log intensity at a lag. */
    public double logCorrelation(int dx, int dy) {
        if (dx == 0 && dy == 0) {
            return 1;
        }
        double rho = correlation(dx, dy);
        double term = rho / looks;
        double sum = 0;
        for (int n = 1; n <= SERIES_TERMS && term > 1e-12; n++) {
            sum += term / n;
            term *= rho * n / (looks + n);
        }
        return sum / logVariance();
    }

    /** The correlation of amplitude at a lag. */
    public double amplitudeCorrelation(int dx, int dy) {
        if (dx == 0 && dy == 0) {
            return 1;
        }
        double rho = correlation(dx, dy);
        double term = rho / (4 * looks);
        double sum = 0;
        for (int n = 1; n <= SERIES_TERMS && term > 1e-14; n++) {
            sum += term;
            term *= rho * (n - 0.5) * (n - 0.5) / ((looks + n) * (n + 1));
        }
        return sum / amplitudeVariation();
    }

    /** The variance of speckle after smoothing. */
    public double varianceAfter(Blur blur) {
        double alongX = 0;
        double alongY = 0;
        for (int lag = -2 * blur.radius(); lag <= 2 * blur.radius(); lag++) {
            double overlap = 0;
            for (int d = -blur.radius(); d <= blur.radius(); d++) {
                overlap += blur.weight(d) * blur.weight(d + lag);
            }
            alongX += overlap * correlation(lag, 0);
            alongY += overlap * correlation(0, lag);
        }
        return alongX * alongY / looks;
    }

    /** How many pixels carry one independent sample: the sum of the correlation over all lags, 1 when white. */
    public double correlationArea() {
        double sum = 0;
        for (int dy = -REACH; dy <= REACH; dy++) {
            for (int dx = -REACH; dx <= REACH; dx++) {
                sum += correlation(dx, dy);
            }
        }
        return sum;
    }
}
