package org.snapdespeckle.core.internal.analysis;

import org.snapdespeckle.core.internal.speckle.Speckle;

/**
 * Splits a variogram of amplitude into speckle, which rises to a plateau within a few pixels, and texture, which goes
 * on rising: {@code sill * (1 - amplitudeCorrelation(lag)) + slope * lag}, by weighted least squares.
 *
 * @param correlation of the intensity of neighbours
 * @param sill the plateau: the variance of amplitude speckle over its squared mean
 */
record VariogramFit(double correlation, double sill, double slope, double misfit) {
    private static final int CANDIDATES = 190;
    private static final int STEPS = 200;
    private static final double NEGLIGIBLE_CORRELATION = 0.04;

    /** Fits values at lags 1, 2 and so on. The looks only shape the curve and need not be exact. */
    static VariogramFit of(double[] variogram, double looks) {
        VariogramFit white = at(0, variogram, looks);
        VariogramFit best = white;
        for (int k = 1; k <= CANDIDATES; k++) {
            VariogramFit candidate = at(k / (double) STEPS, variogram, looks);
            if (candidate.misfit < best.misfit) {
                best = candidate;
            }
        }
        return best.correlation < NEGLIGIBLE_CORRELATION ? white : best;
    }

    private static VariogramFit at(double correlation, double[] variogram, double looks) {
        Speckle model = new Speckle(looks, correlation, 0);
        // Weighted inner products of the speckle curve s, the texture line t and the data v.
        double ss = 0;
        double st = 0;
        double tt = 0;
        double sv = 0;
        double tv = 0;
        double vv = 0;
        for (int lag = 1; lag <= variogram.length; lag++) {
            double weight = 1.0 / lag;
            double s = 1 - model.amplitudeCorrelation(lag, 0);
            double v = variogram[lag - 1];
            ss += weight * s * s;
            st += weight * s * lag;
            tt += weight * lag * lag;
            sv += weight * s * v;
            tv += weight * lag * v;
            vv += weight * v * v;
        }
        double slope = Math.max(0, (ss * tv - st * sv) / (ss * tt - st * st));
        double sill = (sv - slope * st) / ss;
        return new VariogramFit(correlation, sill, slope, vv - sill * sv - slope * tv);
    }
}
