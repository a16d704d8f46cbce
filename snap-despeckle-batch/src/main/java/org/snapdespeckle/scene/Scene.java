package org.snapdespeckle.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandGroups;
import org.snapdespeckle.core.internal.bands.BandRole;
import org.snapdespeckle.core.internal.bands.Interferogram;
import org.snapdespeckle.core.internal.bands.Interferograms;
import org.snapdespeckle.geotiff.BandMetadata;
import org.snapdespeckle.geotiff.Item;
import org.snapdespeckle.geotiff.Metadata;
import org.snapdespeckle.geotiff.Packing;
import org.snapdespeckle.geotiff.PngSource;
import org.snapdespeckle.geotiff.TiffReader;
import org.snapdespeckle.io.ByteSource;
import org.snapdespeckle.io.Failures;
import org.snapdespeckle.io.OutputFile;
import org.snapdespeckle.io.ScratchFile;

/** An open file, seen as bands of linear intensity. Thread-safe. */
public final class Scene implements AutoCloseable {
    private final TiffReader file;
    private final List<SceneBand> bands;
    private final OptionalDouble outputNoData;

    private Scene(TiffReader file, Function<TiffReader, List<BandChoice>> chooser) {
        this.file = file;
        try {
            List<BandChoice> choices = Failures.naming(file.name(), () -> chooser.apply(file));
            outputNoData = areInterferograms(choices)
                    ? OptionalDouble.of(Interferogram.NO_DATA)
                    : file.metadata().noData();
            bands = choices.stream()
                    .map(choice -> new SceneBand(file, choice, outputNoData.orElse(Double.NaN)))
                    .toList();
        } catch (RuntimeException | Error refusal) {
            file.close();
            throw refusal;
        }
    }

    /** Opens a local file, whose bands have a unit unless their labels or values tell another. */
    public static Scene openOrAssume(Path file, Unit usual) {
        return new Scene(
                TiffReader.open(source(file), ScratchFile.systemFolder()), tiff -> FileBands.choose(tiff, null, usual));
    }

    /** Opens a local file. Without a unit, the file must tell its own. */
    public static Scene open(Path file, @Nullable Unit unit) {
        return open(file, ScratchFile.systemFolder(), unit);
    }

    /** The same, with the folder into which compressed samples are unpacked. */
    public static Scene open(Path file, Path scratchFolder, @Nullable Unit unit) {
        return open(source(file), scratchFolder, unit);
    }

    /** Opens a source, whose compressed samples are unpacked into the folder. */
    public static Scene open(ByteSource source, Path scratchFolder, @Nullable Unit unit) {
        return new Scene(TiffReader.open(source, scratchFolder), file -> FileBands.choose(file, unit, null));
    }

    /**
     * Opens a local file to measure it, with the bands as a method takes them. Without a method they are its
     * backscatter or, if it has none, its interferograms.
     */
    public static Scene openToMeasure(Path file, @Nullable Unit unit, @Nullable Method method) {
        return new Scene(TiffReader.open(source(file), ScratchFile.systemFolder()), tiff -> {
            boolean interferograms = unit == null
                    && Interferograms.areAmong(tiff.facts())
                    && tiff.facts().stream().allMatch(band -> BandRole.of(band) == BandRole.OTHER);
            Method usual = interferograms ? Method.INTERFEROMETRIC : Method.NONLOCAL;
            return choose(tiff, unit, Settings.of(method == null ? usual : method));
        });
    }

    /** Opens a local file that is to become an output, unless the output's disk has too little room. */
    public static Scene open(Path file, @Nullable Unit unit, OutputFile output, Packing packing) {
        return open(file, unit, Settings.of(Method.NONLOCAL), output, packing);
    }

    /** The same, with the bands as a method takes them. */
    public static Scene open(Path file, @Nullable Unit unit, Settings settings, OutputFile output, Packing packing) {
        return open(
                source(file),
                output.folder(),
                unit,
                settings,
                packing,
                room -> output.require(room.output() + room.scratch()));
    }

    /** The same for any source. The check comes first, since even the units of thousands of bands take long. */
    public static Scene open(
            ByteSource source,
            Path scratchFolder,
            @Nullable Unit unit,
            Settings settings,
            Packing packing,
            Consumer<Room> check) {
        return new Scene(TiffReader.open(source, scratchFolder), file -> {
            if (settings.grouping() == Grouping.MATRIX || settings.grouping() == Grouping.INTERFEROGRAM) {
                List<BandChoice> choices = choose(file, unit, settings);
                check.accept(Room.of(file, choices.size(), packing));
                return choices;
            }
            check.accept(Room.of(file, unit, packing));
            return FileBands.choose(file, unit, null);
        });
    }

