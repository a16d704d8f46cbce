package org.snapdespeckle.geotiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.io.ByteSource;

class MasksTest {
    private static final Region EDGE = new Region(8, 5, 4, 1);
    private static final float NAN = Float.NaN;
    private static final TiffFixture.Samples SEVEN_AND_ALPHA = (b, p, x, y) -> b == 0 ? 7 : x < 10 ? 0 : 255;

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void nameFile() {
        file = folder.resolve("a.tif");
    }

    private TiffReader open() {
        return TiffReader.open(ByteSource.open(file), folder);
    }

    private float[] edge(int band) {
        try (TiffReader reader = open()) {
            return reader.values(band, 0).read(EDGE);
        }
    }

    private static TiffFixture withAlpha(int format, int bits) {
        TiffFixture fixture = new TiffFixture(40, 30).type(format, bits).tag(338, TIFF.TYPE_SHORT, 2);
        fixture.bands = 2;
        return fixture;
    }

    @Test
    void anAlphaBandMasksTheOthersAndIsNoBackscatter() throws IOException {
        withAlpha(1, 16).write(file, SEVEN_AND_ALPHA);

        assertThat(edge(0)).isEqualTo(new float[] {NAN, NAN, 7, 7});
        assertThat(edge(1)).containsExactly(0, 0, 255, 255);
        try (TiffReader reader = open()) {
            assertThat(reader.facts().get(1).samples()).isEqualTo(BandFacts.Samples.CODES);
            assertThat(reader.metadata().noData().orElseThrow()).isNaN();
        }
    }

    @Test
    void maskedPixelsGetADeclaredNoDataValueUnscaled() throws IOException {
        withAlpha(1, 8).noData("1").role(0, "scale", "2").write(file, SEVEN_AND_ALPHA);

        assertThat(edge(0)).containsExactly(1, 1, 14, 14);
    }

    @Test
    void floatsAreAlphaOnlyInAMap() throws IOException {
        withAlpha(3, 32).write(file, SEVEN_AND_ALPHA);
        assertThat(edge(0)).containsOnly(7);

        Files.writeString(folder.resolve("a.tfw"), "10 0 0 -10 5 5");
        assertThat(edge(0)).isEqualTo(new float[] {NAN, NAN, 7, 7});
    }

    @Test
    void aMarkIsNotBelievedAgainstANameOrAnImage() throws IOException {
        withAlpha(1, 16).names("VV", "VH").write(file, SEVEN_AND_ALPHA);
        assertThat(edge(0)).containsOnly(7);

        TiffFixture.Samples speckle = TiffFixture.speckle(1);
        withAlpha(1, 16).write(file, (b, p, x, y) -> b == 0 ? 7 : x < 10 ? 0 : 900 * speckle.at(b, p, x, y));
        assertThat(edge(0)).containsOnly(7);
    }

    @Test
    void aMaskOfBitsInsideTheFile() throws IOException {
        JdkTiffs.write(
                file,
                "Deflate",
                JdkTiffs.picture(43, 30, BufferedImage.TYPE_USHORT_GRAY, SEVEN_AND_ALPHA),
                JdkTiffs.picture(43, 30, BufferedImage.TYPE_BYTE_BINARY, (b, p, x, y) -> x < 11 ? 0 : 1));

        assertThat(edge(0)).isEqualTo(new float[] {NAN, NAN, NAN, 7});
    }

    @Test
    void aMaskBesideTheFileServesAllBandsOrEach() throws IOException {
        new TiffFixture(40, 30).names("VV", "VH").write(file, (b, p, x, y) -> 7);
        TiffFixture mask = new TiffFixture(40, 30).type(1, 8);
        TiffFixture.Samples valid = (b, p, x, y) -> x < 9 + b ? 0 : 255;

        mask.write(folder.resolve("a.tif.msk"), valid);
        assertThat(edge(1)).isEqualTo(new float[] {NAN, 7, 7, 7});
        mask.bands = 2;
        mask.write(folder.resolve("a.tif.msk"), valid);
        assertThat(edge(1)).isEqualTo(new float[] {NAN, NAN, 7, 7});
        new TiffFixture(20, 30).type(1, 8).write(folder.resolve("a.tif.msk"), valid);
        assertThatThrownBy(this::open).hasMessageContainingAll("a.tif.msk", "does not fit");
    }

    private void maskFile(int planes, String... flags) throws IOException {
        TiffFixture mask = new TiffFixture(40, 30).type(1, 8);
        mask.bands = planes;
        for (int k = 0; k < flags.length; k++) {
            if (!flags[k].isEmpty()) {
                mask.item("name=\"INTERNAL_MASK_FLAGS_" + (k + 1) + "\"", flags[k]);
            }
        }
        mask.write(folder.resolve("a.tif.msk"), (b, p, x, y) -> x < 9 + b ? 0 : 255);
    }

    @Test
    void aMaskFileCoversTheBandsThatItsFlagsName() throws IOException {
        new TiffFixture(40, 30).names("HH", "HV", "VV").write(file, (b, p, x, y) -> 7);

        maskFile(3, "", "0");
        assertThat(edge(0)).containsOnly(7);
        assertThat(edge(1)).isEqualTo(new float[] {NAN, NAN, 7, 7});
        assertThat(edge(2)).containsOnly(7);
        maskFile(3, "2", "2", "0");
        assertThat(edge(1)).isEqualTo(new float[] {NAN, 7, 7, 7});
        assertThat(edge(2)).isEqualTo(new float[] {NAN, NAN, NAN, 7});
        maskFile(1, "2");
        assertThat(edge(0)).isEqualTo(new float[] {NAN, 7, 7, 7});
        assertThat(edge(1)).containsOnly(7);
        maskFile(1, "0", "0");
        assertThatThrownBy(this::open).hasMessageContaining("does not fit");
    }

    private void withNoDataValues(String values) throws IOException {
        new TiffFixture(40, 30)
                .names("VV", "VH")
                .item("name=\"NODATA_VALUES\"", values)
                .write(file, (b, p, x, y) -> b == 0 ? (x < 10 ? 0 : 7) : (x % 2 == 1 ? 1 : 7));
    }

    @Test
    void noDataValuesMaskAPixelWhereAllBandsHoldThem() throws IOException {
        withNoDataValues("0 1");
        assertThat(edge(0)).isEqualTo(new float[] {0, NAN, 7, 7});
        assertThat(edge(1)).isEqualTo(new float[] {7, NAN, 7, 1});
        try (TiffReader reader = open()) {
            assertThat(reader.metadata().items()).isEmpty();
        }
        try (ByteSource source = ByteSource.open(file);
                Masks masks =
                        Masks.open(source, TiffHeader.read(source), folder).orElseThrow()) {
            assertThat(masks.read(1, EDGE)).containsExactly(255, 0, 255, 255);
        }

        maskFile(2, "0");
        assertThat(edge(0)).isEqualTo(new float[] {NAN, 0, 7, 7});
        assertThat(edge(1)).isEqualTo(new float[] {7, NAN, 7, 1});
    }

    @Test
    void noDataValuesOfAnotherCountAreIgnoredWithAWarning() throws IOException {
        withNoDataValues("0");

        assertThat(edge(0)).containsExactly(0, 0, 7, 7);
        try (TiffReader reader = open()) {
            assertThat(reader.notices()).singleElement().asString().contains("NODATA_VALUES is ignored");
        }
    }
}
