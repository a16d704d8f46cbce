package org.snapdespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.geotiff.TiffFixture;
import org.snapdespeckle.scene.Provenance;

/** Each stored output was written by the release in its name, with {@link Run#QUICK}. */
class ReleasedReceiptsTest {
    private static final String NAME = "scene_20210101_VV.tif";
    private static final FileTime WRITTEN = FileTime.fromMillis(1_700_000_000_000L);

    @TempDir
    Path folder;

    private Path in;
    private Path out;

    private static void copy(String resource, Path target) throws IOException {
        Files.createDirectories(target.getParent());
        try (InputStream bytes = ReleasedReceiptsTest.class.getResourceAsStream("released/" + resource)) {
            Files.copy(bytes, target);
        }
    }

    private void restore(String release) throws IOException {
        in = folder.resolve("in");
        out = folder.resolve("out");
        copy("input.tif", in.resolve(NAME));
        Files.setLastModifiedTime(in.resolve(NAME), WRITTEN);
        copy("output-" + release + ".tif", out.resolve(NAME));
    }

    private String item(String name) {
        return Provenance.find(Run.metadata(out.resolve(NAME)).items(), name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void theOutputIsKnownAsThatOfItsInput(String release) throws IOException {
        restore(release);
        String content = item("BATCH_CONTENT");
        assertThat(item("VERSION")).isEqualTo(release);

        Run.succeed("batch", in, "--output-dir", out, Run.QUICK);

        assertThat(out.toFile().list()).containsExactly(NAME);
        assertThat(item("VERSION")).isEqualTo(Provenance.version());
        assertThat(item("BATCH_CONTENT")).isNotEmpty().isEqualTo(content);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void itIsRedoneWhenItsInputJoinsAGroup(String release) throws IOException {
        restore(release);
        new TiffFixture(16, 16).names("Amplitude").write(in.resolve("scene_20210113_VV.tif"), TiffFixture.speckle(1));

        Run run = Run.succeed("batch", in, "--output-dir", out, "--method", "time-series", "--together");

        assertThat(run.err()).contains("2 filtered, 0 kept");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder(NAME, "scene_20210113_VV.tif");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void anotherInputOfThatNameLeavesItAlone(String release) throws IOException {
        restore(release);
        new TiffFixture(16, 16).names("Sigma0").write(in.resolve(NAME), TiffFixture.speckle(1));
        byte[] before = Files.readAllBytes(out.resolve(NAME));

        Run.succeed("batch", in, "--output-dir", out, Run.QUICK, "--overwrite");

        assertThat(out.resolve(NAME)).hasBinaryContent(before);
        assertThat(out.toFile().list()).hasSize(2);
    }
}
