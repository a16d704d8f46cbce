package org.snapdespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapdespeckle.geotiff.TiffFixture;

/** Runs the example with Debian's Python and JPype, where those are installed. */
class PythonExampleTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final Path EXAMPLES = Path.of(System.getProperty("despeckle.root", ".."), "examples");
    private static final String CLASSES = System.getProperty("java.class.path");
    private static final int WIDTH = 530;
    private static final int HEIGHT = 40;

    /** Gives the function doubles, column by column, which is not how Java wants its samples. */
    private static final String SCRIPT = """
            import sys
            import numpy as np
            from despeckle_array import despeckle, start
            start(sys.argv[1])
            bands = np.asfortranarray(np.fromfile("in.raw", ">f4").astype(float).reshape(2, 40, 530))
            one = despeckle(bands[0], "db", "baseline", -9999, filter="lee-sigma", window=5, looks=4.4)
            one.astype(">f4").tofile("one.raw")
            despeckle(bands, "db", "time-series", -9999, preset="fast").astype(">f4").tofile("series.raw")
            despeckle(bands[0], "db", "baseline", window=4)
            """;

    @TempDir
    Path folder;

    private Run python(String... words) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(Run.words(PYTHON, "-B", List.of(words)))
                .directory(folder.toFile())
                .redirectError(folder.resolve("err.txt").toFile());
        command.environment().put("PYTHONPATH", EXAMPLES.toAbsolutePath().toString());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = command.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, Files.readString(folder.resolve("err.txt")));
    }

    @BeforeEach
    void needsJpype() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of(PYTHON)), "There is no " + PYTHON);
        assumeTrue(python("-c", "import jpype, numpy").status() == 0, "python3-jpype is not installed");
    }

    private float[] raw(String name, int band) throws IOException {
        float[] pixels = new float[WIDTH * HEIGHT];
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name)))
                .asFloatBuffer()
                .get(band * pixels.length, pixels);
        return pixels;
    }

    @Test
    void runByItselfItRemovesSpeckle() throws IOException, InterruptedException {
        Run run = python("-m", "despeckle_array", CLASSES);

        assertThat(run.out()).as(run.err()).matches("before: mean 0.100, 4 looks\nafter: mean 0.100, \\d{3,} looks\n");
    }

    @Test
    void arraysGetThePixelsOfFilter() throws IOException, InterruptedException {
        TiffFixture.Samples speckle = TiffFixture.speckle(1);
        Path in = new TiffFixture(WIDTH, HEIGHT)
                .names("a_db", "b_db")
                .noData("-9999")
                .write(
                        folder.resolve("in.tif"),
                        (b, p, x, y) -> x < 9 ? -9999 : 10 * Math.log10(speckle.at(b, p, x, y)) - 12);
        ByteBuffer bytes = ByteBuffer.allocate(2 * WIDTH * HEIGHT * Float.BYTES);
        bytes.asFloatBuffer().put(Run.pixels(in, 0)).put(Run.pixels(in, 1));
        Files.write(folder.resolve("in.raw"), bytes.array());

        assertThat(python("-c", SCRIPT, CLASSES).err()).contains("window must be an odd number");

        Path one = folder.resolve("one.tif");
        Path series = folder.resolve("series.tif");
        Run.succeed("filter", in, one, "--method=baseline", "--set=filter=lee-sigma", "--set=window=5", "--looks=4.4");
        Run.succeed("filter", in, series, "--method=time-series", "--set=preset=fast");
        assertThat(raw("one.raw", 0)).isEqualTo(Run.pixels(one, 0));
        assertThat(raw("series.raw", 0)).isEqualTo(Run.pixels(series, 0));
        assertThat(raw("series.raw", 1)).isEqualTo(Run.pixels(series, 1));
    }
}
