package org.snapdespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.snapdespeckle.geotiff.TiffFixture;

/** What only a process of its own shows: signals and a small heap. */
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
    @TempDir
    Path folder;

    private static Process start(String heap, Object... words) throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        List<String> jvm = List.of(heap, "-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path"));
        return new ProcessBuilder(Run.words(java, jvm, Despeckle.class.getName(), List.of(words)))
                .redirectErrorStream(true)
                .start();
    }

    private static String output(Process process, int status) throws IOException, InterruptedException {
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(status);
        return said;
    }

    @Test
    void aSignalLeavesNoHalfFileAndKeepsTheOldOne() throws IOException, InterruptedException {
        Path in = new TiffFixture(1500, 1000).names("Sigma0").write(folder.resolve("in.tif"), TiffFixture.speckle(1));
        Path out = Files.writeString(folder.resolve("out.tif"), "old");
        Process process = start(
                "-Xmx256m",
                "filter",
                in,
                out,
                "--overwrite",
                "--method",
                "diffusion",
                "--set",
                "steps=200",
                "--threads",
                1);
        try (BufferedReader said = process.inputReader()) {
            assertThat(said.readLine()).contains("unit intensity");
            Run.of("filter", in, out, "--overwrite").assertRefused(1, "another run");
        } finally {
            process.destroy();
        }
        assertThat(process.waitFor()).isEqualTo(128 + 15);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.tif", "out.tif");
        assertThat(out).hasContent("old");
    }

    @Test
    void oneCompressedStripMayBeLargerThanTheHeap() throws IOException, InterruptedException {
        TiffFixture fixture = new TiffFixture(3000, 2000).type(3, 64);
        fixture.compression = 50000;
        fixture.segmentHeight = 2000;
        Path in = fixture.write(folder.resolve("in.tif"), (b, p, x, y) -> 1 + (x + y) % 3);
        assertThat(output(start("-Xmx32m", "inspect", in, "--unit", "intensity"), 0))
                .contains("3000 x 2000");
    }
}
