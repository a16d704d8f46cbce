package org.snapdespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A checkout's launcher, with a script in the place of Maven. */
@EnabledOnOs(OS.WINDOWS)
class WindowsLauncherTest {
    @TempDir
    Path folder;

    private Path checkout;
    private Path jar;

    /** A checkout whose last build did not finish, with the jar of an earlier one. */
    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("a checkout (1)");
        jar = Files.createDirectories(checkout.resolve("snap-despeckle-cli/target"))
                .resolve("despeckle.jar");
        for (String name : List.of("despeckle.cmd", "snap-despeckle-cli/jvm.cmd", "snap-despeckle-cli/jvm.options")) {
            Files.copy(Path.of(System.getProperty("despeckle.root"), name), checkout.resolve(name));
        }
        Files.createFile(Files.createDirectory(checkout.resolve("target")).resolve("snap-despeckle-cli.building"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Despeckle.class.getName());
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(";"))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }

    private String start(int status) throws IOException, InterruptedException {
        ProcessBuilder call = new ProcessBuilder("cmd.exe", "/c", ".\\despeckle.cmd", "--version")
                .directory(checkout.toFile())
                .redirectErrorStream(true);
        call.environment().keySet().removeIf("PATH"::equalsIgnoreCase);
        call.environment().put("PATH", folder + ";" + Path.of(System.getenv("SystemRoot"), "System32"));
        call.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = call.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(status);
        return said;
    }

    @Test
    void aWorkingJarOutlivesAMissingMavenAndAFailedBuild() throws IOException, InterruptedException {
        assertThat(start(1)).contains("Install Maven");
        assertThat(jar).exists();
        Files.writeString(folder.resolve("mvn.cmd"), "@echo no network\r\n@exit /b 1\r\n");
        assertThat(start(1)).contains("no network", "failed");
        assertThat(jar).exists();
    }

    @Test
    void itBuildsAndThenRuns() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("mvn.cmd"), "@exit /b 0\r\n");
        assertThat(start(0)).containsPattern("(?s)building snap-despeckle-cli.*despeckle \\d");
        assertThat(checkout.resolve("target")).isEmptyDirectory();
    }
}
