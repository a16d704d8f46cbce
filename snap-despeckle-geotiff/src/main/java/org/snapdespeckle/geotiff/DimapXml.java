package org.snapdespeckle.geotiff;

import java.util.List;
import java.util.OptionalDouble;
import org.w3c.dom.Element;

/** The tag in which SNAP's GeoTIFF writer keeps band names, units, scales and no-data values. */
final class DimapXml {
    private DimapXml() {}

    /** What the XML says, or what is known if it describes other bands than the file has. */
    static Metadata read(String xml, Metadata known) {
        List<Element> bands = Xml.elements(xml, "Spectral_Band_Info");
        if (bands.size() != known.bands().size()) {
            bands = bands.stream().filter(band -> !isSet(band, "VIRTUAL_BAND")).toList();
        }
        if (bands.size() != known.bands().size()) {
            return known;
        }
        return known.withOwnNoData(bands.stream().map(DimapXml::band).toList());
    }

    /** The attributes of the product's metadata, in order; the abstracted ones come first. */
    static List<Item> attributes(String xml) {
        return Xml.elements(xml, "MDATTR").stream()
                .map(attribute -> Item.of(attribute.getAttribute("name"), attribute.getTextContent()))
                .toList();
    }

    private static OptionalDouble noData(Element band) {
        return isSet(band, "NO_DATA_VALUE_USED")
                ? Metadata.noData(Xml.text(band, "NO_DATA_VALUE"))
                : OptionalDouble.empty();
    }

    private static BandMetadata band(Element band) {
        return new BandMetadata(
                Xml.text(band, "BAND_NAME"),
                Xml.text(band, "PHYSICAL_UNIT"),
                number(band, "SCALING_FACTOR", 1),
                number(band, "SCALING_OFFSET", 0),
                noData(band),
                List.of());
    }

    private static double number(Element band, String name, double absent) {
        String text = Xml.text(band, name);
        return text.isEmpty() ? absent : Metadata.number(name, text);
    }

    private static boolean isSet(Element band, String name) {
        return Boolean.parseBoolean(Xml.text(band, name));
    }
}
