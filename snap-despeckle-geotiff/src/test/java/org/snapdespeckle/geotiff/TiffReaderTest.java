package org.snapdespeckle.geotiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.io.ByteSource;

class TiffReaderTest {
    @TempDir
    Path folder;

    private TiffReader open(Path file) {
        return TiffReader.open(ByteSource.open(file), folder);
    }

    @ParameterizedTest
    @CsvSource({"1,8", "1,16", "1,32", "1,64", "2,8", "2,16", "2,32", "2,64", "3,32", "3,64", "5,32", "5,64", "6,64"})
    void readsAnyRegionOfAnyLayout(int format, int bits) throws IOException {
        Random random = new Random(format * 100L + bits);
        double range = Math.pow(2, Math.min(40, format >= 5 ? bits / 2 : bits));
        TiffFixture.Samples samples = (band, part, x, y) ->
                Math.floor(range * ((x * 31 + y * 17 + band * 5 + part * 53) % 97 / 97.0 - (format == 1 ? 0 : 0.5)));
        for (int trial = 0; trial < 12; trial++) {
            int width = 1 + random.nextInt(60);
            int height = 1 + random.nextInt(40);
            TiffFixture fixture = new TiffFixture(width, height).type(format, bits);
            fixture.bands = 1 + random.nextInt(3);
            fixture.planar = random.nextBoolean();
            fixture.big = random.nextBoolean();
            fixture.order = random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            fixture.tileWidth = 16 * random.nextInt(3);
            fixture.segmentHeight = fixture.tileWidth > 0 ? 16 : 1 + random.nextInt(50);
            fixture.compression = List.of(1, 8, 50000, 34925).get(trial % 4);
            fixture.predictor = fixture.compression == 1 ? 1 : 1 + trial % (format == 3 ? 3 : 2);
            int x = random.nextInt(width);
            int y = random.nextInt(height);
            Region region = new Region(x, y, 1 + random.nextInt(width - x), 1 + random.nextInt(height - y));
            int band = random.nextInt(fixture.bands);
            int part = format >= 5 ? random.nextInt(2) : 0;
            float[] wanted = new float[region.area()];
            for (int k = 0; k < wanted.length; k++) {
                wanted[k] = (float) samples.at(band, part, x + k % region.width(), y + k / region.width());
            }
            try (TiffReader reader = open(fixture.write(folder.resolve("a.tif"), samples))) {
                assertThat(reader.read(band, part, region))
                        .as("trial %d", trial)
                        .isEqualTo(wanted);
            }
        }
    }

