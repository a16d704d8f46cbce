package org.snapdespeckle.geotiff;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.io.Digests;

/** Puts georeferencing from other files among a GeoTIFF's tags. Pixel positions count from the image's corner. */
final class Georeferencing {
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINTS = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int KEYS = 34735;
    private static final int DOUBLE_KEYS = 34736;
    private static final int TEXT_KEYS = 34737;
    private static final int RPC = 50844;

    static final List<Integer> TAGS =
            List.of(PIXEL_SCALE, TIE_POINTS, TRANSFORMATION, KEYS, DOUBLE_KEYS, TEXT_KEYS, RPC);

    private static final int MODEL_KEY = 1024;
    private static final int RASTER_KEY = 1025;
    private static final int GEOGRAPHIC_KEY = 2048;
    private static final int PROJECTED_KEY = 3072;
    private static final int CITATION_KEY = 3073;
    private static final int PIXEL_IS_AREA = 1;
    private static final int PIXEL_IS_POINT = 2;
    private static final int GRID_NUMBERS = 6;
    private static final int MATRIX_NUMBERS = 16;

    private final Map<Object, Entry> tags = new LinkedHashMap<>();

    Georeferencing(List<Entry> own) {
        own.forEach(entry -> tags.put(entry.getIdentifier(), entry));
    }

    /** A world file gives x per column, y per column, x per row, y per row, and the first pixel's centre. */
    static double[] gridOfWorldFile(String text) {
        double[] w = Arrays.stream(text.split("\\s+", -1))
                .mapToDouble(word -> Metadata.finite("entry", word))
                .toArray();
        if (w.length != GRID_NUMBERS) {
            throw new DespeckleException("a world file has six numbers, but this has " + w.length);
        }
        return checked(new double[] {w[4] - (w[0] + w[2]) / 2, w[0], w[2], w[5] - (w[1] + w[3]) / 2, w[1], w[3]});
    }

    private static double[] checked(double[] grid) {
        if (grid.length != GRID_NUMBERS || grid[1] * grid[5] == grid[2] * grid[4]) {
            throw new DespeckleException("its numbers " + Arrays.toString(grid) + " describe no grid");
        }
        return grid;
    }

    List<Entry> tags() {
        return List.copyOf(tags.values());
    }

    boolean hasGrid() {
        return tags.containsKey(TRANSFORMATION) || (tags.containsKey(PIXEL_SCALE) && tags.containsKey(TIE_POINTS));
    }

    boolean isLocated() {
        return hasGrid() || tags.containsKey(TIE_POINTS);
    }

    boolean hasCrs() {
        return key(MODEL_KEY).isPresent()
                || key(PROJECTED_KEY).isPresent()
                || key(GEOGRAPHIC_KEY).isPresent();
    }

    /** The grid as {@link #setGrid} takes it; empty if there is none. */
    double[] grid() {
        double[] scale = numbers(PIXEL_SCALE);
        double[] tie = numbers(TIE_POINTS);
        double[] m = numbers(TRANSFORMATION);
        double[] g;
        if (scale.length >= 2 && tie.length >= GRID_NUMBERS && scale[0] != 0 && scale[1] != 0) {
            g = new double[] {tie[3] - tie[0] * scale[0], scale[0], 0, tie[4] + tie[1] * scale[1], 0, -scale[1]};
        } else if (m.length == MATRIX_NUMBERS && m[0] * m[5] != m[1] * m[4]) {
            g = new double[] {m[3], m[0], m[1], m[7], m[4], m[5]};
        } else {
            return new double[0];
        }
        g[0] -= origin() * (g[1] + g[2]);
        g[3] -= origin() * (g[4] + g[5]);
        return g;
    }

    /** A digest of the control points and RPCs; empty if there are none. */
    String controlPoints() {
        return tags.containsKey(TIE_POINTS) || tags.containsKey(RPC)
                ? Digests.of(Arrays.toString(numbers(TIE_POINTS)) + Arrays.toString(numbers(RPC)))
                : "";
    }

