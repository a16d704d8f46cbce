package org.snapdespeckle.ops.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.internal.bands.BandRole;
import org.snapdespeckle.geotiff.BandMetadata;
import org.snapdespeckle.geotiff.Metadata;
import org.snapdespeckle.geotiff.TiffWriter;
import org.snapdespeckle.io.OutputFile;
import org.snapdespeckle.ops.selection.Products;

class PlainTiffTest {
    private static final Region BOUNDS = new Region(0, 0, 4, 1);
    private static final IntensitySource STORED = IntensitySource.of(4, 1, new float[] {2, 4, 6, 8});

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTwoBands() {
        file = write("a.tif", 2, new float[4]);
    }

    private Path write(String name, int bands, float[] first) {
        TiffWriter writer =
                new TiffWriter(BOUNDS, Metadata.of(Collections.nCopies(bands, BandMetadata.of("", "", List.of()))));
        try (OutputFile out = OutputFile.create(folder.resolve(name), true)) {
            out.reserve(writer.fileSize());
            out.write(0, writer.header());
            writer.write(out, 0, BOUNDS, first);
            out.commit();
        }
        return folder.resolve(name);
    }

    private PlainTiff described(String first, String second) throws IOException {
        Files.writeString(
                Path.of(file + ".aux.xml"),
                "<PAMDataset><GeoTransform>5,1,0,5,0,-1</GeoTransform><PAMRasterBand band='1'>" + first
                        + "</PAMRasterBand><PAMRasterBand band='2'>" + second + "</PAMRasterBand></PAMDataset>");
        return PlainTiff.of(file).orElseThrow();
    }

    private static BandRole role(PlainTiff tiff, String name, String label) {
        BandFacts snaps = Products.band(name, label).facts();
        return BandRole.of(tiff.complete(tiff.place(name).orElseThrow(), snaps));
    }

    @Test
    void theFileNamesWhatSnapOnlyCountsButTheUsersLabelStands() throws IOException {
        PlainTiff tiff =
                described("<Description>VV</Description><UnitType>dB</UnitType>", "<Description>VV/VH</Description>");

        assertThat(role(tiff, "band_1", "")).isEqualTo(BandRole.DB);
        assertThat(role(tiff, "band_1", "intensity")).isEqualTo(BandRole.INTENSITY);
        assertThat(role(tiff, "band_2", "")).isEqualTo(BandRole.OTHER);
        assertThat(tiff.place("renamed")).isEmpty();
    }

    @Test
    void theScaleIsAppliedOnceAndTheMaskOnlyToTheWholeFile() throws IOException {
        write("a.tif.msk", 1, new float[] {255, 0, 255, 255});
        PlainTiff tiff = described("<Scale>0.5</Scale>", "");
        IntensitySource part = IntensitySource.of(2, 1, new float[] {6, 8});

        assertThat(tiff.values(0, STORED, false, -1, name -> null).read(BOUNDS)).containsExactly(1, -1, 3, 4);
        assertThat(tiff.values(0, STORED, true, -1, name -> null).read(BOUNDS)).containsExactly(2, -1, 6, 8);
        assertThat(tiff.losesMask(part.bounds())).isTrue();
        assertThat(tiff.values(0, part, false, -1, name -> null).read(part.bounds()))
                .containsExactly(3, 4);
    }

    @Test
    void alphaMasksTheOtherBandsUnlessItIsAnImage() throws IOException {
        String mark = "<ColorInterp>Alpha</ColorInterp>";
        IntensitySource alpha = IntensitySource.of(4, 1, new float[] {0, 255, 255, 255});
        IntensitySource image = IntensitySource.of(4, 1, new float[] {1, 2, 5, 9});

        assertThat(described("", mark)
                        .values(0, STORED, false, -1, name -> alpha)
                        .read(BOUNDS))
                .containsExactly(-1, 4, 6, 8);
        assertThatThrownBy(() -> described("", mark)
                        .values(0, STORED, false, -1, name -> image)
                        .read(BOUNDS))
                .hasMessageContainingAll("band_2", "-colorinterp_2 undefined");
    }

    @Test
    void theMaskIsFoundWhenSnapNamesTheBandsByTheirDescription() throws IOException {
        write("a.tif.msk", 1, new float[] {255, 0, 255, 255});
        PlainTiff tiff = described("<Description>Gamma0 VV</Description>", "<Description>VH</Description>");

        assertThat(tiff.place("VH")).hasValue(1);
        assertThat(tiff.values(tiff.place("Gamma0_VV").orElseThrow(), STORED, false, -1, name -> null)
                        .read(BOUNDS))
                .containsExactly(2, -1, 6, 8);
    }
}
