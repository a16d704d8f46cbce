package org.snapdespeckle.geotiff;

import java.util.Locale;
import java.util.Optional;
import org.snapdespeckle.core.Region;

/** Where a file's pixels lie on the ground, as far as is needed to lay files on each other. */
public final class PixelGrid {
    /** In pixels, anywhere in the file. Rounded coordinates stay far below it, and a filter cannot see it. */
    private static final double TOLERANCE = 0.05;

    private final Region bounds;
    private final String crs;

    /** In GDAL's order; empty for a file without a map grid. */
    private final double[] transform;

    private final String controlPoints;

    public PixelGrid(Region bounds, Metadata metadata) {
        Georeferencing place = new Georeferencing(metadata.keptTags());
        this.bounds = bounds;
        crs = place.crs();
        transform = place.grid();
        controlPoints = place.controlPoints();
    }

    public boolean isLocated() {
        return transform.length > 0 || !controlPoints.isEmpty();
    }

    /** Why another file's pixels do not coincide with these, as a clause; empty if they do. Extents may differ. */
    public Optional<String> misfit(PixelGrid other) {
        if (isLocated() != other.isLocated() || transform.length != other.transform.length) {
            return Optional.of("only one of them has a map grid or control points");
        }
        if (!crs.equals(other.crs)) {
            return Optional.of("their coordinate systems differ"
                    + (crs.startsWith("EPSG") && other.crs.startsWith("EPSG")
                            ? " (" + crs + " and " + other.crs + ")"
                            : ""));
        }
        if (transform.length > 0) {
            return misfitOnMap(other);
        }
        if (!controlPoints.equals(other.controlPoints)) {
            return Optional.of("their control points differ, so they are not co-registered");
        }
        return bounds.equals(other.bounds)
                ? Optional.empty()
                : Optional.of("their sizes differ (" + size() + " and " + other.size()
                        + " pixels), and they have no map grid");
    }

    private Optional<String> misfitOnMap(PixelGrid other) {
        double[] corner = pixelAt(other, 0, 0);
        int reach = Math.max(
                Math.max(bounds.width(), bounds.height()), Math.max(other.bounds.width(), other.bounds.height()));
        double[] right = pixelAt(other, reach, 0);
        double[] below = pixelAt(other, 0, reach);
        double drift = Math.hypot(right[0] - corner[0] - reach, right[1] - corner[1])
                + Math.hypot(below[0] - corner[0], below[1] - corner[1] - reach);
        if (!(drift < TOLERANCE)) {
            return Optional.of(
                    pixel().equals(other.pixel())
                            ? "their grids are turned against each other"
                            : "their pixel sizes differ (" + pixel() + " and " + other.pixel() + ")");
        }
        double shift = Math.max(Math.abs(corner[0] - Math.rint(corner[0])), Math.abs(corner[1] - Math.rint(corner[1])));
        return shift < TOLERANCE
                ? Optional.empty()
                : Optional.of(String.format(Locale.ROOT, "their grids are shifted by %.2f of a pixel", shift));
    }

    /** Another file's extent in this one's pixels, provided that it fits and overlaps. */
    public Region placeOf(PixelGrid other) {
        double[] corner = transform.length > 0 ? pixelAt(other, 0, 0) : new double[2];
        return new Region(
                (int) Math.round(corner[0]), (int) Math.round(corner[1]), other.bounds.width(), other.bounds.height());
    }

    /** The share of the smaller file that both cover. It is 1 where that is not known: they lie on no common map. */
    public double overlap(PixelGrid other) {
        if (transform.length == 0 || other.transform.length == 0 || !crs.equals(other.crs)) {
            return 1;
        }
        double[] corner = pixelAt(other, 0, 0);
        double[] opposite = pixelAt(other, other.bounds.width(), other.bounds.height());
        double shared =
                shared(corner[0], opposite[0], bounds.width()) * shared(corner[1], opposite[1], bounds.height());
        double theirs = Math.abs((opposite[0] - corner[0]) * (opposite[1] - corner[1]));
        return shared / Math.min((double) bounds.width() * bounds.height(), theirs);
    }

    /** The length that a span has in common with the one from 0 to a side. */
    private static double shared(double start, double end, int side) {
        return Math.max(0, Math.min(side, Math.max(start, end)) - Math.max(0, Math.min(start, end)));
    }

    /** The column and the row in this file of a position in another. */
    private double[] pixelAt(PixelGrid other, double column, double row) {
        double[] g = transform;
        double[] o = other.transform;
        double x = o[0] - g[0] + column * o[1] + row * o[2];
        double y = o[3] - g[3] + column * o[4] + row * o[5];
        double determinant = g[1] * g[5] - g[2] * g[4];
        return new double[] {(x * g[5] - y * g[2]) / determinant, (y * g[1] - x * g[4]) / determinant};
    }

    private String pixel() {
        return (float) Math.hypot(transform[1], transform[4]) + " x " + (float) Math.hypot(transform[2], transform[5]);
    }

    private String size() {
        return bounds.width() + " x " + bounds.height();
    }
}
