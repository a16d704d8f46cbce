package org.snapdespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.geotiff.TiffFixture;
import org.snapdespeckle.geotiff.TiffReader;
import org.snapdespeckle.io.ByteSource;
import org.snapdespeckle.scene.Provenance;

/** Files that are filtered together get the pixels of one file that holds them all. */
class TogetherTest {
    private static final String HYP3 = "S1A_IW_202101%02dT054356_DVP_RTC30_G_gpuned_AB%<02d_%s.tif";
    private static final List<String> SERIES = List.of("--method", "time-series", "--set", "preset=fast");
    private static final Region SMALL = new Region(0, 0, 48, 40);
    private static final TiffFixture.Samples SPECKLE = TiffFixture.speckle(1);

    @TempDir
    Path folder;

    private Path in;
    private Path out;

    @BeforeEach
    void nameFolders() {
        in = folder.resolve("in");
        out = folder.resolve("out");
    }

    /** The ground is the same in every image, and the speckle another. */
    private static double ground(int image, int x, int y) {
        return (x / 11 % 2 == y / 13 % 2 ? 0.03 : 0.2) * SPECKLE.at(image, 0, x, y);
    }

    private static TiffFixture at(Region place) {
        return new TiffFixture(place.width(), place.height()).onMap(32631, 30, place.x(), place.y());
    }

    private String write(String name, int image, Region place) throws IOException {
        at(place).write(in.resolve(name), (b, p, x, y) -> ground(image + b, x + place.x(), y + place.y()));
        return name;
    }

    private String date(int day, int image) throws IOException {
        return write(HYP3.formatted(day, "VV"), image, SMALL);
    }

    private Run batch(Object... words) {
        return Run.of("batch", in, "--output-dir", out, "--together", List.of(Run.words(words)));
    }

    private Path filteredStack(TiffFixture stack, TiffFixture.Samples samples, Object... words) throws IOException {
        Path filtered = folder.resolve("filtered.tif");
        Run.succeed("filter", stack.write(folder.resolve("stack.tif"), samples), filtered, List.of(Run.words(words)));
        return filtered;
    }

    @ParameterizedTest
    @CsvSource({"none, 100", "zstd, 512"})
    void datesOfDifferentExtentsGetThePixelsOfTheirStack(String compression, int tileSize) throws IOException {
        List<Region> places = List.of(new Region(7, 0, 540, 36), new Region(0, 5, 530, 35), new Region(40, 2, 520, 30));
        for (int k = 0; k < 3; k++) {
            write(HYP3.formatted(1 + 12 * k, "VV"), k, places.get(k));
        }

        Run run = batch(SERIES, "--compress", compression, "--tile-size", tileSize);

        assertThat(run.out()).startsWith("group 1: VV, 3 dates from 2021-01-01 to 2021-01-25, at 05:43 UTC");
        Path stack = filteredStack(
                new TiffFixture(560, 40).names("Gamma0_a", "Gamma0_b", "Gamma0_c"),
                (b, p, x, y) -> places.get(b).contains(new Region(x, y, 1, 1)) ? ground(b, x, y) : Double.NaN,
                SERIES);
        try (TiffReader wanted = TiffReader.open(ByteSource.open(stack), folder)) {
            for (int k = 0; k < 3; k++) {
                String name = HYP3.formatted(1 + 12 * k, "VV");
                assertThat(Run.pixels(out.resolve(name), 0)).isEqualTo(wanted.read(k, 0, places.get(k)));
                assertThat(Run.metadata(out.resolve(name)).keptTags())
                        .isEqualTo(Run.metadata(in.resolve(name)).keptTags());
            }
        }
    }

    @Test
    void vvIsFilteredWithVh() throws IOException {
        String vv = write(HYP3.formatted(1, "VV"), 0, SMALL);
        String vh = write(HYP3.formatted(1, "VH"), 1, SMALL);
        String lone = write(HYP3.formatted(13, "VV"), 2, SMALL);

        assertThat(batch("--method", "learned").err()).contains("3 filtered, 0 kept, 0 failed");

        Path stack = filteredStack(
                at(SMALL).names("Gamma0_VV", "Gamma0_VH"), (b, p, x, y) -> ground(b, x, y), "--method", "learned");
        assertThat(Run.pixels(out.resolve(vv), 0)).isEqualTo(Run.pixels(stack, 0));
        assertThat(Run.pixels(out.resolve(vh), 0)).isEqualTo(Run.pixels(stack, 1));
        assertThat(Provenance.find(Run.metadata(out.resolve(vh)).items(), "TOGETHER"))
                .isEqualTo(vv + ", " + vh);
        assertThat(Provenance.find(Run.metadata(out.resolve(lone)).items(), "TOGETHER"))
                .isEmpty();
    }