    /** The bytes are those that GDAL 3.6 deflates for 1 + 2i and -3 + 7i with ENDIANNESS=BIG and PREDICTOR=2. */
    @ParameterizedTest
    @CsvSource({
        "5, 32, 000200010005fffc",
        "5, 64, 000000020000000100000005fffffffc",
        "6, 64, 400000003f80000000e0000080c00000"
    })
    void bigEndianComplexSamplesWithAPredictorKeepTheirParts(int format, int bits, String stored) throws IOException {
        byte[] bytes = HexFormat.of().parseHex(stored);
        TiffFixture fixture = new TiffFixture(bytes.length, 1)
                .type(1, 8)
                .tag(256, TIFF.TYPE_LONG, 2)
                .tag(258, TIFF.TYPE_SHORT, bits)
                .tag(317, TIFF.TYPE_SHORT, 2)
                .tag(339, TIFF.TYPE_SHORT, format);
        fixture.order = ByteOrder.BIG_ENDIAN;
        fixture.compression = 8;

        try (TiffReader reader = open(fixture.write(folder.resolve("a.tif"), (b, p, x, y) -> bytes[x]))) {
            assertThat(reader.read(0, 0, reader.bounds())).containsExactly(1, -3);
            assertThat(reader.read(0, 1, reader.bounds())).containsExactly(2, 7);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"LZW", "PackBits", "ZLib", "Deflate"})
    void readsWhatTheJdkCompressed(String compression) throws IOException {
        Random random = new Random(1);
        BufferedImage image = new BufferedImage(3000, 24, BufferedImage.TYPE_USHORT_GRAY);
        // Noise fills LZW's table; the flat rows give its longest strings.
        int[] pixels = IntStream.range(0, 3000 * 24)
                .map(k -> k < 30_000 ? random.nextInt(4096) : 0)
                .toArray();
        image.getRaster().setPixels(0, 0, 3000, 24, pixels);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        options.setCompressionType(compression);
        try (ImageOutputStream out =
                ImageIO.createImageOutputStream(folder.resolve("a.tif").toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), options);
        }
        try (TiffReader reader = open(folder.resolve("a.tif"))) {
            assertThat(reader.read(0, 0, reader.bounds()))
                    .isEqualTo(image.getRaster().getPixels(0, 0, 3000, 24, (float[]) null));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 300})
    void decodesEachStripOnceUnderOverlappingReadsFromManyThreads(int stripHeight) throws IOException {
        TiffFixture fixture = new TiffFixture(3000, 300);
        fixture.compression = 50000;
        fixture.segmentHeight = stripHeight;
        TiffFixture.Samples samples = TiffFixture.speckle(1);
        Counting source =
                new Counting(ByteSource.open(fixture.write(folder.resolve("a.tif"), samples)), new AtomicLong());
        try (TiffReader reader = TiffReader.open(source, folder)) {
            source.bytes.set(0);
            reader.bounds().tiles(200, 100).parallelStream().forEach(tile -> {
                Region halo = tile.grown(60).intersection(reader.bounds());
                assertThat(reader.read(0, 0, halo)[halo.area() - 1])
                        .isEqualTo((float) samples.at(0, 0, halo.endX() - 1, halo.endY() - 1));
            });
            assertThat(source.bytes.get()).isBetween(source.length() / 2, source.length());
        }
        assertThat(folder.toFile().list()).containsExactly("a.tif");
    }

    private record Counting(ByteSource source, AtomicLong bytes) implements ByteSource {
        @Override
        public String name() {
            return source.name();
        }

        @Override
        public long length() {
            return source.length();
        }

        @Override
        public void readFully(long position, byte[] buffer, int offset, int length) throws IOException {
            bytes.addAndGet(length);
            source.readFully(position, buffer, offset, length);
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }

    @Test
    void stripsThatWereLeftOutAreNoData() throws IOException {
        TiffFixture fixture = new TiffFixture(2, 16).noData("-9999");
        fixture.sparseSegment = 1;
        try (TiffReader reader = open(fixture.write(folder.resolve("a.tif"), (band, part, x, y) -> 5))) {
            assertThat(reader.read(0, 0, new Region(0, 7, 2, 2))).containsExactly(5, 5, -9999, -9999);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "256, 1000001, each side must be 1 to 1000000",
        "257, 0, each side",
        "277, 5000, 1 to 4096",
        "259, 6, old-style JPEG is not supported",
        "259, 7, JPEG of 32 bits",
        "258, 12, 12 bits",
        "278, 1, lists 2 of its 16",
        "278, 0, cannot be right"
    })
    void refusesAHeaderThatCannotBeUsed(int tag, int value, String cause) throws IOException {
        Path file = new TiffFixture(16, 16)
                .tag(tag, TIFF.TYPE_LONG, value)
                .write(folder.resolve("a.tif"), (b, p, x, y) -> 1);
        assertThatThrownBy(() -> open(file))
                .isInstanceOf(DespeckleException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 8, 32773, 34925, 50000})
    void damageEndsInARefusalThatNamesTheFile(int compression) throws IOException {
        TiffFixture fixture = new TiffFixture(12, 12).names("VV").noData("0");
        fixture.tag(34735, TIFF.TYPE_SHORT, new int[] {1, 1, 0, 0});
        fixture.compression = compression;
        fixture.big = compression % 2 == 0;
        Path file = fixture.write(folder.resolve("a.tif"), TiffFixture.speckle(2));
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(compression);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            byte[] damaged = Arrays.copyOf(whole, trial % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(Math.min(damaged.length, 600))] = (byte) random.nextInt();
            try (TiffReader reader = open(Files.write(file, damaged))) {
                reader.read(0, 0, reader.bounds().intersection(new Region(0, 0, 12, 12)));
                new TiffWriter(new Region(0, 0, 1, 1), reader.metadata()).fileSize();
            } catch (DespeckleException e) {
                assertThat(e).hasMessageStartingWith(file + ": ");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(15);
    }

    @Test
    void metadataMayNotReferToOtherFiles() throws IOException {
        Path secret = Files.writeString(folder.resolve("other.txt"), "other");
        String xml = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><a><Item name='x'>&e;</Item></a>";
        Path file = new TiffFixture(2, 2)
                .tag(42112, TIFF.TYPE_ASCII, xml)
                .write(folder.resolve("a.tif"), (b, p, x, y) -> 1);
        assertThatThrownBy(() -> open(file)).hasMessageContaining("XML");
    }

    @Test
    void takesBandNamesAndUnitsFromSnapsOwnTag() throws IOException {
        String xml = """
                <Dimap_Document><Spectral_Band_Info><BAND_NAME>Sigma0_VV</BAND_NAME>
                <PHYSICAL_UNIT>intensity</PHYSICAL_UNIT><SCALING_FACTOR>0.5</SCALING_FACTOR>
                <NO_DATA_VALUE_USED>true</NO_DATA_VALUE_USED><NO_DATA_VALUE>0.0</NO_DATA_VALUE>
                </Spectral_Band_Info></Dimap_Document>""";
        Path file = new TiffFixture(2, 2)
                .tag(65000, TIFF.TYPE_ASCII, xml)
                .write(folder.resolve("a.tif"), (b, p, x, y) -> 1);
        try (TiffReader reader = open(file)) {
            assertThat(reader.metadata().bands())
                    .containsExactly(
                            new BandMetadata("Sigma0_VV", "intensity", 0.5, 0, OptionalDouble.empty(), List.of()));
            assertThat(reader.metadata().noData()).hasValue(0);
        }
    }
}
