package org.snapdespeckle.geotiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.io.ByteSource;

class SidecarsTest {
    private static final String WORLD = "10\n0\n0\n-10\n500005.0\n4599995.0\n";

    @TempDir
    Path folder;

    private final TiffFixture fixture = new TiffFixture(4, 4);

    @BeforeEach
    void writeTiff() throws IOException {
        fixture.write(folder.resolve("a.b.tif"), (band, part, x, y) -> 1);
    }

    private void beside(String ending, String text) throws IOException {
        Files.writeString(folder.resolve("a.b" + ending), text);
    }

    private void auxiliary(String xml) throws IOException {
        beside(".tif.aux.xml", "<PAMDataset>" + xml + "</PAMDataset>");
    }

    private TiffHeader header() throws IOException {
        try (ByteSource source = ByteSource.open(folder.resolve("a.b.tif"))) {
            return TiffHeader.read(source);
        }
    }

    private Object tag(int id) throws IOException {
        return header().metadata().keptTags().stream()
                .filter(entry -> entry.getIdentifier().equals(id))
                .map(Entry::getValue)
                .findFirst()
                .orElse("absent");
    }

    @Test
    void auxXmlOverrulesWhatTheTiffSaysOfABand() throws IOException {
        fixture.names("old", "VH").noData("0").item("name='K' sample='0'", "1");
        writeTiff();
        auxiliary("""
                <Metadata><MDI key="ORBIT">7</MDI></Metadata>
                <PAMRasterBand band="1"><Description>VV &amp; co</Description><UnitType>dB</UnitType>
                <Scale>0.01</Scale><Offset>-50</Offset><NoDataValue>-9.999E+03</NoDataValue>
                <Metadata><MDI key="K">2</MDI></Metadata></PAMRasterBand>""");

        Metadata metadata = header().metadata();

        assertThat(metadata.bands())
                .containsExactly(
                        new BandMetadata(
                                "VV & co", "dB", 0.01, -50, OptionalDouble.of(-9999), List.of(Item.of("K", 2))),
                        new BandMetadata("VH", "", 1, 0, OptionalDouble.of(0), List.of()));
        assertThat(metadata.items()).containsExactly(Item.of("ORBIT", 7));
    }

    @ParameterizedTest
    @CsvSource({".tfw,UTF-8", ".TFW,UTF-16", ".tifw,UTF-16LE", ".wld,x-UTF-16LE-BOM"})
    void aWorldFileGivesTheCentreOfTheFirstPixel(String ending, String charset) throws IOException {
        String text = WORLD.replace("\n", " \r\n").replace('.', ',');
        Files.writeString(folder.resolve("a.b" + ending), text, Charset.forName(charset));

        assertThat(tag(33550)).isEqualTo(new double[] {10, 10, 0});
        assertThat(tag(33922)).isEqualTo(new double[] {0, 0, 0, 500_000, 4_600_000, 0});
    }

    @Test
    void aTurnedGridBecomesAMatrix() throws IOException {
        beside(".tfw", "\uFEFF8 2 4 -6 106 198");

        assertThat(tag(34264)).isEqualTo(new double[] {8, 4, 0, 100, 2, -6, 0, 200, 0, 0, 0, 0, 0, 0, 0, 1});
    }

