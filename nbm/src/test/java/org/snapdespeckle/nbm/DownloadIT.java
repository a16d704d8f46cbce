package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the download holds. Needs no SNAP. */
class DownloadIT {
    static final String NAME = "snap-despeckle-" + System.getProperty("despeckle.version");
    static final Path ZIP = Build.TARGET.resolve(NAME + ".zip");

    private static final LocalDate RELEASED =
            LocalDate.parse(System.getProperty("despeckle.released").substring(0, 10));
    private static final Map<String, byte[]> FILES = new TreeMap<>();
    private static final Map<String, LocalDate> DATES = new TreeMap<>();

    @BeforeAll
    static void readDownload() throws IOException {
        read(Files.readAllBytes(ZIP), "");
    }

    /** A file in an archive within the download is named after both, as in {@code lib/despeckle.jar!org/A.class}. */
    private static void read(byte[] archive, String prefix) throws IOException {
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String name = prefix + entry.getName().substring(prefix.isEmpty() ? NAME.length() + 1 : 0);
                FILES.put(name, in.readAllBytes());
                DATES.put(name, entry.getTimeLocal().toLocalDate());
                if (name.matches(".*\\.(jar|nbm)")) {
                    read(FILES.get(name), name + "!");
                }
            }
        }
    }

    private static String text(String name) {
        return new String(FILES.get(name), StandardCharsets.UTF_8);
    }

    private static List<String> inProject(String folder, String suffix) throws IOException {
        Path top = Build.ROOT.resolve(folder);
        try (Stream<Path> files = Files.walk(top)) {
            return files.map(file -> top.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.endsWith(suffix))
                    .toList();
        }
    }

    @Test
    void itHoldsThePluginEveryGraphAndEveryPage() throws IOException {
        for (String name : List.of("snap-despeckle-ops.nbm", "snap-despeckle-ui.nbm", "updates.xml")) {
            assertThat(Build.TARGET.resolve(name)).hasBinaryContent(FILES.get(name));
        }
        assertThat(inProject("graphs", ".xml")).isNotEmpty().allMatch(name -> FILES.containsKey("graphs/" + name));
        assertThat(inProject("docs", ".md"))
                .isNotEmpty()
                .allMatch(name -> FILES.containsKey("manual/" + name.replace(".md", ".html")));
    }

    @Test
    void theManualNeedsNothingOutsideIt() {
        Pattern address = Pattern.compile("(?:href|src)=\"(?!https?:)([^\"#]+)");
        assertThat(FILES.keySet())
                .filteredOn(name -> name.matches("manual/.*\\.html"))
                .contains("manual/index.html")
                .allSatisfy(page -> assertThat(address.matcher(text(page)).results())
                        .map(link -> URI.create(page).resolve(link.group(1)).getPath())
                        .isNotEmpty()
                        .allMatch(FILES::containsKey));
    }

    @Test
    void theLicencesNameEveryLibrary() {
        assertThat(text("licences/GPL-3.0.txt")).contains("GNU GENERAL PUBLIC LICENSE");
        assertThat(text("licences/Apache-Commons-LICENSE.txt")).contains("Apache License");
        List<String> named = text("licences/THIRD-PARTY.txt")
                .lines()
                .filter(line -> line.matches(" +Package: .*"))
                .map(line -> line.replaceFirst(".*: ", "").replace('.', '/') + "/")
                .toList();
        assertThat(FILES.keySet())
                .filteredOn(name -> name.matches("lib/despeckle.jar!(?!org/snapdespeckle/|META-INF/).*\\.class"))
                .isNotEmpty()
                .allMatch(name -> named.stream().anyMatch(library -> name.startsWith("lib/despeckle.jar!" + library)));
        assertThat(FILES.keySet())
                .filteredOn(name -> name.matches(".*\\.nbm!.*/shaded/.*\\.class"))
                .map(name -> name.replaceFirst(".*/shaded(/\\w+/).*", "$1"))
                .isNotEmpty()
                .allMatch(relocated -> named.stream().anyMatch(library -> library.endsWith(relocated)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "lib/despeckle.jar!META-INF/",
                "snap-despeckle-ops.nbm!netbeans/modules/org-snapdespeckle-ops.jar!META-INF/"
            })
    void everyLibraryComesWithTheWholeTextOfItsLicence(String place) {
        String list = text(place + "licences/THIRD-PARTY.txt");
        List<String> entries = Stream.of(list.split("\\R(?=\\S)"))
                .filter(entry -> entry.contains("\n    "))
                .toList();
        assertThat(entries).hasSizeGreaterThan(10);
        for (String entry : entries) {
            Matcher licence = Pattern.compile("Licence: (.*), in (\\S+)").matcher(entry);
            if (!licence.find()) {
                assertThat(entry).contains("Licence: BSD Zero Clause");
                continue;
            }
            String words = text(place + "licences/" + licence.group(2)).replaceAll("\\s+", " ");
            if (licence.group(1).equals("Apache License 2.0")) {
                assertThat(words).as(entry).contains("Version 2.0", "END OF TERMS AND CONDITIONS");
            } else {
                assertThat(words)
                        .as(entry)
                        .matches("\\S+ Copyright \\([cC]\\) .* source code .* binary form .* SUCH DAMAGE\\. ")
                        .doesNotContain("${", "*/");
                assertThat(licence.group(1)).isEqualTo(words.contains("endorse") ? "BSD 3-Clause" : "BSD 2-Clause");
            }
        }
    }

    @Test
    void noDateTellsWhenItWasBuilt() throws IOException {
        assertThat(DATES.values().stream().distinct()).containsExactly(RELEASED);
        Xml catalogue = Xml.parse(FILES.get("updates.xml"));
        assertThat(catalogue.text("/module_updates/@timestamp")).endsWith("%1$td/%1$tm/%1$tY".formatted(RELEASED));
        for (String module : List.of("ops", "ui")) {
            assertThat(Xml.parse(FILES.get("snap-despeckle-" + module + ".nbm!Info/info.xml"))
                            .text("/module/@releasedate"))
                    .isEqualTo(RELEASED.toString().replace('-', '/'));
        }
    }

    @Test
    void eachShellCanRunItsScripts() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(ZIP, Map.of("enablePosixFileAttributes", true))) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(zip.getPath(NAME, "despeckle"))))
                    .isEqualTo("rwxr-xr-x");
        }
        assertThat(text("despeckle") + text("lib/jvm.sh")).doesNotContain("\r", "mvn");
        assertThat(text("despeckle.cmd") + text("install.cmd") + text("uninstall.cmd") + text("lib/jvm.cmd"))
                .doesNotContainPattern("[^\r]\n|mvn");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "snap-despeckle-ops.nbm", "snap-despeckle-ui.nbm"})
    void aChecksumLiesBesideIt(String nbm) throws IOException, NoSuchAlgorithmException {
        Path file = nbm.isEmpty() ? ZIP : ZIP.resolveSibling(nbm);
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
        assertThat(Path.of(file + ".sha256")).hasContent(HexFormat.of().formatHex(digest) + "  " + file.getFileName());
    }
}
