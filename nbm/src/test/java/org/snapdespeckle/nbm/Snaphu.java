package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The unwrapper snaphu, run on what SnaphuExport has written. */
final class Snaphu {
    private Snaphu() {}

    /** The program that the variable SNAPHU names, or else the one on the search path. */
    static Optional<Path> find() {
        return Optional.ofNullable(System.getenv("SNAPHU"))
                .filter(program -> !program.isBlank())
                .map(Path::of)
                .or(() -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> new File(folder, Snap.WINDOWS ? "snaphu.exe" : "snaphu"))
                        .filter(File::canExecute)
                        .map(File::toPath)
                        .findFirst());
    }

    /** The settings of the one product in SnaphuExport's target folder. */
    static Path configuration(Path target) throws IOException {
        try (Stream<Path> files = Files.walk(target)) {
            return files.filter(file -> file.toString().endsWith("snaphu.conf"))
                    .sorted()
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** The file that a setting such as CORRFILE names. */
    static Path file(Path configuration, String setting) throws IOException {
        return configuration.resolveSibling(after(configuration, "^" + setting));
    }

    /** Runs the command that the settings give in their comment, and returns the unwrapped phase. */
    static float[] unwrap(Path configuration) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(find().orElseThrow().toString(), "-f"));
        command.addAll(List.of(after(configuration, "snaphu -f").split("\\s+", -1)));
        Path log = configuration.resolveSibling("run.log");
        Process process = new ProcessBuilder(command)
                .directory(configuration.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES) && process.exitValue() == 0)
                    .as(Files.readString(log))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return samples(file(configuration, "OUTFILE"));
    }

    static float[] samples(Path file) throws IOException {
        FloatBuffer stored = ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        float[] samples = new float[stored.remaining()];
        stored.get(samples);
        return samples;
    }

    private static String after(Path configuration, String start) throws IOException {
        return Pattern.compile("(?m)" + start + "[ \\t]+(.*)$")
                .matcher(Files.readString(configuration))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1)
                .strip();
    }
}