    private static List<BandChoice> choose(TiffReader file, @Nullable Unit unit, Settings settings) {
        return switch (settings.grouping()) {
            case MATRIX -> FileMatrices.choose(file, unit, settings);
            case INTERFEROGRAM -> FileInterferograms.choose(file, unit);
            default -> FileBands.choose(file, unit, null);
        };
    }

    /** Opens a source again, with the bands that were chosen before. */
    public static Scene reopen(ByteSource source, Path scratchFolder, List<BandChoice> choices) {
        return new Scene(TiffReader.open(source, scratchFolder), file -> choices);
    }

    /** A local TIFF or PNG. */
    public static ByteSource source(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".png") ? new PngSource(file) : ByteSource.open(file);
    }

    public String name() {
        return file.name();
    }

    public Region bounds() {
        return file.bounds();
    }

    /** How the samples are stored, in a few words. */
    public String storage() {
        return file.storage();
    }

    public Metadata metadata() {
        return file.metadata();
    }

    public List<SceneBand> bands() {
        return bands;
    }

    public List<BandChoice> choices() {
        return bands.stream().map(SceneBand::choice).toList();
    }

    /** Whether it was opened for the filter of interferograms. */
    public boolean hasInterferograms() {
        return areInterferograms(choices());
    }

    private static boolean areInterferograms(List<BandChoice> choices) {
        return choices.stream().anyMatch(choice -> choice.interferogram() != null);
    }

    /** The looks that stand in where an interferogram does not show its own. */
    OptionalDouble nominalLooks() {
        return hasInterferograms() ? FileInterferograms.nominalLooks(file) : OptionalDouble.empty();
    }

    Room room(Packing packing) {
        return Room.of(file, bands.size(), packing);
    }

    /** The bands that are not merely copied. */
    public List<SceneBand> backscatter() {
        return bands.stream().filter(band -> band.choice().backscatter()).toList();
    }

    /** A backscatter band, counting from 1. */
    public SceneBand band(int number) {
        if (number < 1 || number > backscatter().size()) {
            throw new DespeckleException(
                    name() + ": --band must be 1 to " + backscatter().size() + ", not " + number);
        }
        return backscatter().get(number - 1);
    }

    /** The backscatter bands, as a method filters them together. */
    public List<List<SceneBand>> groups(Grouping grouping) {
        return BandGroups.of(
                grouping, backscatter(), band -> new BandGroups.Member(band.name(), band.width(), band.height()));
    }

    /** The group that a backscatter band is in. */
    public List<SceneBand> groupOf(SceneBand band, Grouping grouping) {
        return groups(grouping).stream()
                .filter(group -> group.contains(band))
                .findFirst()
                .orElseThrow();
    }

    /** Refuses a region that leaves the scene. */
    public Region checked(Region region) {
        if (!bounds().contains(region)) {
            throw new DespeckleException(name() + ": region " + region + " leaves its " + bounds().width() + " x "
                    + bounds().height() + " pixels");
        }
        return region;
    }

    /** Sentences on what was decided for the user. */
    public List<String> notices() {
        List<String> notices = new ArrayList<>(file.notices());
        String filtered = bands.stream().anyMatch(band -> band.choice().element() != null)
                ? "part of a matrix"
                : hasInterferograms() ? "part of an interferogram" : "backscatter";
        if (hasInterferograms()) {
            notices.addAll(FileInterferograms.notices(file, choices()));
        } else if (Interferograms.areAmong(file.facts())) {
            notices.add("The file holds an interferogram: " + FileInterferograms.POINTER + ".");
        }
        for (SceneBand band : bands) {
            BandChoice choice = band.choice();
            if (!choice.backscatter()) {
                notices.add(band.label() + " is not " + filtered + ", and is left as it is.");
            } else if (!choice.reading().reason().isEmpty()) {
                notices.add(band.label() + ": unit " + choice.unit().id() + ", because "
                        + choice.reading().reason() + ".");
            }
            band.stretchWarning()
                    .ifPresent(warning -> notices.add(band.label() + ": warning: " + warning
                            + " Use the original product, or declare the stretch and set the unit to db."
                            + " For -35 to 5 dB, that is gdal_translate -a_scale 0.157 -a_offset -35."));
        }
        return notices;
    }

    /** The metadata of an output made from this scene. */
    public Metadata derived(List<Item> added, List<BandMetadata> outputBands) {
        return new Metadata(
                metadata().keptTags(),
                outputNoData,
                Provenance.carried(metadata().items(), added),
                outputBands);
    }

    @Override
    public void close() {
        file.close();
    }
}
