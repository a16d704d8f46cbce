package org.snapdespeckle.geotiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.snapdespeckle.core.DespeckleException;
import org.w3c.dom.Element;

/** The .aux.xml file, in which GDAL, QGIS and ArcGIS keep what they do not put into a TIFF. */
final class AuxXml {
    private static final String RPC = "RPC";

    private final Element root;
    private final Map<String, Element> bands = new HashMap<>();

    private AuxXml(Element root) {
        this.root = root;
        Xml.children(root, "PAMRasterBand").forEach(band -> bands.put(band.getAttribute("band"), band));
    }

    static AuxXml of(String xml) {
        return new AuxXml(Xml.elements(xml, "PAMDataset").stream()
                .findFirst()
                .orElseThrow(() -> new DespeckleException("it has no PAMDataset element")));
    }

    /** The text without what viewers add by themselves, nor the elements that held only that. */
    static String withoutStatistics(String xml) {
        String rest = xml.replaceAll("(?s)<Histograms>.*?</Histograms>|<MDI key=\"STATISTICS_[^<]*</MDI>", "");
        for (String name : List.of("Metadata", "PAMRasterBand", "PAMDataset")) {
            rest = rest.replaceAll("<" + name + "[^>]*>\\s*</" + name + ">", "");
        }
        return rest.replaceAll("\\s+", " ").strip();
    }

    Optional<Boolean> isAlpha(int band) {
        return band(band).flatMap(element -> text(element, "ColorInterp")).map("Alpha"::equalsIgnoreCase);
    }

    /** Control points that ArcGIS has saved in its own form, or a coordinate system that is not well-known text. */
    boolean hasUnreadGeoreferencing() {
        return root.getElementsByTagName("SourceGCPs").getLength() > 0
                || text(root, "SRS").filter(text -> Crs.of(text).isEmpty()).isPresent();
    }

    Metadata describe(Metadata own) {
        List<BandMetadata> described = new ArrayList<>();
        for (BandMetadata band : own.bands()) {
            OptionalDouble noData = band.noData().isPresent() ? band.noData() : own.noData();
            BandMetadata known =
                    new BandMetadata(band.name(), band.unit(), band.scale(), band.offset(), noData, band.items());
            described.add(band(described.size())
                    .map(element -> describe(element, known))
                    .orElse(known));
        }
        return own.with(merged(own.items(), root), own.bands()).withOwnNoData(described);
    }

    private static BandMetadata describe(Element band, BandMetadata own) {
        return new BandMetadata(
                text(band, "Description").orElse(own.name()),
                text(band, "UnitType").orElse(own.unit()),
                text(band, "Scale").map(text -> Metadata.finite("scale", text)).orElse(own.scale()),
                text(band, "Offset")
                        .map(text -> Metadata.finite("offset", text))
                        .orElse(own.offset()),
                text(band, "NoDataValue").map(Metadata::noData).orElse(own.noData()),
                merged(own.items(), band));
    }

    /** Whether it has a grid or control points, which overrule those of the TIFF and of a world file. */
    boolean locates() {
        return grid().isPresent() || controlPoints().isPresent();
    }

    /** A GeoTIFF holds a grid or control points. Of both, the grid is exact, and gdal_translate keeps it too. */
    void locate(Georeferencing place) {
        Optional<double[]> grid = grid();
        Optional<Element> list = controlPoints();
        if (list.isPresent() || (grid.isPresent() && place.isLocated() && !place.hasGrid())) {
            // The TIFF's coordinate system belongs to what is being replaced.
            place.removeCrs();
        }
        grid.ifPresent(place::setGrid);
        text(root, "SRS").flatMap(Crs::of).ifPresent(place::setCrs);
        if (grid.isEmpty() && list.isPresent()) {
            place.setControlPoints(Xml.children(list.get(), "GCP").stream()
                    .map(AuxXml::controlPoint)
                    .toList());
            nonBlank(list.get().getAttribute("Projection")).flatMap(Crs::of).ifPresent(place::setCrs);
        }
        List<Item> rpc = items(root).filter(item -> item.domain().equals(RPC)).toList();
        if (!rpc.isEmpty()) {
            place.setRpc(Rpc.ofItems(rpc));
        }
    }

    /** GDAL writes the identity for a file that has no grid. */
    private Optional<double[]> grid() {
        return text(root, "GeoTransform")
                .map(text -> Arrays.stream(text.split(",", -1))
                        .mapToDouble(number -> Metadata.finite("GeoTransform", number))
                        .toArray())
                .filter(grid -> !Arrays.equals(grid, new double[] {0, 1, 0, 0, 0, 1}));
    }

    private Optional<Element> controlPoints() {
        return Xml.children(root, "GCPList").stream()
                .filter(list -> !Xml.children(list, "GCP").isEmpty())
                .findFirst();
    }

    private static double[] controlPoint(Element point) {
        return Stream.of("Pixel", "Line", "X", "Y", "Z")
                .mapToDouble(name -> name.equals("Z") && !point.hasAttribute(name)
                        ? 0
                        : Metadata.finite("control point's " + name, point.getAttribute(name)))
                .toArray();
    }

    private Optional<Element> band(int band) {
        return Optional.ofNullable(bands.get(String.valueOf(band + 1)));
    }

    /** RPCs and the meaning of a pixel's position have tags of their own. */
    private static List<Item> merged(List<Item> own, Element parent) {
        List<Item> merged = new ArrayList<>(own);
        items(parent)
                .filter(item -> !item.domain().equals(RPC) && !item.name().equals("AREA_OR_POINT"))
                .forEach(item -> {
                    merged.removeIf(old ->
                            old.domain().equals(item.domain()) && old.name().equalsIgnoreCase(item.name()));
                    merged.add(item);
                });
        return List.copyOf(merged);
    }

    private static Stream<Item> items(Element parent) {
        return Xml.children(parent, "Metadata").stream()
                .flatMap(list -> Xml.children(list, "MDI").stream()
                        .map(item -> new Item(
                                list.getAttribute("domain"), item.getAttribute("key"), item.getTextContent())));
    }

    private static Optional<String> text(Element parent, String name) {
        return Xml.children(parent, name).stream().findFirst().flatMap(element -> nonBlank(element.getTextContent()));
    }

    private static Optional<String> nonBlank(String text) {
        return Optional.of(text.strip()).filter(stripped -> !stripped.isEmpty());
    }
}
