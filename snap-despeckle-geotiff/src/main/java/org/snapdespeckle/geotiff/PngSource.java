package org.snapdespeckle.geotiff;

import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.io.ByteSink;
import org.snapdespeckle.io.ByteSource;
import org.snapdespeckle.io.Failures;

/** A PNG picture as a TIFF in memory, with one band of amplitude. Clean test pictures come in this form. */
public final class PngSource implements ByteSource {
    private static final int MAX_SIDE = 8192;

    private final String name;
    private final byte[] tiff;
    private final boolean colours;

    public PngSource(Path file) {
        name = file.toString();
        BufferedImage picture = read(file);
        Region bounds = new Region(0, 0, picture.getWidth(), picture.getHeight());
        TiffWriter writer = new TiffWriter(bounds, Metadata.of(List.of(BandMetadata.of("", "amplitude", List.of()))));
        byte[] bytes = new byte[Math.toIntExact(writer.fileSize())];
        ByteSink sink = (position, part) -> part.get(bytes, (int) position, part.remaining());
        sink.write(0, writer.header());
        writer.write(sink, 0, bounds, greys(picture));
        tiff = bytes;
        colours = picture.getColorModel().getNumColorComponents() > 1
                && IntStream.range(0, bounds.area())
                        .map(k -> picture.getRGB(k % bounds.width(), k / bounds.width()))
                        .anyMatch(rgb -> ((rgb >> 8) & 0xFFFF) != (rgb & 0xFFFF));
    }

    /** Whether any pixel was not grey. */
    boolean hadColours() {
        return colours;
    }

    private static BufferedImage read(Path file) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream stream = new FileImageInputStream(file.toFile())) {
            reader.setInput(stream);
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MAX_SIDE) {
                throw new DespeckleException(file + ": a PNG may be " + MAX_SIDE + " pixels a side; use GeoTIFF");
            }
            return reader.read(0);
        } catch (IOException e) {
            throw Failures.reading(file, e);
        } finally {
            reader.dispose();
        }
    }

    /** Grey samples as they are stored, without the gamma that Java would apply; colours by their mean. */
    private static float[] greys(BufferedImage picture) {
        int width = picture.getWidth();
        float[] greys = new float[width * picture.getHeight()];
        if (picture.getColorModel().getNumColorComponents() == 1) {
            return picture.getRaster().getSamples(0, 0, width, picture.getHeight(), 0, greys);
        }
        for (int k = 0; k < greys.length; k++) {
            int rgb = picture.getRGB(k % width, k / width);
            greys[k] = (((rgb >> 16) & 255) + ((rgb >> 8) & 255) + (rgb & 255)) / 3f;
        }
        return greys;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long length() {
        return tiff.length;
    }

    @Override
    public void readFully(long position, byte[] buffer, int offset, int length) throws EOFException {
        if (position + length > tiff.length) {
            throw new EOFException();
        }
        System.arraycopy(tiff, (int) position, buffer, offset, length);
    }

    @Override
    public void close() {
        // Nothing is open.
    }
}
