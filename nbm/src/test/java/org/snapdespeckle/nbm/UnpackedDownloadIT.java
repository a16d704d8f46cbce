package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.geotiff.TiffFixture;

/** The download in the hands of someone whose only Java is the one in SNAP's folder. Needs no SNAP. */
@Timeout(300)
class UnpackedDownloadIT {
    /** No code page of Windows has all of these. A test in an ASCII locale cannot name such a file itself. */
    private static final String LETTERS =
            Snap.WINDOWS || System.getProperty("sun.jnu.encoding").equals("UTF-8") ? "Łd東京" : "Ld";

    @TempDir
    static Path machine;

    private static Path download;
    private static Path snap;
    private static Path tools;

    @TempDir
    Path home;

    private final Map<String, String> variables = new HashMap<>(Map.of("SNAP_HOME", snap.toString()));

    @BeforeAll
    static void unpack() throws IOException {
        download = machine.resolve("R&D (1)! " + LETTERS);
        try (FileSystem zip = FileSystems.newFileSystem(DownloadIT.ZIP)) {
            copy(zip.getPath(DownloadIT.NAME), download);
        }
        assertThat(download.resolve("despeckle").toFile().setExecutable(true)).isTrue();
        snap = Files.createDirectories(machine.resolve("Program Files (x86)/esa-snap"));
        tools = Snap.WINDOWS
                ? Path.of(System.getenv("SystemRoot"), "System32")
                : Files.createDirectory(machine.resolve("tools"));
        Path java = Path.of(System.getProperty("java.home"));
        if (Snap.WINDOWS) {
            for (String part : List.of("bin", "conf", "lib")) {
                copy(java.resolve(part), snap.resolve("jre").resolve(part));
            }
        } else {
            Files.createSymbolicLink(snap.resolve("jre"), java);
            Files.createSymbolicLink(tools.resolve("bash"), Path.of("/bin/bash"));
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    private String despeckle(int status, String... words) throws IOException, InterruptedException {
        return run(download.resolve(Snap.WINDOWS ? "despeckle.cmd" : "despeckle"), status, words);
    }

    /** Runs a script in the home folder, as if each word had been typed in quotes. */
    private String run(Path script, int status, String... words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(words));
        command.add(0, script.toString());
        ProcessBuilder call =
                new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        Map<String, String> environment = call.environment();
        environment.keySet().removeIf(name -> name.matches("(?i)PATH|JAVA_HOME|SNAP_HOME|LANG|LC_.*|APPDATA"));
        environment.put("PATH", tools.toString());
        environment.put("JAVA_OPTS", "-Duser.home=" + (Snap.WINDOWS ? "\"" + home + "\"" : home));
        variables.forEach((name, value) ->
                environment.merge(name, value, (old, more) -> name.contains("OPT") ? old + " " + more : more));
        if (Snap.WINDOWS) {
            StringBuilder line = new StringBuilder("@");
            for (int k = 0; k < command.size(); k++) {
                environment.put("WORD" + k, command.get(k));
                line.append("\"%WORD" + k + "%\" ");
            }
            call.command(
                    "cmd.exe",
                    "/c",
                    Files.writeString(machine.resolve("typed.cmd"), line).toString());
        }
        Process process = call.start();
        process.getOutputStream().close();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(status);
        return said;
    }

    @Test
    void installNeedsNoOptions() throws IOException, InterruptedException {
        Path modules = home.resolve(Snap.WINDOWS ? "AppData/Roaming/SNAP/modules" : ".snap/system/modules");
        assertThat(Snap.WINDOWS ? run(download.resolve("install.cmd"), 0) : despeckle(0, "install"))
                .contains("Installed", "Radar > Speckle Filtering");
        for (String module : List.of("ops", "ui")) {
            String jar = "org-snapdespeckle-" + module + ".jar";
            assertThat(modules.resolve(jar)).hasBinaryContent(Build.nbm(module).get("netbeans/modules/" + jar));
        }
        assertThat(home.resolve(".snap/graphs/Despeckle/Despeckle-Learned.xml")).exists();
        assertThat(Snap.WINDOWS ? run(download.resolve("uninstall.cmd"), 0) : despeckle(0, "uninstall"))
                .contains("Removed");
        assertThat(modules).isEmptyDirectory();
    }

    @Test
    void itFiltersScenesOfAnyName() throws IOException, InterruptedException {
        String name = LETTERS + " & 5% (a)!.tif";
        Path scenes = Files.createDirectory(home.resolve("my scenes"));
        new TiffFixture(64, 48).names("Sigma0").write(scenes.resolve(name), TiffFixture.speckle(1));
        assertThat(despeckle(0, "filter", "my scenes/" + name, name, "--method", "learned"))
                .contains("Wrote " + name);
        assertThat(home.resolve(name)).isNotEmptyFile();
        despeckle(0, "batch", "my scenes/*.tif", "--output-dir", "my out" + File.separator, "--method", "learned");
        assertThat(home.resolve("my out").resolve(name)).isNotEmptyFile();
        assertThat(despeckle(2, "filter")).contains("Missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
    void anyVariableMayChooseTheCollector(String variable) throws IOException, InterruptedException {
        variables.put(variable, "-Xmx200m -XX:+UseSerialGC -XX:+PrintCommandLineFlags");
        assertThat(despeckle(0, "--version"))
                .contains("+UseSerialGC", "despeckle " + System.getProperty("despeckle.version"));
    }

    @Test
    void snapIsFoundInItsUsualFolderDespiteAWrongJavaHome() throws IOException, InterruptedException {
        variables.clear();
        variables.put("JAVA_HOME", home.toString());
        variables.put(Snap.WINDOWS ? "USERPROFILE" : "HOME", snap.getParent().toString());
        variables.put("JAVA_OPTS", "-XX:+PrintCommandLineFlags");
        assertThat(despeckle(0, "--version")).contains("+UseParallelGC");
    }

    @Test
    void snapIsFoundThroughItsGpt() throws IOException, InterruptedException {
        Path bin = Files.createDirectories(snap.resolve("bin"));
        Files.createFile(bin.resolve(Snap.WINDOWS ? "gpt.exe" : "gpt"));
        variables.clear();
        variables.put("PATH", tools + File.pathSeparator + bin);
        assertThat(despeckle(0, "--version")).contains("despeckle " + System.getProperty("despeckle.version"));
    }

    /** Windows unpacks only the file that is double-clicked in an archive. */
    @ParameterizedTest
    @ValueSource(strings = {"install.cmd", "despeckle.cmd"})
    @EnabledOnOs(OS.WINDOWS)
    void aScriptAloneAsksForTheRest(String name) throws IOException, InterruptedException {
        assertThat(run(Files.copy(download.resolve(name), home.resolve(name)), 1))
                .contains("Extract All");
    }
}
