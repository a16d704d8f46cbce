package org.snapdespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.cli.install.Installation;
import org.snapdespeckle.cli.install.Plugin;

class InstallCommandTest {
    private static final String JAR = "modules/org-snapdespeckle-ops.jar";
    private static final String CONFIG = "config/Modules/org-snapdespeckle-ops.xml";

    @TempDir
    Path releases;

    @TempDir
    Path user;

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private Run install(String release, List<String> graphs, String... files) throws IOException {
        Path folder = Files.createDirectories(releases.resolve(release));
        try (ZipOutputStream nbm =
                new ZipOutputStream(Files.newOutputStream(folder.resolve("snap-despeckle-ops.nbm")))) {
            nbm.putNextEntry(new ZipEntry("Info/info.xml"));
            for (String file : files) {
                nbm.putNextEntry(new ZipEntry("netbeans/" + file));
                nbm.write(release.getBytes(StandardCharsets.UTF_8));
            }
        }
        for (String graph : graphs) {
            write(folder.resolve("graphs").resolve(graph), release);
        }
        return Run.of("install", "--from", folder, "--snap-user-dir", user);
    }

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(user)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> user.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }

    @Test
    void anUpgradeLeavesNothingStaleAndKeepsEditedGraphs() throws IOException {
        install("one", List.of("a.xml", "edited.xml", "old.xml"), JAR, CONFIG, "modules/org-snapdespeckle-old.jar");
        write(user.resolve("graphs/Despeckle/edited.xml"), "mine");
        assertThat(install("two", List.of("a.xml", "edited.xml"), JAR, CONFIG).err())
                .contains("Kept", "edited.xml");
        assertThat(files()).noneMatch(file -> file.contains("old"));
        assertThat(user.resolve("system/" + JAR)).hasContent("two");
        assertThat(user.resolve("graphs/Despeckle/a.xml")).hasContent("two");
        assertThat(user.resolve("graphs/Despeckle/edited.xml")).hasContent("mine");
    }

    @Test
    void uninstallRemovesOnlyOurs() throws IOException {
        write(user.resolve("system/modules/org-other.jar"), "theirs");
        write(user.resolve("system/update_tracking/org-snapdespeckle-ui.xml"), "from the Desktop's installer");
        install("one", List.of("a.xml"), JAR, CONFIG);
        write(user.resolve("graphs/Despeckle/mine.xml"), "mine");
        assertThat(Run.succeed("uninstall", "--snap-user-dir", user).out()).contains("Removed");
        assertThat(files()).containsExactlyInAnyOrder("system/modules/org-other.jar", "graphs/Despeckle/mine.xml");
        assertThat(Run.succeed("uninstall", "--snap-user-dir", user).out()).contains("not in");
    }

    @ParameterizedTest
    @ValueSource(strings = {"system/" + JAR, "system/" + CONFIG, "graphs/Despeckle/a.xml"})
    @EnabledOnOs(OS.WINDOWS)
    void aFileThatSnapHoldsOpenStopsEverythingBeforeAnyChange(String held) throws IOException {
        install("one", List.of("a.xml"), JAR, CONFIG);
        List<String> before = files();
        try (InputStream snap = new FileInputStream(user.resolve(held).toFile())) {
            Run.of("uninstall", "--snap-user-dir", user).assertRefused(1, "open in another program");
            install("two", List.of("a.xml"), JAR, CONFIG).assertRefused(1, "open in another program");
            assertThat(snap).hasContent("one");
        }
        assertThat(files()).isEqualTo(before);
        assertThat(List.of("system/" + JAR, "system/" + CONFIG, "graphs/Despeckle/a.xml"))
                .allSatisfy(file -> assertThat(user.resolve(file)).hasContent("one"));
    }

    @Test
    void aWrongArchiveChangesNothing() throws IOException {
        install("one", List.of(), JAR);
        install("two", List.of(), JAR, "../outside.txt").assertRefused(1, "no part of this plugin");
        install("three", List.of(), CONFIG).assertRefused(1, "snap-despeckle-ops.nbm");
        assertThat(user.resolve("system/" + JAR)).hasContent("one");
    }

    @Test
    void onWindowsBothTheDesktopAndGptFindItWhereverTheRoamingFolderIs(@TempDir Path home) {
        Path usual = home.resolve("AppData/Roaming");
        Path moved = home.resolve("server");
        String jar = "modules/org-snapdespeckle-ops.jar";
        Installation installation = Installation.onWindows(home, Optional.of(moved));

        installation.install(new Plugin(Map.of(jar, new byte[1]), Map.of()));
        assertThat(List.of(usual, moved)).allMatch(root -> Files.exists(root.resolve("SNAP/" + jar)));
        installation.uninstall();
        assertThat(List.of(usual, moved)).noneMatch(root -> Files.exists(root.resolve("SNAP/" + jar)));
        assertThat(Installation.onWindows(home, Optional.of(usual)).clusters()).containsExactly(usual.resolve("SNAP"));
    }
}
