package org.snapdespeckle.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.cli.Despeckle;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.quality.SpeckleSimulator;
import org.snapdespeckle.geotiff.BandMetadata;
import org.snapdespeckle.geotiff.Metadata;
import org.snapdespeckle.geotiff.TiffReader;
import org.snapdespeckle.io.ByteSource;
import org.snapdespeckle.io.OutputFile;
import org.snapdespeckle.scene.OutputImage;
import org.snapdespeckle.scene.Scene;
import org.snapdespeckle.scene.Workers;

/** Spark in local mode, on the loopback interface and without its web pages. */
class SparkBatchTest {
    private static final String FLAKY = "spark.hadoop.fs.flaky.impl";
    private static final String HADOOPS_UMASK = "spark.hadoop.fs.permissions.umask-mode";

    @TempDir
    Path folder;

    @AfterEach
    void forgetFileSystem() {
        System.clearProperty(FLAKY);
        System.clearProperty(HADOOPS_UMASK);
    }

    private Path scene(String name, int width, int height, int bands) {
        return scene(
                name,
                width,
                height,
                Stream.iterate(0, k -> k + 1)
                        .limit(bands)
                        .map(k -> "Sigma0_" + k)
                        .toList());
    }

    private Path scene(String name, int width, int height, List<String> bands) {
        float[] flat = new float[width * height];
        Arrays.fill(flat, 0.1f);
        SpeckleSimulator speckle = new SpeckleSimulator(4, 0, width);
        List<Integer> numbers =
                Stream.iterate(0, k -> k + 1).limit(bands.size()).toList();
        OutputImage product = new OutputImage(
                Metadata.of(numbers.stream()
                        .map(k -> BandMetadata.of(bands.get(k), "", List.of()))
                        .toList()),
                numbers.stream()
                        .map(k -> speckle.apply(IntensitySource.of(width, height, flat), k))
                        .map(pixels -> new OutputImage.Band(pixels, new Encoding(Unit.INTENSITY, Double.NaN)))
                        .toList());
        Path path = folder.resolve("in").resolve(name);
        try (OutputFile file = OutputFile.create(path, true)) {
            product.write(file, new Workers(1), 512, share -> {});
        }
        return path;
    }

    private static String run(int status, Object... words) {
        StringWriter said = new StringWriter();
        Stream<String> quick =
                Arrays.stream(words).anyMatch(word -> word.toString().startsWith("--method"))
                        ? Stream.of()
                        : Stream.of("--method", "diffusion", "--set", "steps=1");
        String[] arguments =
                Stream.concat(Arrays.stream(words), quick).map(Object::toString).toArray(String[]::new);
        assertThat(Despeckle.run(new PrintWriter(said), new PrintWriter(said), arguments))
                .as("%s", said)
                .isEqualTo(status);
        return said.toString();
    }

    private void assertPixelsOfFilter(Path input, Path output) {
        Path alone = folder.resolve("alone.tif");
        run(0, "filter", input, alone, "--overwrite");
        assertSamePixels(alone, output);
    }

    private static void assertSamePixels(Path alone, Path output) {
        try (Scene wanted = Scene.open(alone, null);
                Scene found = Scene.open(output, null)) {
            for (int k = 1; k <= wanted.bands().size(); k++) {
                assertThat(found.band(k).read(found.bounds()))
                        .isEqualTo(wanted.band(k).read(wanted.bounds()));
            }
        }
    }

    @Test
    void givesThePixelsOfFilterAndABadFileStopsNoOther() throws IOException {
        Path large = scene("large 100%.tif", 2100, 1100, 1);
        Path pair = scene("pair.tif", 530, 40, 2);
        Files.writeString(folder.resolve("in/bad.tif"), "not an image");
        Path out = folder.resolve("out");
        assertThat(run(3, "batch", large.getParent(), "--output-dir", out, "--spark", "local"))
                .contains("bad.tif: not a TIFF", "2 filtered, 0 kept, 1 failed")
                .doesNotContain("\tat ");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("large 100%.tif", "pair.tif");
        assertPixelsOfFilter(large, out.resolve(large.getFileName()));
        assertPixelsOfFilter(pair, out.resolve("pair.tif"));
        assertThat(run(0, "batch", large, pair, "--output-dir", out)).contains("0 filtered, 2 kept");
    }

