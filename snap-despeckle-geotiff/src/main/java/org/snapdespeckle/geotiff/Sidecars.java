package org.snapdespeckle.geotiff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.io.ByteSource;
import org.snapdespeckle.io.Digests;
import org.snapdespeckle.io.Failures;
import org.snapdespeckle.io.TextFiles;

/**
 * The files beside a TIFF that describe it. As in GDAL, the grid or the control points of .aux.xml come first, then the
 * TIFF's grid, then a world file, and last the TIFF's control points.
 */
public final class Sidecars {
    private final Map<Kind, Text> texts = new EnumMap<>(Kind.class);
    private final boolean mask;
    private final Optional<AuxXml> auxiliary;

    private record Text(String file, String content) {}

    /** An ending follows the TIFF's whole name, or takes the place of its extension. */
    private enum Kind {
        AUXILIARY(true, ".aux.xml"),
        MASK(true, ".msk"),
        WORLD(false, ".tfw", ".tifw", ".tiffw", ".wld"),
        PROJECTION(false, ".prj"),
        RPC(false, ".rpb", "_rpc.txt"),
        MAPINFO(false, ".tab");

        private final boolean appended;
        private final String endings;

        Kind(boolean appended, String... endings) {
            this.appended = appended;
            this.endings = String.join(" ", endings);
        }

        Optional<ByteSource> open(ByteSource tiff) throws IOException {
            for (String ending : (endings + " " + endings.toUpperCase(Locale.ROOT)).split(" ", -1)) {
                Optional<ByteSource> found =
                        tiff.beside(name -> (appended ? name : name.replaceFirst("\\.[^.]*\\z", "")) + ending);
                if (found.isPresent()) {
                    return found;
                }
            }
            return Optional.empty();
        }
    }

    private Sidecars(ByteSource tiff) throws IOException {
        boolean masked = false;
        for (Kind kind : Kind.values()) {
            try (ByteSource file = kind.open(tiff).orElse(null)) {
                if (file != null && kind == Kind.MASK) {
                    masked = true;
                } else if (file != null) {
                    String content = TextFiles.read(file).strip();
                    if (!content.isEmpty()) {
                        texts.put(kind, new Text(file.name(), content));
                    }
                }
            }
        }
        mask = masked;
        auxiliary = parsed(Kind.AUXILIARY, AuxXml::of);
    }

    static Sidecars of(ByteSource tiff) throws IOException {
        return new Sidecars(tiff);
    }

    static Optional<ByteSource> openMask(ByteSource tiff) throws IOException {
        return Kind.MASK.open(tiff);
    }

    /** Changes when they would change an output, but not when a viewer saves statistics. Empty if they say nothing. */
    public static String fingerprint(ByteSource tiff) throws IOException {
        StringBuilder said = new StringBuilder();
        of(tiff).texts
                .forEach((kind, text) ->
                        said.append(kind == Kind.AUXILIARY ? AuxXml.withoutStatistics(text.content) : text.content));
        try (ByteSource file = openMask(tiff).orElse(null)) {
            if (file != null) {
                said.append(Digests.ofWhole(file));
            }
        }
        return said.isEmpty() ? "" : Digests.of(said.toString());
    }

    boolean hasMask() {
        return mask;
    }

    /** Empty unless they say what a band is for. */
    Optional<Boolean> isAlpha(int band) {
        return auxiliary.flatMap(xml -> xml.isAlpha(band));
    }

    /** What the TIFF says, with what they add or correct. */
    Metadata complete(Metadata own) {
        Georeferencing place = new Georeferencing(own.keptTags());
        Metadata described = auxiliary
                .map(xml -> naming(Kind.AUXILIARY, text -> {
                    xml.locate(place);
                    return xml.describe(own);
                }))
                .orElse(own);
        if (!place.hasGrid() && auxiliary.filter(AuxXml::locates).isEmpty()) {
            parsed(Kind.WORLD, Georeferencing::gridOfWorldFile).ifPresent(place::setGrid);
        }
        if (place.isLocated() && !place.hasCrs()) {
            parsed(Kind.PROJECTION, Crs::of).flatMap(crs -> crs).ifPresent(place::setCrs);
        }
        parsed(Kind.RPC, Rpc::ofText).ifPresent(place::setRpc);
        return new Metadata(place.tags(), described.noData(), described.items(), described.bands());
    }

    /** Sentences on georeferencing that an output will lack. */
    List<String> notices(Metadata completed) {
        List<Kind> unread = new ArrayList<>();
        if (!completed.isGeoreferenced()) {
            unread.add(Kind.MAPINFO);
        }
        if (auxiliary.filter(AuxXml::hasUnreadGeoreferencing).isPresent()) {
            unread.add(Kind.AUXILIARY);
        }
        if (!new Georeferencing(completed.keptTags()).hasCrs()) {
            unread.add(Kind.PROJECTION);
        }
        return unread.stream()
                .flatMap(kind -> Stream.ofNullable(texts.get(kind)))
                .map(text -> "Warning: the georeferencing in " + text.file
                        + " is not understood, and an output will lack it.")
                .toList();
    }

    private <T> Optional<T> parsed(Kind kind, Function<String, T> parser) {
        return texts.containsKey(kind) ? Optional.of(naming(kind, parser)) : Optional.empty();
    }

    private <T> T naming(Kind kind, Function<String, T> parser) {
        Text text = Optional.ofNullable(texts.get(kind)).orElseThrow();
        try {
            return parser.apply(text.content);
        } catch (DespeckleException e) {
            throw new DespeckleException(
                    text.file + ": " + Failures.describe(e).replaceFirst("\\.$", "") + ". Correct or remove that file.",
                    e);
        }
    }
}
