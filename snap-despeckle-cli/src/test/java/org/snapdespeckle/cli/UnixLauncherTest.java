package org.snapdespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A checkout's launcher, with scripts in the places of Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class UnixLauncherTest {
    private static final String JAR = "snap-despeckle-cli/target/despeckle.jar";
    private static final String BUILD =
            "mkdir -p snap-despeckle-cli/target snap-despeckle-spark/target; echo whole >" + JAR;

    @TempDir
    Path folder;

    private Path checkout;
    private Path source;
    private ProcessBuilder call;

    private Path script(String name, String body) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    /** It prints its folder's name, its arguments and the jar. */
    private void java(String home, String version) throws IOException {
        script(home + "/bin/java", """
                [ "$1" = -fullversion ] && echo 'openjdk full version "%s"' >&2 && exit
                echo 'from %s'; printf '[%%s]' "$@"; cat '%s'
                """.formatted(version, home, checkout.resolve(JAR)));
    }

    private static String output(Process process, int status) throws IOException, InterruptedException {
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(status);
        return said;
    }

    private void editSource() throws IOException {
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
    }

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("a checkout");
        source = script("a checkout/snap-despeckle-core/src/main/A.java", "");
        Files.createDirectories(checkout.resolve("snap-despeckle-cli"));
        for (String name : List.of("despeckle", "snap-despeckle-cli/jvm.sh")) {
            Path original = Path.of(System.getProperty("despeckle.root"), name);
            Files.copy(original, checkout.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
        }
        java("jdk", "17.0.1+12");
        script("bin/mvn", BUILD);
        Path link = Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../a checkout/despeckle"));
        call = new ProcessBuilder(link.toString(), "filter", "a b", "*", "$HOME")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        call.environment().keySet().retainAll(List.of("PATH"));
        call.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        call.environment().merge("PATH", folder.resolve("bin") + ":", (path, first) -> first + path);
    }

    @Test
    void itBuildsOnlyWhatIsMissingOrStaleAndPassesWordsAsTheyAre() throws IOException, InterruptedException {
        call.environment().put("JAVA_OPTS", "-Xmx1g -XX:+UseSerialGC");
        assertThat(output(call.start(), 0))
                .contains("building snap-despeckle-cli", "[-Xmx1g]", "despeckle.jar][filter][a b][*][$HOME]")
                .doesNotContain("ParallelGC", "spark");
        assertThat(output(call.start(), 0)).doesNotContain("building");
        editSource();
        assertThat(output(call.start(), 0)).contains("building");
        call.command(call.command().get(0), "batch", "--spark", "local");
        assertThat(output(call.start(), 0)).contains("building snap-despeckle-spark", "jars/*]");
    }

    @Test
    void aBuildThatFailsLateIsTriedAgain() throws IOException, InterruptedException {
        script("bin/mvn", BUILD + "; echo no network; exit 1");
        assertThat(output(call.start(), 1)).contains("no network", "failed");
        script("bin/mvn", BUILD);
        assertThat(output(call.start(), 0)).contains("building");
    }

    @Test
    void aSecondStartWaitsForTheBuild() throws IOException, InterruptedException {
        Path begun = checkout.resolve("begun");
        script(
                "bin/mvn",
                BUILD + "; echo half >" + JAR + "; touch begun; until [ -e go ]; do sleep 0.1; done; " + BUILD);
        Process first = call.start();
        Process second;
        try {
            while (!Files.exists(begun)) {
                assertThat(first.waitFor(20, TimeUnit.MILLISECONDS)).isFalse();
            }
            second = call.start();
            assertThat(second.waitFor(1, TimeUnit.SECONDS)).isFalse();
        } finally {
            Files.createFile(checkout.resolve("go"));
        }
        assertThat(output(first, 0)).contains("building", "whole");
        assertThat(output(second, 0)).contains("whole").doesNotContain("building");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "POSIX", "xx_YY.UTF-8"})
    @EnabledOnOs(OS.LINUX)
    void mavenCanReadAccentsInAnyLocale(String language) throws IOException, InterruptedException {
        script("bin/mvn", BUILD + "; locale charmap >" + JAR);
        call.environment().put("LANG", language);
        assertThat(output(call.start(), 0)).endsWith("UTF-8\n");
    }

    @Test
    void aReadOnlyCheckoutRunsUntilItIsStaleAndThenSaysWhy() throws IOException, InterruptedException {
        output(call.start(), 0);
        assertThat(checkout.resolve("target/launcher.lock").toFile().setReadOnly())
                .isTrue();
        if (Files.isWritable(checkout.resolve("target/launcher.lock"))) {
            // Root may write anything, but cannot open a folder for writing either.
            Files.delete(checkout.resolve("target/launcher.lock"));
            Files.createDirectory(checkout.resolve("target/launcher.lock"));
        }
        assertThat(output(call.start(), 0)).contains("whole");
        editSource();
        assertThat(output(call.start(), 1))
                .contains("A.java is newer", "a checkout cannot be written")
                .doesNotContain("launcher.lock");
    }

    @Test
    void anOldJavaGivesWayToSnapsOwn() throws IOException, InterruptedException {
        java("jdk", "1.8.0_402-b06");
        java(".", "11.0.2+9");
        java("named/jre", "21.0.6+10");
        java("on path/jre", "21.0.6+10");
        java("esa-snap/.install4j/jre.bundle/Contents/Home", "25+36");
        Map<String, String> environment = call.environment();
        environment.put("HOME", folder.toString());
        assumeTrue(!environment.get("PATH").contains("snap/bin"), "Skipped: a real SNAP is on the path");
        assertThat(output(call.start(), 0)).contains("from esa-snap/");
        environment.merge("PATH", script("on path/bin/gpt", "").getParent() + ":", (path, first) -> first + path);
        assertThat(output(call.start(), 0)).contains("from on path/");
        environment.put("SNAP_HOME", folder.resolve("named").toString());
        assertThat(output(call.start(), 0)).contains("from named/");
        java(".", "17+35");
        assertThat(output(call.start(), 0)).contains("from .");
    }
}
