package org.snapdespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapdespeckle.geotiff.TiffFixture;

/** Folders and pictures as they are delivered. */
class ArchivesTest {
    private static final String PYROSAR = "in/S1A__IW___A_20200103T170700_";
    private static final TiffFixture.Samples SPECKLE = TiffFixture.speckle(1);
    private static final TiffFixture.Samples CODES = (b, p, x, y) -> (x / 9 + y / 7) % 3;

    @TempDir
    Path folder;

    private Path write(String name, TiffFixture fixture, TiffFixture.Samples samples) throws IOException {
        return fixture.write(folder.resolve(name), samples);
    }

    private static TiffFixture floats() {
        return new TiffFixture(160, 64);
    }

    private Run batch(Object... words) {
        return Run.succeed(
                "batch", folder.resolve("in"), "--output-dir", folder.resolve("out"), Run.QUICK, List.of(words));
    }

    private String filter(Path input) {
        return Run.succeed("filter", input, folder.resolve("out.tif"), "--overwrite", Run.QUICK)
                .err();
    }

    @Test
    void aLayoverMaskAndAnglesBesideTheBackscatterAreLeftAlone() throws IOException {
        Path backscatter = write(PYROSAR + "VV_gamma0-rtc.tif", floats(), SPECKLE);
        write(PYROSAR + "layoverShadowMask.tif", floats().type(1, 8), CODES);
        write(PYROSAR + "localIncidenceAngle.tif", floats(), (b, p, x, y) -> 35 * SPECKLE.at(b, p, x, y));

        Run run = batch();

        assertThat(run.err()).contains("holds a mask", "holds angles", "1 filtered, 0 kept, 0 failed, 2 skipped");
        assertThat(run.out().lines())
                .filteredOn(line -> line.startsWith("skipped"))
                .hasSize(2);
        assertThat(folder.resolve("out").toFile().list())
                .containsExactly(backscatter.getFileName().toString());
    }

    @Test
    void layersWithOtherNamesAreKnownByTheirValuesOrLabels() throws IOException {
        write("in/a.tif", floats().type(1, 16), (b, p, x, y) -> 300 * SPECKLE.at(b, p, x, y));
        write("in/b.tif", floats().type(1, 8), CODES);
        write("in/c.tif", floats().type(2, 16), (b, p, x, y) -> 700 + 80 * Math.sin(x / 30.0) + y);
        write("in/d.tif", floats().names("coherence"), SPECKLE);

        assertThat(batch().err()).contains("few codes", "no speckle", "no band is labelled", "1 filtered", "3 skipped");
        assertThat(batch("--unit", "amplitude").err()).contains("2 filtered", "2 skipped");
    }

    @Test
    void allLayersFiltersThemAndALaterRunPointsToWhatIsLeft() throws IOException {
        write(PYROSAR + "layoverShadowMask.tif", floats().type(1, 8), CODES);

        assertThat(batch("--all-layers").out()).startsWith("filtered");
        assertThat(batch().err()).contains("an earlier batch filtered it", "1 skipped");
    }

    @Test
    void decibelsStretchedToBytesGetAWarningUntilTheStretchIsDeclared() throws IOException {
        TiffFixture.Samples power = (b, p, x, y) -> (x < 70 ? 0.005 : 0.1) * SPECKLE.at(b, p, x, y);
        TiffFixture.Samples stretched =
                (b, p, x, y) -> Math.max(1, Math.rint((10 * Math.log10(power.at(b, p, x, y)) + 35) / 0.157));
        TiffFixture.Samples amplitude = (b, p, x, y) -> Math.rint(300 * Math.sqrt(power.at(b, p, x, y)));
        TiffFixture declared = floats().type(1, 8).role(0, "scale", "0.157").role(0, "offset", "-35");

        assertThat(filter(write("a.tif", floats().type(1, 8), stretched))).contains("decibels stretched for display");
        assertThat(filter(write("a.tif", declared, stretched)))
                .contains("unit db")
                .doesNotContain("stretch");
        assertThat(filter(write("a.tif", floats().type(1, 8), amplitude))).doesNotContain("stretch");
    }

    @Test
    void aPictureThatLosesItsColoursGetsAWarning() throws IOException {
        BufferedImage picture = new BufferedImage(32, 32, BufferedImage.TYPE_INT_RGB);
        Path png = folder.resolve("a.png");
        ImageIO.write(picture, "png", png.toFile());
        assertThat(filter(png)).doesNotContain("colours");

        picture.setRGB(31, 31, 0x808081);
        ImageIO.write(picture, "png", png.toFile());
        assertThat(filter(png)).contains("made grey");

        Path indexed = folder.resolve("a.tif");
        ImageIO.write(new BufferedImage(32, 32, BufferedImage.TYPE_BYTE_INDEXED), "tiff", indexed.toFile());
        assertThat(filter(indexed)).contains("table of colours");
    }
}
