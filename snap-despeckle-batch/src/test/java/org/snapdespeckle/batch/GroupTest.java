package org.snapdespeckle.batch;

import static org.assertj.core.api.Assertions.assertThat;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.geotiff.Packing;
import org.snapdespeckle.geotiff.TiffFixture;
import org.snapdespeckle.geotiff.TiffReader;
import org.snapdespeckle.io.ByteSource;

/** Which files are pooled, and what is said of those that are not. */
class GroupTest {
    private static final String HYP3 = "S1%s_IW_%s_DV%s_RTC30_G_gpuned_%s_VV.tif";
    private static final String OPERA = "OPERA_L2_RTC-S1_T069-%s-IW3_%sZ_%sT140222Z_S1B_30_v1.0_VV.tif";

    @TempDir
    Path folder;

    private final List<Member> files = new ArrayList<>();
    private final List<String> said = new ArrayList<>();
    private Recipe recipe = new Recipe(Settings.of(Method.TIME_SERIES), Unit.INTENSITY, Packing.NONE);

    private void add(String name, TiffFixture fixture) throws IOException {
        Path file = fixture.write(folder.resolve("a.tif"), (b, p, x, y) -> 1);
        try (TiffReader reader = TiffReader.open(ByteSource.open(file), folder)) {
            files.add(Member.of(name, reader, recipe));
        }
    }

    private void add(String... names) throws IOException {
        for (String name : names) {
            add(name, at(0, 0));
        }
    }

    private static TiffFixture at(double column, double row) {
        return new TiffFixture(20, 20).onMap(32631, 30, column, row);
    }

