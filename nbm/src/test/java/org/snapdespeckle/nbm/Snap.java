package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/** The real SNAP of this machine, with the packaged operators installed in a user folder of the test's own. */
final class Snap {
    /** For {@code @EnabledIf}. */
    static final String PRESENT = "org.snapdespeckle.nbm.Snap#isPresent";

    static final String ABSENT = "There is no SNAP: set SNAP_HOME to run this test";

    /** Makes gpt print a line for each tile that an operator computes. */
    static final String LOG_TILES =
            "-J-Dsnap.gpf.tileComputationObserver=org.esa.snap.core.gpf.monitor.TileComputationEventLogger";

    static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    private final Path folder;

    /** Makes an empty workspace of this name and installs into it. */
    Snap(String name) throws IOException {
        folder = Build.workspace(name);
        for (Map.Entry<String, byte[]> file : Build.nbm("ops").entrySet()) {
            if (file.getKey().startsWith("netbeans/")) {
                Path copy = folder.resolve("user/system").resolve(file.getKey().substring("netbeans/".length()));
                Files.createDirectories(copy.getParent());
                Files.write(copy, file.getValue());
            }
        }
        // SNAP looks up servers whatever its settings say, and no test needs one.
        Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost\n");
        installTestOperators();
    }

    /** A SNAP_HOME that is set counts as present, so that a wrong one fails instead of skipping. */
    static boolean isPresent() {
        return findHome().isPresent();
    }

    static Path home() {
        return findHome().orElseThrow();
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Runs gpt, which must succeed, and returns what it printed. */
    String gpt(Object... arguments) throws IOException, InterruptedException {
        return run(gptCommand(arguments));
    }

    /** Runs gpt, which must fail, and returns what it printed. */
    String failingGpt(Object... arguments) throws IOException, InterruptedException {
        return run(gptCommand(arguments), false);
    }

    private List<Object> gptCommand(Object... arguments) {
        List<Object> command = new ArrayList<>(List.of(
                home().resolve(WINDOWS ? "bin/gpt.exe" : "bin/gpt"),
                "-J-Dsnap.userdir=" + folder.resolve("user"),
                "-J-Djdk.net.hosts.file=" + folder.resolve("hosts"),
                "-J-Dsnap.versionCheck.interval=NEVER",
                "-J-Dsnap.gpf.allowAuxdataDownload=false"));
        command.addAll(List.of(arguments));
        command.add("-e");
        return command;
    }

    /** Runs a command in the workspace, which must succeed, and returns what it printed. */
    String run(List<?> command) throws IOException, InterruptedException {
        return run(command, true);
    }

    private String run(List<?> command, boolean succeeds) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "run", ".log");
        Process process = new ProcessBuilder(
                        command.stream().map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            boolean ended = process.waitFor(15, TimeUnit.MINUTES);
            String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            assertThat(ended && (process.exitValue() == 0) == succeeds)
                    .withFailMessage(() -> command + (succeeds ? " failed:\n" : " did not fail:\n") + output)
                    .isTrue();
            return output;
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    private static Optional<Path> findHome() {
        String user = System.getProperty("user.home");
        return Optional.ofNullable(System.getenv("SNAP_HOME"))
                .filter(home -> !home.isBlank())
                .map(Path::of)
                .or(() -> Stream.of(user, "/opt", "/usr/local", "/Applications", "C:/Program Files")
                        .map(parent -> Path.of(parent, "esa-snap"))
                        .filter(home -> Files.exists(home.resolve("etc/snap.clusters")))
                        .findFirst());
    }

    private void installTestOperators() throws IOException {
        List<Class<?>> spis = List.of(
                ScriptOperator.Spi.class,
                UnreadableOperator.Spi.class,
                LevelsOperator.Spi.class,
                DisposalOperator.Spi.class);
        try (JarOutputStream jar =
                new JarOutputStream(Files.newOutputStream(folder.resolve("user/system/modules/test-operators.jar")))) {
            for (Class<?> spi : spis) {
                for (Class<?> type : List.of(spi, spi.getEnclosingClass())) {
                    String name = type.getName().replace('.', '/') + ".class";
                    jar.putNextEntry(new JarEntry(name));
                    try (InputStream in = type.getResourceAsStream("/" + name)) {
                        in.transferTo(jar);
                    }
                }
            }
            jar.putNextEntry(new JarEntry("META-INF/services/org.esa.snap.core.gpf.OperatorSpi"));
            for (Class<?> spi : spis) {
                jar.write((spi.getName() + "\n").getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
