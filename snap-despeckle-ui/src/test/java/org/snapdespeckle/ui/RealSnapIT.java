package org.snapdespeckle.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link RealSnapChecks} on SNAP's own Java and classes. A SNAP_HOME that holds no SNAP at all fails. */
@EnabledIfEnvironmentVariable(
        named = "SNAP_HOME",
        matches = ".+",
        disabledReason = "There is no SNAP: set SNAP_HOME to run this test")
class RealSnapIT {
    @Test
    void panelsShareTheDefaultsOfGptAndWarnOfLostPhaseAndMapProjection(@TempDir Path folder) throws Exception {
        Path snap = Path.of(System.getenv("SNAP_HOME")).toRealPath();
        assumeTrue(
                Files.exists(snap.resolve("snap/modules/org-esa-snap-snap-graph-builder.jar"))
                        || !Files.exists(snap.resolve("etc")),
                "Skipped: this SNAP has no Desktop");
        Path jre = Stream.of(snap.resolve("jre"), snap.resolve(".install4j/jre.bundle/Contents/Home"))
                .filter(Files::exists)
                .findFirst()
                .orElse(Path.of(System.getProperty("java.home")));
        String classPath = '"' + classPath(snap).replace('\\', '/') + '"';
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(
                        jre.resolve("bin/java").toString(),
                        "@" + Files.write(folder.resolve("options"), List.of("-cp", classPath)),
                        "-Djava.awt.headless=true",
                        "--add-exports=java.desktop/sun.awt.image=ALL-UNNAMED",
                        "-Dsnap.userdir=" + folder,
                        "-Djdk.net.hosts.file=" + Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost\n"),
                        RealSnapChecks.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
            assertThat(log).content().contains(RealSnapChecks.PASSED);
        } finally {
            process.destroyForcibly();
        }
    }

    /** This test's class path, with SNAP in place of its declarations. */
    private static String classPath(Path snap) throws IOException {
        Stream<String> own = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.contains("snap-api"));
        try (Stream<Path> files = Files.walk(snap)) {
            return Stream.concat(
                            own,
                            files.filter(file -> Stream.of(
                                                    "snap/modules",
                                                    "microwavetbx/modules",
                                                    "rstb/modules",
                                                    "platform/lib")
                                            .anyMatch(part -> file.startsWith(snap.resolve(part))))
                                    .map(Path::toString)
                                    .filter(name -> name.endsWith(".jar")))
                    .collect(Collectors.joining(File.pathSeparator));
        }
    }
}