    /** Each group as the places of its members in the order of adding. */
    private List<String> groups() {
        Group.Remarks remarks = new Group.Remarks() {
            @Override
            public void warn(Member file, String sentence) {
                said.add("warned " + files.indexOf(file) + ": " + sentence);
            }

            @Override
            public void refuse(Member file, String reason) {
                said.add("refused " + files.indexOf(file) + ": " + reason);
            }
        };
        return Group.allIn(files, recipe, remarks).stream()
                .map(group -> group.members().stream()
                        .map(member -> String.valueOf(files.indexOf(member)))
                        .collect(Collectors.joining()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "S1A_IW_20210101T054356_DVP_RTC30_G_gpuned_FDEA_VV, S1B_IW_20210107T054315_DVR_RTC30_G_gpuned_0A1B_VV",
        "S1A_IW_20210101T235950_DVP_RTC30_G_gpuned_FDEA_VV, S1A_IW_20210114T000010_SVP_RTC30_G_gpuned_ABCD_VV",
        "S1A__IW___A_20200103T170700_VV_gamma0-rtc, S1B__IW___A_20200109T170622_VV_gamma0-rtc",
        "s1a-iw-nrb-20200103t170705-030639-0382d5-32tps-vv-g-lin,"
                + " s1b-iw-nrb-20200109t170622-019743-02554a-32tps-vv-g-lin",
        "N00E100_19_sl_HH_F02DAR, N00E100_2020_sl_HH_F02DAR",
        "ALOS2337193650-200820_WBDR2.2GUD_HH_SLP, ALOS2339263650-200903_WBDR2.2GUD_HH_SLP",
        "AP_12976_FBD_F0690_RT1_HH, AP_13647_FBS_F0690_RT1_HH",
        "Sigma0_VV_mst_28Dec2020, Sigma0_VV_slv1_09Jan2021",
        "s1_rtc_0101B0_N13E025_2018_01_04_VV, s1_rtc_0223AF_N13E025_2018_01_22_VV",
        "2021-01-01/vv, 2021-01-13/vv",
        "S1A_IW_GRDH_1SDV_20210101T054356_20210101T054421_035939_04359C_BEEF_Cal_TC,"
                + " S1B_IW_GRDH_1SDV_20210107T054315_20210107T054340_025043_02FB12_01C2_Cal_TC"
    })
    void datesOfOnePlaceAndViewArePooledInTheirOrder(String earlier, String later) throws IOException {
        add(later + ".tif", earlier + ".tif");

        assertThat(groups()).containsExactly("10");
        assertThat(said).noneMatch(line -> line.startsWith("refused"));
    }

    @ParameterizedTest
    @CsvSource({
        "a_20210101T054356_VV, a_20210106T055210_VV, 05:43 and at 05:52",
        "a_20210101T054356_VV, a_20210113_VV, only one of them has a time",
        "S1A__IW___A_20200103T170700_VV, S1A__IW___D_20200109T170700_VV, ascending and descending",
        "asc/a_20210101_VV, desc/a_20210102_VV, ascending and descending",
        "a_T037_20210101_VV, a_T110_20210106_VV, tracks differ (37 and 110)",
        "N00E100_19_sl_HH_F02DAR, N00E100_20_sl_HH_F02DDR, ascending and descending",
        "ALOS2337193650-200820_WBDR2.2GUD_HH, ALOS2339263650-200903_WBDL2.2GUD_HH, right and left",
        "AP_12976_FBD_F0690_RT1_HH, AP_13224_FBD_F0690_RT1_HH, tracks differ",
        "s1_rtc_0101B0_N13E025_2018_01_04_VV, s1_rtc_0223AF_N13E025_2018_01_09_VV, 5 days apart",
        "a_20210101_VV, a_20210113_VH, polarisations differ (VV and VH)",
        "a_20210101_VV_sigma0, a_20210113_VV_gamma0, names differ in 'sigma0'",
        "a_20210101_IW1_VV, a_20210113_IW2_VV, names differ in 'iw1'",
        "a_20210101_VV, a_20210113_VV_filtered, names differ in 'filtered'",
        "x/a_20210101_VV, y/a_20210101_VV, both are of 2021-01-01",
        "a_VV, a_20211345_VV, has no date"
    })
    void othersAreRefusedWithTheCause(String one, String other, String cause) throws IOException {
        add(one + ".tif", other + ".tif");

        assertThat(groups()).isEmpty();
        assertThat(said).hasSize(2).allMatch(line -> line.startsWith("refused"));
        assertThat(said.get(0)).contains(cause);
    }

    @Test
    void burstsAreKeptApartAndAReprocessedDateCountsOnce() throws IOException {
        add(
                OPERA.formatted(147170, "20210205T163901", 20230101),
                OPERA.formatted(147171, "20210205T163904", 20230101),
                OPERA.formatted(147171, "20210217T163904", 20230101),
                OPERA.formatted(147170, "20210217T163901", 20230101),
                OPERA.formatted(147170, "20210217T163901", 20240505));

        assertThat(groups()).containsExactly("03", "12");
        assertThat(said).singleElement().asString().contains("refused 4", "both are of 2021-02-17");
    }

    @Test
    void framesAlongATrackAreDifferentPlaces() throws IOException {
        add(HYP3.formatted("A", "20210101T054356", "P", "0001"), at(0, 0));
        add(HYP3.formatted("A", "20210101T054421", "P", "0002"), at(-3, 16));
        add(HYP3.formatted("A", "20210113T054421", "P", "0003"), at(-2, 17));
        add(HYP3.formatted("A", "20210113T054356", "P", "0004"), at(1, -1));

        assertThat(groups()).containsExactly("03", "12");
        assertThat(said).isEmpty();
    }

    @Test
    void twoSeriesOnShiftedGridsGetAWarningOnlyIfTheyShareTheirGround() throws IOException {
        for (double column : new double[] {0, 1.5, 100.25}) {
            add(column + "/a_20210101T054356.tif", at(column, 0));
            add(column + "/a_20210113T054356.tif", at(column, 0));
        }

        assertThat(groups()).containsExactly("01", "23", "45");
        assertThat(said).hasSize(2).allMatch(line -> line.matches("warned [02]: .*shifted by 0.50.*"));
    }

    @Test
    void metadataTellTheDirection() throws IOException {
        String snaps = "<Dimap_Document><MDATTR name='PASS'>DESCENDING</MDATTR></Dimap_Document>";
        add("a_20210101.tif", at(0, 0).item("name='ORBIT_PASS_DIRECTION'", "ascending"));
        add("a_20210102.tif", at(0, 0).tag(65000, TIFF.TYPE_ASCII, snaps));
        add("a_20210113.tif", at(0, 0).item("name='orbitProperties_pass'", "ASCENDING"));
        add("a_20210114.tif", at(0, 0).item("name='ORBIT_PASS_DIRECTION'", "Descending"));

        assertThat(groups()).containsExactly("02", "13");
        assertThat(said).isEmpty();
    }

    @Test
    void aSeriesWhoseViewIsUnknownGetsAWarning() throws IOException {
        add("a_20210101.tif", "a_20210113.tif");

        assertThat(groups()).containsExactly("01");
        assertThat(said).singleElement().asString().contains("warned 0", "Nothing tells the track");
    }

    @ParameterizedTest
    @CsvSource({
        "32632, 30, 0, EPSG:32632 and EPSG:32631",
        "32631, 10, 0, pixel sizes differ (10.0 x 10.0 and 30.0 x 30.0)",
        "32631, 30, 2.25, shifted by 0.25 of a pixel",
        "32631, 30, 15, less than half of their ground",
        "0, 0, 0, only one of them has a map grid"
    })
    void aDateOnAnotherGridIsLeftOut(int crs, double pixel, double column, String cause) throws IOException {
        add("a_20210101T054356.tif", "a_20210113T054356.tif");
        TiffFixture other = new TiffFixture(20, 20);
        add("a_20210125T054356.tif", crs == 0 ? other : other.onMap(crs, pixel, column, 0));

        assertThat(groups()).containsExactly("01");
        assertThat(said.get(said.size() - 1)).contains("refused 2", "a_20210101T054356.tif", cause);
    }

    @Test
    void aGridOfPixelCentresFitsOneOfCorners() throws IOException {
        add("a_20210101T054356.tif");
        int[] centres = {1, 1, 0, 3, 1024, 0, 1, 1, 1025, 0, 1, 2, 3072, 0, 1, 32631};
        add("a_20210113T054356.tif", at(3.5, -1.5).tag(34735, TIFF.TYPE_SHORT, centres));

        assertThat(groups()).containsExactly("01");
        assertThat(files.get(0).grid().placeOf(files.get(1).grid())).isEqualTo(new Region(3, -2, 20, 20));
    }

    @Test
    void withoutAMapOnlyEqualNamesSizesAndControlPointsArePooled() throws IOException {
        add("a_tile1_20210101T054356.tif", new TiffFixture(20, 20));
        add("a_tile2_20210113T054356.tif", new TiffFixture(20, 20));
        add("a_tile1_20210125T054356.tif", new TiffFixture(20, 20));
        add("a_tile1_20210206T054356.tif", new TiffFixture(21, 20));
        for (int k = 1; k <= 2; k++) {
            double[] point = {0, 0, 0, k, 0, 0};
            add("b_2021010" + k + "T054356.tif", new TiffFixture(20, 20).tag(33922, TIFF.TYPE_DOUBLE, point));
        }

        assertThat(groups()).containsExactly("02");
        assertThat(String.join("\n", said)).contains("refused 1", "sizes differ", "control points differ");
    }

    @Test
    void polarisationsArePairedWithinAnImage() throws IOException {
        recipe = new Recipe(Settings.of(Method.LEARNED), Unit.INTENSITY, Packing.NONE);
        String safe = "s1a-iw-grd-%s-20210101t054356-20210101t054421-035939-04359c-00%d.tiff";
        add("x/VH.tif", "y/VV.tif", "x/VV.tif", "HV/a_20210101_HV.tif", "HH/a_20210101_HH.tif");
        add(safe.formatted("vv", 1), safe.formatted("vh", 2), "a_20210113_HV.tif");
        add("y/VH.tif", at(0.5, 0));

        assertThat(groups()).containsExactly("20", "43", "56");
        assertThat(said).singleElement().asString().contains("warned 1", "y/VH.tif", "shifted by 0.50");
    }
}