    @Test
    void aMatrixIsFormedAndFilteredAsByFilter() {
        Path pair = scene("slc.tif", 530, 40, List.of("i_VV", "q_VV", "i_VH", "q_VH"));
        Path out = folder.resolve("out");
        Path alone = folder.resolve("alone.tif");
        run(0, "batch", pair, "--output-dir", out, "--spark", "local", "--method=polarimetric");
        run(0, "filter", pair, alone, "--method=polarimetric");
        try (TiffReader wanted = TiffReader.open(ByteSource.open(alone), folder);
                TiffReader found = TiffReader.open(ByteSource.open(out.resolve("slc.tif")), folder)) {
            assertThat(found.facts()).map(BandFacts::name).containsExactly("C11", "C12_real", "C12_imag", "C22");
            for (int k = 0; k < 4; k++) {
                assertThat(found.values(k, 0).read(found.bounds()))
                        .isEqualTo(wanted.values(k, 0).read(wanted.bounds()));
            }
        }
    }

    @Test
    void interferogramsInOneFileAndInTwoGiveThePixelsOfAPlainBatch() {
        List<Path> inputs = List.of(
                scene("pair.tif", 530, 40, List.of("i_ref", "q_ref", "i_sec", "q_sec")),
                scene("i_ifg.tif", 530, 40, List.of("i_ifg")),
                scene("q_ifg.tif", 530, 40, List.of("q_ifg")));
        for (String option : List.of("--spark=local", "--threads=1")) {
            run(
                    0,
                    "batch",
                    inputs.get(0),
                    inputs.get(1),
                    inputs.get(2),
                    "--output-dir",
                    folder.resolve(option.replaceAll("--|=.*", "")),
                    option,
                    "--method=interferometric",
                    "--looks=1",
                    "--together");
        }
        for (Path input : inputs) {
            Path name = input.getFileName();
            try (TiffReader wanted = TiffReader.open(
                            ByteSource.open(folder.resolve("threads").resolve(name)), folder);
                    TiffReader found = TiffReader.open(
                            ByteSource.open(folder.resolve("spark").resolve(name)), folder)) {
                assertThat(found.metadata().bands()).isEqualTo(wanted.metadata().bands());
                assertThat(found.metadata().noData()).hasValue(0);
                for (int k = 0; k < wanted.facts().size(); k++) {
                    assertThat(found.read(k, 0, found.bounds())).isEqualTo(wanted.read(k, 0, wanted.bounds()));
                }
            }
        }
    }

