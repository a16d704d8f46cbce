package org.snapdespeckle.geotiff;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.io.ByteSource;
import org.snapdespeckle.io.Failures;

/**
 * GDAL's masks of a file's bands. Zero is missing.
 *
 * <p>A band has the mask inside the file, or else the one that a .msk file gives it. A band with neither is missing
 * where all bands hold their {@code NODATA_VALUES}.
 */
public final class Masks implements Closeable {
    private static final String FLAGS = "INTERNAL_MASK_FLAGS_";

    /** The flag of a band that takes the mask file's first band, and not the one of its own number. */
    private static final int PER_DATASET = 2;

    private static final int NONE = -1;
    private static final float VALID = 255;

    private final TiffImage picture;
    private final boolean ownsPicture;
    private final List<Double> noDataValues;
    private final @Nullable Stored stored;

    /**
     * A mask image.
     *
     * @param planes for each band of the picture, the band of this image that masks it, or {@link #NONE}
     */
    private record Stored(
            TiffImage image, List<Integer> planes, @Nullable ByteSource ownFile) {
        static Stored of(ByteSource source, Tags tags, TiffLayout masked, Path scratchFolder, boolean own)
                throws IOException {
            TiffLayout layout = TiffLayout.of(tags, source.length());
            List<Item> flags = !own
                    ? List.of()
                    : Metadata.of(tags, layout.bands()).items().stream()
                            .filter(item -> item.name().startsWith(FLAGS))
                            .toList();
            List<Integer> planes = IntStream.range(0, masked.bands())
                    .mapToObj(band -> plane(band, flags, layout.bands()))
                    .toList();
            if (layout.width() != masked.width()
                    || layout.height() != masked.height()
                    || Collections.max(planes) >= layout.bands()) {
                throw new DespeckleException("a mask of " + layout.width() + " x " + layout.height() + " x "
                        + layout.bands() + " does not fit the image; remove it");
            }
            return new Stored(new TiffImage(source, layout, scratchFolder, 0), planes, own ? source : null);
        }

        /** A mask that names no band was not made by GDAL, and can only be meant for all. */
        private static int plane(int band, List<Item> flags, int planes) {
            if (flags.isEmpty()) {
                return planes == 1 ? 0 : band;
            }
            String stated = Item.find(flags, FLAGS + (band + 1));
            if (stated.isEmpty()) {
                return NONE;
            }
            return ((int) Metadata.finite("mask flag", stated) & PER_DATASET) == 0 ? band : 0;
        }
    }

    private Masks(ByteSource tiff, TiffHeader header, Path scratchFolder, TiffImage picture, boolean ownsPicture)
            throws IOException {
        this.picture = picture;
        this.ownsPicture = ownsPicture;
        noDataValues = header.noDataValues();
        Optional<Tags> inside = header.tags().mask();
        stored = inside.isPresent()
                ? Stored.of(tiff, inside.get(), header.layout(), scratchFolder, false)
                : Sidecars.openMask(tiff)
                        .map(file -> Failures.opening(
                                file, () -> Stored.of(file, Tags.read(file), header.layout(), scratchFolder, true)))
                        .orElse(null);
    }

    /** Empty if the file has none. The source stays open. */
    public static Optional<Masks> open(ByteSource tiff, TiffHeader header, Path scratchFolder) throws IOException {
        if (!header.hasMaskImage()) {
            return Optional.empty();
        }
        TiffImage picture = new TiffImage(tiff, header.layout(), scratchFolder, header.absent());
        return Optional.of(new Masks(tiff, header, scratchFolder, picture, true));
    }

    /** The same, for a caller that has the picture open, and keeps it so. */
    static Optional<Masks> of(ByteSource tiff, TiffHeader header, Path scratchFolder, TiffImage picture)
            throws IOException {
        return header.hasMaskImage()
                ? Optional.of(new Masks(tiff, header, scratchFolder, picture, false))
                : Optional.empty();
    }

    public float[] read(int band, Region region) {
        return stored == null || stored.planes.get(band) == NONE
                ? ofNoDataValues(region)
                : stored.image.read(stored.planes.get(band), 0, region);
    }

    /** As everywhere, a complex pixel holds a no-data value only if both its parts do. */
    private float[] ofNoDataValues(Region region) {
        float[] mask = new float[region.area()];
        int missing = noDataValues.isEmpty() ? 0 : mask.length;
        Arrays.fill(mask, missing, mask.length, VALID);
        int parts = picture.layout().complex() ? 2 : 1;
        for (int plane = 0; plane < noDataValues.size() * parts && missing > 0; plane++) {
            float[] samples = picture.read(plane / parts, plane % parts, region);
            float value = noDataValues.get(plane / parts).floatValue();
            picture.layout().type().spellOut(samples, value);
            for (int k = 0; k < mask.length; k++) {
                if (mask[k] == 0 && samples[k] != value) {
                    mask[k] = VALID;
                    missing--;
                }
            }
        }
        return mask;
    }

    /** Whether all bands have one mask. */
    public boolean isShared() {
        return stored == null || stored.planes.stream().distinct().count() == 1;
    }

    long scratchBytes() {
        return stored == null ? 0 : stored.image.layout().scratchBytes();
    }

    @Override
    public void close() throws IOException {
        TiffImage own = ownsPicture ? picture : null;
        ByteSource file = stored == null ? null : stored.ownFile;
        try (own;
                file) {
            if (stored != null) {
                stored.image.close();
            }
        }
    }
}