    @Test
    void theTiffOverrulesAWorldFileAndAuxXmlTheTiff() throws IOException {
        fixture.tag(33550, TIFF.TYPE_DOUBLE, new double[] {1, 1, 0})
                .tag(33922, TIFF.TYPE_DOUBLE, new double[6])
                .tag(34735, TIFF.TYPE_SHORT, new int[] {1, 1, 0, 1, 1025, 0, 1, 2});
        writeTiff();
        beside(".tfw", WORLD);
        assertThat(tag(33922)).isEqualTo(new double[6]);

        auxiliary("<GeoTransform> 7, 2, 0, 9, 0, -2</GeoTransform>");
        assertThat(tag(33922)).as("this TIFF ties the centres of pixels").isEqualTo(new double[] {0, 0, 0, 8, 8, 0});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PROJCS["a",GEOGCS["b",AUTHORITY["EPSG","4326"]],AUTHORITY["EPSG","32631"]] | 1 | 3072 | 32631
            GEOGCRS["a",CS[ellipsoidal,2],ID["EPSG",4258]]                             | 2 | 2048 | 4258
            PROJCS["WGS_1984_UTM_Zone_3S",GEOGCS["GCS_WGS_1984"]]                      | 1 | 3072 | 32703
            GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984"]]                                 | 2 | 2048 | 4326
            """)
    void aKnownSystemGetsItsCode(String text, int model, int key, int code) throws IOException {
        beside(".tfw", WORLD);
        beside(".prj", text);

        assertThat(tag(34735)).isEqualTo(new int[] {1, 1, 0, 3, 1024, 0, 1, model, 1025, 0, 1, 1, key, 0, 1, code});
    }

    @Test
    void anotherSystemIsKeptAsTextAndNotTakenForItsParts() throws IOException {
        String text = "PROJCS[\"mine\",UNIT[\"metre\",1,AUTHORITY[\"EPSG\",\"9001\"]]]";
        auxiliary("<SRS>" + text + "</SRS>");

        assertThat(tag(34737)).isEqualTo("ESRI PE String = " + text + "|");
    }

    @Test
    void controlPointsBecomeTiePoints() throws IOException {
        auxiliary("""
                <GCPList Projection='GEOGCS["a",AUTHORITY["EPSG","4326"]]'>
                <GCP Pixel="0" Line="1" X="3" Y="41" Z="7"/><GCP Pixel="2" Line="3" X="4" Y="42"/></GCPList>""");

        assertThat(tag(33922)).isEqualTo(new double[] {0, 1, 0, 3, 41, 7, 2, 3, 0, 4, 42, 0});
        assertThat((int[]) tag(34735)).endsWith(2048, 0, 1, 4326);
    }

    /** As GDAL 3.6 opens each combination, and as gdal_translate copies it. */
    @ParameterizedTest
    @CsvSource({
        "grid, points, 3, 4326",
        "grid, points world, 3, 4326",
        "grid, points grid, 7, 0",
        "grid, grid, 7, 32631",
        "matrix, points, 3, 4326",
        "points, points, 3, 4326",
        "points, grid, 7, 0",
        "points, world, 500000, 32631",
        "points, points world, 3, 4326"
    })
    void controlPointsAndGridsTakeGdalsPrecedence(String own, String beside, double firstX, int crs)
            throws IOException {
        fixture.tag(34735, TIFF.TYPE_SHORT, new int[] {1, 1, 0, 2, 1024, 0, 1, 1, 3072, 0, 1, 32631});
        switch (own) {
            case "grid" ->
                fixture.tag(33550, TIFF.TYPE_DOUBLE, new double[] {1, 1, 0})
                        .tag(33922, TIFF.TYPE_DOUBLE, new double[6]);
            case "matrix" -> fixture.tag(34264, TIFF.TYPE_DOUBLE, new double[16]);
            default -> fixture.tag(33922, TIFF.TYPE_DOUBLE, new double[18]);
        }
        writeTiff();
        String points = "<GCPList Projection='GEOGCS[\"a\",AUTHORITY[\"EPSG\",\"4326\"]]'>"
                + "<GCP Pixel='0' Line='1' X='3' Y='41'/></GCPList>";
        auxiliary((beside.contains("points") ? points : "")
                + (beside.contains("grid") ? "<GeoTransform>7, 2, 0, 9, 0, -2</GeoTransform>" : ""));
        beside(".tfw", beside.contains("world") ? WORLD : "");

        assertThat(((double[]) tag(33922))[3]).isEqualTo(firstX);
        assertThat(tag(33550).equals("absent")).isEqualTo(firstX == 3);
        assertThat(tag(34264)).isEqualTo("absent");
        assertThat(tag(34735) instanceof int[] keys ? keys[keys.length - 1] : 0).isEqualTo(crs);
    }

    private static String terms(int first, String between) {
        return IntStream.range(first, first + 20).mapToObj(String::valueOf).collect(Collectors.joining(between));
    }

    @ParameterizedTest
    @ValueSource(strings = {".RPB", "_RPC.TXT", ".tif.aux.xml"})
    void rpcsFillTheirTagInItsOrder(String ending) throws IOException {
        StringBuilder text = new StringBuilder();
        int next = 2;
        for (String kind : List.of("Offset", "Scale")) {
            for (String axis : List.of("line", "samp", "lat", "long", "height")) {
                String name = (axis + "_" + kind.replace("set", "")).toUpperCase(Locale.ROOT);
                text.append(
                        switch (ending) {
                            case ".RPB" -> "\t" + axis + kind + " = +" + next++ + ";\n";
                            case "_RPC.TXT" -> name + ": +00" + next++ + ".00 pixels\r\n";
                            default -> "<MDI key='" + name + "'>" + next++ + "</MDI>";
                        });
            }
        }
        for (String part : List.of("LINE_NUM", "LINE_DEN", "SAMP_NUM", "SAMP_DEN")) {
            if (ending.equals(".RPB")) {
                text.append(part.replace("_", "") + "Coef = (\n" + terms(next, ",\n") + ");\n");
            } else if (ending.equals("_RPC.TXT")) {
                for (int k = 0; k < 20; k++) {
                    text.append(part + "_COEFF_" + (k + 1) + ": " + (next + k) + "\n");
                }
            } else {
                text.append("<MDI key='" + part + "_COEFF'>" + terms(next, " ") + "</MDI>");
            }
            next += 20;
        }
        String xml = "<PAMDataset><Metadata domain='RPC'>" + text + "</Metadata></PAMDataset>";
        beside(ending, ending.endsWith("xml") ? xml : text.toString());

        assertThat(tag(50844))
                .isEqualTo(
                        IntStream.range(0, 92).mapToDouble(k -> k < 2 ? -1 : k).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        ".tif.aux.xml, <PAMDataset>, damaged",
        ".tif.aux.xml, <PAMDataset><PAMRasterBand band=\"1\"><Scale>x</Scale></PAMRasterBand></PAMDataset>, scale 'x'",
        ".tfw, 1 0 0 -1 5, six numbers",
        ".tfw, 0 0 0 0 5 5, no grid",
        ".rpb, lineOffset = 1;, SAMP_OFF"
    })
    void aDamagedOneIsRefusedByName(String ending, String text, String cause) throws IOException {
        beside(ending, text);

        assertThatThrownBy(this::header).hasMessageContainingAll("a.b" + ending, cause, "remove");
    }

    @Test
    void georeferencingThatIsNotUnderstoodGetsAWarning() throws IOException {
        auxiliary("<Metadata domain='xml:ESRI' format='xml'><GeodataXform><SourceGCPs/></GeodataXform></Metadata>");
        beside(".tab", "!table");
        beside(".prj", "Projection UTM\nZone 31");

        assertThat(header().notices()).hasSize(3).allMatch(notice -> notice.contains("will lack it"));
    }
}