    @Test
    void aFileForEachDateMayHoldBothPolarisationsAndAnAngle() throws IOException {
        at(SMALL).names("VV", "VH", "angle").write(in.resolve("20210101.tif"), (b, p, x, y) -> ground(b, x, y));
        at(SMALL).names("VH", "VV").write(in.resolve("20210113.tif"), (b, p, x, y) -> ground(3 + b, x, y));

        assertThat(batch(SERIES, "--unit", "intensity").status()).isZero();

        Path stack = filteredStack(
                at(SMALL).names("VV_1", "VH_1", "angle", "VH_2", "VV_2"),
                (b, p, x, y) -> ground(b, x, y),
                SERIES,
                "--unit",
                "intensity");
        for (int k = 0; k < 5; k++) {
            assertThat(Run.pixels(out.resolve(k < 3 ? "20210101.tif" : "20210113.tif"), k % 3))
                    .isEqualTo(Run.pixels(stack, k));
        }
    }

    @Test
    void theElementsOfAMatrixAreFilteredAsOne() throws IOException {
        String[] names = {"C11", "C12_real", "C12_imag", "C22"};
        TiffFixture.Samples matrix = (b, p, x, y) -> b % 3 == 0
                ? ground(b, x, y)
                : 0.4 * Math.sin(b * x + y * y) * Math.sqrt(ground(0, x, y) * ground(3, x, y));
        for (int k = 0; k < 4; k++) {
            int band = k;
            at(SMALL).write(in.resolve(names[k] + ".tif"), (b, p, x, y) -> matrix.at(band, p, x, y));
        }

        assertThat(batch("--method", "polarimetric").out()).startsWith("group 1: the matrix C2");

        Path stack = filteredStack(at(SMALL).names(names), matrix, "--method", "polarimetric");
        for (int k = 0; k < 4; k++) {
            assertThat(Run.pixels(out.resolve(names[k] + ".tif"), 0)).isEqualTo(Run.pixels(stack, k));
        }
        Files.delete(in.resolve("C12_imag.tif"));
        batch("--method", "polarimetric").assertRefused(3, "lacks C12_imag", "3 failed");
    }

    @Test
    void aRerunNoticesAChangedAnAddedAndARemovedMember() throws IOException {
        String first = date(1, 0);
        date(13, 1);
        batch(SERIES);
        float[] pixels = Run.pixels(out.resolve(first), 0);
        assertThat(batch(SERIES).err()).contains("0 filtered, 2 kept");

        Files.delete(out.resolve(first));
        assertThat(batch(SERIES).err()).contains("1 filtered, 1 kept");
        assertThat(Run.pixels(out.resolve(first), 0)).isEqualTo(pixels);

        date(13, 2);
        assertThat(batch(SERIES).err()).contains("2 filtered, 0 kept");
        String added = date(25, 1);
        assertThat(batch(SERIES).err()).contains("3 filtered, 0 kept");
        Files.delete(in.resolve(added));
        assertThat(batch(SERIES).err()).contains("2 filtered, 0 kept");
        assertThat(out.toFile().list()).hasSize(3);
    }

    @Test
    void aDryRunListsTheGroupsAndWritesNothing() throws IOException {
        String first = date(1, 0);
        date(13, 1);
        write(HYP3.formatted(1, "ls_map"), 0, SMALL);

        Run run = batch(SERIES, "--dry-run");

        assertThat(run.out()).contains("group 1: VV, 2 dates", "planned   " + in.resolve(first), "skipped");
        assertThat(run.err()).contains("2 planned, 0 kept, 0 failed, 1 skipped");
        assertThat(out).doesNotExist();
    }

    @Test
    void aBadOrMisfittingDateStopsNoOther() throws IOException {
        date(1, 0);
        date(7, 1);
        at(SMALL).write(in.resolve(HYP3.formatted(9, "VV")), (b, p, x, y) -> Double.NaN);
        Files.writeString(in.resolve(HYP3.formatted(13, "VV")), "not an image");
        at(SMALL).onMap(32631, 30, 0.5, 0).write(in.resolve(HYP3.formatted(19, "VV")), SPECKLE);

        batch(SERIES).assertRefused(3, "not a TIFF", "shifted by 0.50 of a pixel", "3 filtered, 0 kept, 2 failed");
    }

    @Test
    void aDateThatTheMethodRefusesIsNamed() throws IOException {
        date(1, 0);
        Path bad = at(SMALL).write(in.resolve(HYP3.formatted(13, "VV")), (b, p, x, y) -> ground(1, x, y) - 5);

        batch(SERIES, "--unit", "intensity").assertRefused(3, "its group failed: " + bad, "negative", "2 failed");
        assertThat(out.toFile().list()).isEmpty();
    }

    @Test
    void theFlagIsSuggestedWhereItIsMissingAndExplainedWhereItIsIdle() throws IOException {
        date(1, 0);

        Run.of("batch", in, "--output-dir", out, SERIES).assertRefused(3, "add --together");
        assertThat(batch(Run.QUICK).err()).contains("--together changes nothing", "1 filtered");
    }
}