    @Test
    void tasksThatFailOnceAreRetriedOnAnotherFileSystem() throws IOException {
        System.setProperty(FLAKY, FlakyFileSystem.class.getName());
        Path scene = scene("a.tif", 1100, 520, 1);
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(out.resolve("a.tif"), "old");
        run(0, "batch", "flaky:" + scene, "--output-dir", "flaky:" + out, "--overwrite", "--spark", "local[2,2]");
        assertThat(FlakyFileSystem.BROKEN_STAGES).as("filtering and joining").hasSize(2);
        assertThat(out.toFile().list()).containsExactly("a.tif");
        assertPixelsOfFilter(scene, out.resolve("a.tif"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "zstd"})
    void datesInFilesOfTheirOwnGiveThePixelsOfAPlainBatch(String compression) throws IOException {
        List<String> names = List.of("a/sigma0_20210101.tif", "b/sigma0_20210113.tif", "c/sigma0_20210125.tif");
        for (int k = 0; k < names.size(); k++) {
            Path date = scene(names.get(k), 1040 - 20 * k, 40 - k, 1);
            Files.writeString(Path.of(date.toString().replace(".tif", ".tfw")), "10 0 0 -10 " + 70 * k + " " + -10 * k);
        }
        Path in = folder.resolve("in");
        Path out = folder.resolve("out");
        Path plain = folder.resolve("plain");
        String series = "--method=time-series";
        String fast = "--set=preset=fast";
        String packed = "--compress=" + compression;

        assertThat(run(0, "batch", in, "--output-dir", out, series, fast, packed, "--together", "--spark", "local[2]"))
                .contains("3 dates", "3 filtered");

        run(0, "batch", in, "--output-dir", plain, series, fast, "--together");
        names.forEach(name -> assertSamePixels(plain.resolve(name), out.resolve(name)));
        assertThat(out.resolve("c").toFile().list()).hasSize(1);
        assertThat(run(0, "batch", in, "--output-dir", out, series, fast, packed, "--together"))
                .contains("0 filtered, 3 kept");
    }

    @Test
    void oneLargeSceneSpreadsOverTheCores() {
        Region grd = new Region(0, 0, 25_000, 17_000);
        for (int cores : new int[] {2, 64, 400}) {
            List<Region> runs = SparkRunner.runs(grd, cores);
            assertThat(runs).hasSizeBetween(cores, 6 * cores).allMatch(run -> run.x() % 512 == 0 && run.y() % 512 == 0);
            assertThat(runs.stream().mapToLong(Region::area).sum()).isEqualTo(grd.area());
        }
    }

    @Test
    void sparkSubmitSuppliesTheMaster() {
        assertThat(Submit.batchArguments(List.of("in"), "yarn")).containsExactly("batch", "--spark=yarn", "in");
        assertThat(Submit.batchArguments(List.of("batch", "--spark", "local"), "yarn"))
                .containsExactly("batch", "--spark", "local");
    }

    @Test
    void groupsSidecarsAndCompressionGiveThePixelsOfFilter() throws IOException {
        Path dates = scene("dates.tif", 1030, 40, 3);
        Files.writeString(
                Path.of(dates + ".aux.xml"),
                "<PAMDataset><PAMRasterBand band='2'><Scale>2</Scale></PAMRasterBand></PAMDataset>");
        Path out = folder.resolve("out");
        Path alone = folder.resolve("alone.tif");
        String series = "--method=time-series";

        run(0, "batch", dates, "--output-dir", out, series, "--compress=deflate", "--spark", "local[2]");

        run(0, "filter", dates, alone, series);
        assertSamePixels(alone, out.resolve("dates.tif"));
        assertThat(Files.size(out.resolve("dates.tif"))).isLessThan(Files.size(alone));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNameWithAColonIsRedoneAndKeepsTheSystemsPermissions() throws IOException {
        Path scene = scene("T12:30.tif", 64, 40, 1);
        Path out = Files.createDirectory(folder.resolve("out"));
        Path stale = Files.writeString(out.resolve("T12:30.tif.aux.xml"), "");
        Path output = Files.writeString(out.resolve("T12:30.tif"), "old");
        Set<PosixFilePermission> usual = Files.getPosixFilePermissions(output);
        // A mask that no system has, so that it would show.
        System.setProperty(HADOOPS_UMASK, "073");

        run(0, "batch", scene, "--output-dir", out, "--overwrite", "--spark", "local");

        assertPixelsOfFilter(scene, output);
        assertThat(stale).doesNotExist();
        assertThat(Files.getPosixFilePermissions(output)).isEqualTo(usual);
        assertThat(HadoopStorage.parse("T12:30.tif").getName()).isEqualTo("T12:30.tif");
    }

    @Test
    void aDiskThatIsTooSmallIsFoundBeforeItsFolderExists() {
        HadoopStorage storage = new HadoopStorage(new Configuration());

        assertThatThrownBy(() -> storage.require(storage.qualified(folder + "/new/parts"), Long.MAX_VALUE, "a.tif"))
                .hasMessageContainingAll("a.tif: needs", "MB free");
    }
}