    /** Equal for files in one coordinate system: its code, or else a digest of its definition. */
    String crs() {
        int code = key(PROJECTED_KEY)
                .orElse(key(MODEL_KEY).orElse(0) == 2 ? key(GEOGRAPHIC_KEY).orElse(0) : 0);
        if (code > 0 && code < Crs.USER_DEFINED) {
            return "EPSG:" + code;
        }
        return !hasCrs()
                ? ""
                : Digests.of(Arrays.deepToString(Stream.of(KEYS, DOUBLE_KEYS, TEXT_KEYS)
                        .flatMap(tag -> Stream.ofNullable(tags.get(tag)))
                        .map(Entry::getValue)
                        .toArray()));
    }

    private double[] numbers(int tag) {
        Entry entry = tags.get(tag);
        return entry != null && entry.getValue() instanceof double[] numbers ? numbers : new double[0];
    }

    /** In GDAL's order: x of the corner, x per column, x per row, and the same for y. */
    void setGrid(double[] grid) {
        double[] g = checked(grid);
        double x = g[0] + origin() * (g[1] + g[2]);
        double y = g[3] + origin() * (g[4] + g[5]);
        List.of(PIXEL_SCALE, TIE_POINTS, TRANSFORMATION).forEach(tags::remove);
        if (g[2] == 0 && g[4] == 0 && g[1] > 0 && g[5] < 0) {
            put(PIXEL_SCALE, g[1], -g[5], 0);
            put(TIE_POINTS, 0, 0, 0, x, y, 0);
        } else {
            put(TRANSFORMATION, g[1], g[2], 0, x, g[4], g[5], 0, y, 0, 0, 0, 0, 0, 0, 0, 1);
        }
    }

    /** Each is a column, a row, x, y and z. */
    void setControlPoints(List<double[]> points) {
        List.of(PIXEL_SCALE, TRANSFORMATION).forEach(tags::remove);
        put(
                TIE_POINTS,
                points.stream()
                        .flatMapToDouble(p -> DoubleStream.of(p[0] - origin(), p[1] - origin(), 0, p[2], p[3], p[4]))
                        .toArray());
    }

    void setCrs(Crs crs) {
        int raster = key(RASTER_KEY).orElse(PIXEL_IS_AREA);
        List.of(DOUBLE_KEYS, TEXT_KEYS).forEach(tags::remove);
        int model = crs.geographic() ? 2 : 1;
        int[] last = {crs.geographic() ? GEOGRAPHIC_KEY : PROJECTED_KEY, 0, 1, crs.code()};
        if (crs.code() == Crs.USER_DEFINED) {
            // GDAL and ArcGIS read well-known text from here.
            String citation = "ESRI PE String = " + crs.text() + "|";
            tags.put(TEXT_KEYS, new TIFFEntry(TEXT_KEYS, TIFF.TYPE_ASCII, citation));
            model = Crs.USER_DEFINED;
            last = new int[] {CITATION_KEY, TEXT_KEYS, citation.length(), 0};
        }
        int[] keys = {1, 1, 0, 3, MODEL_KEY, 0, 1, model, RASTER_KEY, 0, 1, raster, last[0], last[1], last[2], last[3]};
        tags.put(KEYS, new TIFFEntry(KEYS, TIFF.TYPE_SHORT, keys));
    }

    /** Forgets the coordinate system, but not where in a pixel its position lies. */
    void removeCrs() {
        int raster = key(RASTER_KEY).orElse(PIXEL_IS_AREA);
        List.of(KEYS, DOUBLE_KEYS, TEXT_KEYS).forEach(tags::remove);
        if (raster == PIXEL_IS_POINT) {
            tags.put(KEYS, new TIFFEntry(KEYS, TIFF.TYPE_SHORT, new int[] {1, 1, 0, 1, RASTER_KEY, 0, 1, raster}));
        }
    }

    void setRpc(double[] coefficients) {
        put(RPC, coefficients);
    }

    /** Where in the first pixel the file's own positions begin. */
    private double origin() {
        return key(RASTER_KEY).orElse(PIXEL_IS_AREA) == PIXEL_IS_POINT ? 0.5 : 0;
    }

    private OptionalInt key(int id) {
        Entry directory = tags.get(KEYS);
        if (directory != null && directory.getValue() instanceof int[] keys) {
            for (int k = 4; k + 3 < keys.length; k += 4) {
                if (keys[k] == id) {
                    return OptionalInt.of(keys[k + 3]);
                }
            }
        }
        return OptionalInt.empty();
    }

    private void put(int tag, double... values) {
        tags.put(tag, new TIFFEntry(tag, TIFF.TYPE_DOUBLE, values));
    }
}
