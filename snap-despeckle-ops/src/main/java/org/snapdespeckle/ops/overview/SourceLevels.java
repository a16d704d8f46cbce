package org.snapdespeckle.ops.overview;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.util.Arrays;
import java.util.List;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.internal.OperatorProductReader;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.bands.Interferogram;
import org.snapdespeckle.ops.input.BandValues;
import org.snapdespeckle.ops.input.SourceBand;
import org.snapdespeckle.ops.tiles.KeptTiles;

/** Reduced images of an input band, as intensity, made from the pyramid that SNAP keeps for its source. */
public final class SourceLevels {
    /** So many levels finer is the source read: 4 x 4 samples make a pixel, which is about as smooth as a result. */
    private static final int FINER = 2;

    private SourceLevels() {}

    /** The band at most {@code side} pixels wide and high. It reads only the coarsest level, as an image view does. */
    public static IntensitySource thumbnail(Product product, SourceBand band, int side) {
        IntensitySource coarsest = sampled(product, band, coarsestLevel(product, band));
        return new Averaged(coarsest, (Math.max(coarsest.width(), coarsest.height()) + side - 1) / side);
    }

    /** Whether the band's levels cost no more than reading a file, or have been computed for an image view. */
    public static boolean areAtHand(Product product, SourceBand band) {
        return parts(product, band).stream().allMatch(Band::isStxSet)
                || (product.getFileLocation() != null
                        && !(product.getProductReader() instanceof OperatorProductReader));
    }

    /** The band with its speckle averaged away, at a level of a pyramid whose every level halves the size. */
    public static IntensitySource smooth(Product product, SourceBand band, int level) {
        int finer = Math.max(0, Math.min(level - FINER, coarsestLevel(product, band)));
        return new Averaged(sampled(product, band, finer), 1 << (level - finer));
    }

    /** A rough coherence at such a level: the magnitude of the mean of i and q, over the mean of their magnitude. */
    public static IntensitySource coherence(Product product, List<SourceBand> parts, SourceBand magnitude, int level) {
        IntensitySource lengths = smooth(product, magnitude, level);
        return lengths.withPixels(region -> {
            float[] length = lengths.read(region);
            float[] mean = Interferogram.magnitude(
                    smooth(product, parts.get(0), level).read(region),
                    smooth(product, parts.get(1), level).read(region));
            for (int k = 0; k < mean.length; k++) {
                mean[k] = Float.isFinite(length[k]) && Float.isFinite(mean[k])
                        ? Math.min(1, mean[k] / length[k])
                        : Encoding.NO_DATA;
            }
            return mean;
        });
    }

    private static int coarsestLevel(Product product, SourceBand band) {
        return parts(product, band).stream()
                .mapToInt(part -> part.getSourceImage().getModel().getLevelCount() - 1)
                .min()
                .orElseThrow();
    }

    private static List<Band> parts(Product product, SourceBand band) {
        return band.output().sources().stream()
                .map(source -> OverviewBands.shown(product.getBand(source.name())))
                .toList();
    }

    /** What {@link SourceBand#read} gives, for a level. Readers round a level's size either way; this rounds up. */
    private static IntensitySource sampled(Product product, SourceBand band, int level) {
        if (level == 0) {
            return band;
        }
        List<Band> parts = parts(product, band);
        List<IntensitySource> values = parts.stream()
                .<IntensitySource>map(part -> new BandValues(part, level, KeptTiles.none()))
                .toList();
        Region stored = values.get(0).bounds();
        return new Averaged(band, 1 << level).withPixels(region -> {
            float[] intensity = new float[region.area()];
            Arrays.fill(intensity, Encoding.NO_DATA);
            Region inside = region.intersection(stored);
            if (inside.area() > 0) {
                float[] decoded = band.decode(values, inside);
                for (int k = 0; k < parts.size(); k++) {
                    mask(parts.get(k), band.output().sources().get(k).validExpression(), level, inside, decoded);
                }
                for (int y = 0; y < inside.height(); y++) {
                    System.arraycopy(decoded, y * inside.width(), intensity, y * region.width(), inside.width());
                }
            }
            return intensity;
        });
    }

    private static void mask(Band band, String expression, int level, Region region, float[] intensity) {
        if (expression.isEmpty()) {
            return;
        }
        Raster valid = band.getProduct()
                .getMaskImage(expression, band)
                .getImage(level)
                .getData(new Rectangle(region.x(), region.y(), region.width(), region.height()));
        for (int k = 0; k < intensity.length; k++) {
            if (valid.getSample(region.x() + k % region.width(), region.y() + k / region.width(), 0) == 0) {
                intensity[k] = Encoding.NO_DATA;
            }
        }
    }
}
