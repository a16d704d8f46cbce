package org.snapdespeckle.nbm;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a small BEAM-DIMAP product, as input for the real SNAP. */
final class Fixture {
    /** Header fields of a band whose no-data value is 0. */
    static final String ZERO_IS_MISSING =
            "<NO_DATA_VALUE_USED>true</NO_DATA_VALUE_USED><NO_DATA_VALUE>0.0</NO_DATA_VALUE>";

    private final Path header;
    private final String data;
    private final int width;
    private final int height;
    private final List<String> bands = new ArrayList<>();
    private final List<String> grids = new ArrayList<>();
    private final StringBuilder files = new StringBuilder();
    private final StringBuilder metadata = new StringBuilder();
    private final StringBuilder other = new StringBuilder();

    Fixture(Path header, int width, int height) {
        this.header = header;
        this.data = header.getFileName().toString().replace(".dim", ".data");
        this.width = width;
        this.height = height;
    }

    /** Adds a stored band as wide as the scene, and as high as its samples make it. */
    Fixture band(String name, String type, String unit, float[] samples, String fields) throws IOException {
        files.append("<Data_File><DATA_FILE_PATH href='%s/%s.hdr'/><BAND_INDEX>%d</BAND_INDEX></Data_File>"
                .formatted(data, name, bands.size()));
        writeSamples(header.resolveSibling(data).resolve(name + ".img"), type, samples);
        return describe(name, type, unit, samples.length / width, fields);
    }

    Fixture virtual(String name, String unit, String expression) {
        String fields = "<VIRTUAL_BAND>true</VIRTUAL_BAND><EXPRESSION>" + Xml.escape(expression) + "</EXPRESSION>";
        return describe(name, "float32", unit, height, ZERO_IS_MISSING + fields);
    }

    /** Adds a metadata element; its content is attributes, as {@code name=text}, or XML. */
    Fixture metadata(String element, String... content) {
        metadata.append("<MDElem name='" + element + "'>");
        for (String item : content) {
            metadata.append(item.replaceFirst("^(\\w+)=(.*)", "<MDATTR name='$1' type='ascii' mode='rw'>$2</MDATTR>"));
        }
        metadata.append("</MDElem>");
        return this;
    }

    Fixture mask(String name, String expression) {
        other.append("""
                <Masks><Mask type='Maths'><NAME value='%s'/><MASK_RASTER_WIDTH value='%d'/>
                <MASK_RASTER_HEIGHT value='%d'/><DESCRIPTION value=''/><COLOR red='0' green='0' blue='255' alpha='255'/>
                <TRANSPARENCY value='0.5'/><EXPRESSION value='%s'/></Mask></Masks>
                """.formatted(name, width, height, Xml.escape(expression)));
        return this;
    }

    /** Adds tie points of latitude and longitude at the corners, and the geocoding that uses them. */
    Fixture tiePoints(float north, float south, float west, float east) throws IOException {
        grid("latitude", north, north, south, south);
        grid("longitude", west, east, west, east);
        other.append("<Tie_Point_Grids><NUM_TIE_POINT_GRIDS>" + grids.size() + "</NUM_TIE_POINT_GRIDS>"
                + String.join("", grids) + """
                </Tie_Point_Grids><Coordinate_Reference_System/><Geoposition><Geoposition_Points>
                <TIE_POINT_GRID_NAME_LAT>latitude</TIE_POINT_GRID_NAME_LAT>
                <TIE_POINT_GRID_NAME_LON>longitude</TIE_POINT_GRID_NAME_LON></Geoposition_Points></Geoposition>
                """);
        return this;
    }

    Path write() throws IOException {
        return Files.writeString(
                header, """
                <?xml version="1.0" encoding="ISO-8859-1"?>
                <Dimap_Document name='fixture'><Metadata_Id><METADATA_FORMAT version='2.12.1'>DIMAP</METADATA_FORMAT>
                <METADATA_PROFILE>BEAM-DATAMODEL-V1</METADATA_PROFILE></Metadata_Id>
                <Dataset_Id><DATASET_SERIES>BEAM-PRODUCT</DATASET_SERIES><DATASET_NAME>scene</DATASET_NAME></Dataset_Id>
                <Production><PRODUCT_TYPE>test</PRODUCT_TYPE></Production>
                <Raster_Dimensions><NCOLS>%d</NCOLS><NROWS>%d</NROWS><NBANDS>%d</NBANDS></Raster_Dimensions>
                <Data_Access><DATA_FILE_FORMAT>ENVI</DATA_FILE_FORMAT>%s</Data_Access>%s
                <Image_Interpretation>%s</Image_Interpretation>
                <Dataset_Sources><MDElem name='metadata'>%s</MDElem></Dataset_Sources></Dimap_Document>
                """.formatted(width, height, bands.size(), files, other, String.join("\n", bands), metadata));
    }

    /** Writes big-endian float32, or else 16-bit integers. */
    static void writeSamples(Path file, String type, float... samples) throws IOException {
        boolean floats = type.equals("float32");
        ByteBuffer bytes = ByteBuffer.allocate(samples.length * (floats ? 4 : 2));
        for (float sample : samples) {
            if (floats) {
                bytes.putFloat(sample);
            } else {
                bytes.putShort((short) (int) sample);
            }
        }
        Files.createDirectories(file.getParent());
        Files.write(file, bytes.array());
    }

    private Fixture describe(String name, String type, String unit, int rows, String fields) {
        bands.add("""
                <Spectral_Band_Info><BAND_INDEX>%d</BAND_INDEX><BAND_NAME>%s</BAND_NAME><DATA_TYPE>%s</DATA_TYPE>
                <BAND_RASTER_WIDTH>%d</BAND_RASTER_WIDTH><BAND_RASTER_HEIGHT>%d</BAND_RASTER_HEIGHT>
                %s%s</Spectral_Band_Info>
                """.formatted(
                        bands.size(),
                        name,
                        type,
                        width,
                        rows,
                        unit.isEmpty() ? "" : "<PHYSICAL_UNIT>" + unit + "</PHYSICAL_UNIT>",
                        fields));
        return this;
    }

    /** Adds a grid of the four corners. This comes before {@link #tiePoints}. */
    void grid(String name, float... corners) throws IOException {
        files.append("""
                <Tie_Point_Grid_File><TIE_POINT_GRID_FILE_PATH href='%s/tie_point_grids/%s.hdr'/>
                <TIE_POINT_GRID_INDEX>%d</TIE_POINT_GRID_INDEX></Tie_Point_Grid_File>
                """.formatted(data, name, grids.size()));
        grids.add("""
                <Tie_Point_Grid_Info><TIE_POINT_GRID_INDEX>%d</TIE_POINT_GRID_INDEX><DATA_TYPE>float32</DATA_TYPE>
                <TIE_POINT_GRID_NAME>%s</TIE_POINT_GRID_NAME><NCOLS>2</NCOLS><NROWS>2</NROWS><OFFSET_X>0</OFFSET_X>
                <OFFSET_Y>0</OFFSET_Y><STEP_X>%d</STEP_X><STEP_Y>%d</STEP_Y></Tie_Point_Grid_Info>
                """.formatted(grids.size(), name, width, height));
        writeSamples(header.resolveSibling(data).resolve("tie_point_grids/" + name + ".img"), "float32", corners);
    }
}
