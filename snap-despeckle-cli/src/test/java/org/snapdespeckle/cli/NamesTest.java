package org.snapdespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.geotiff.TiffFixture;
import org.snapdespeckle.io.Failures;

/** Names of files as people type them. */
class NamesTest {
    @TempDir
    Path folder;

    private void scene(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        new TiffFixture(40, 30).names("Sigma0").write(folder.resolve(name), TiffFixture.speckle(name.hashCode()));
    }

    private String in(String pattern) {
        return folder + File.separator + pattern.replace('/', File.separatorChar);
    }

    private Run batch(String pattern) {
        return Run.of("batch", in(pattern), "--output-dir", folder.resolve("out"), Run.QUICK);
    }

    @BeforeEach
    void writeScenes() throws IOException {
        for (String name : new String[] {"a [1]/vv.tif", "a [1]/vh.tif", "a [1]/.vx.tif", "a2/m/hh.tif", "atif"}) {
            scene(name);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a [1]/*.tif, vh.tif vv.tif",
        "a [1]/?v.tif, vv.tif",
        "a*/m/hh.tif, hh.tif",
        "*/*/*.tif, hh.tif",
        "a?/, m",
        "a*/**h.*, vh.tif"
    })
    void aBatchExpandsAWildcardThatNoShellHas(String pattern, String outputs) {
        Run run = batch(pattern);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder(outputs.split(" "));
    }

    @Test
    void aWildcardWithoutAMatchIsRefused() {
        batch("*.tif").assertRefused(3, "*.tif: matches no file");
        batch("absent/*").assertRefused(3, "matches no file");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theNameOfAFileIsNoPattern() throws IOException {
        scene("a [1]/v?.tif");
        assertThat(batch("a [1]/v?.tif").err()).contains("1 filtered");
    }

    @Test
    void otherCommandsTakeAWildcardForOneFile() {
        assertThat(Run.succeed("inspect", in("a*/*h.tif")).out()).contains("40 x 30");
        Run.of("filter", in("a*/v*.tif"), in("out.tif")).assertRefused(2, "matches 2 files", "batch");
    }

    @Test
    void aLineFromWindowsKeepsItsBackslashesAndLetters() {
        assertThat(WindowsArguments.split(
                        " batch\t\"D:\\my in\\\" --output-dir=\"D:\\Łódź & 東京\\\"  \"\" \\\\a\\b \"c d"))
                .containsExactly("batch", "D:\\my in\\", "--output-dir=D:\\Łódź & 東京\\", "", "\\\\a\\b", "c d");
    }

    @Test
    void aLineFromWindowsHasItsBareWildcardsExpanded() {
        assertThat(WindowsArguments.split("pom.x?l \"pom.x?l\" absent*"))
                .containsExactly("pom.xml", "pom.x?l", "absent*");
    }

    @ParameterizedTest
    @CsvSource({
        "'D:\\my out\" --overwrite', backslash",
        "??.tif, despeckle.cmd",
        "*.tif, no file matches",
        "\uFFFD, LC_ALL"
    })
    void anImpossibleNameIsExplained(String name, String advice) {
        assertThat(Failures.describe(new InvalidPathException(name, "Illegal char")))
                .startsWith(name + ": ")
                .contains(advice);
    }

    @Test
    void anImpossibleNameIsNoUnexpectedFailure() {
        Run.of("filter", "a\0.tif", "b.tif").assertRefused(2, "is not a valid name");
        Run.of("filter", "a.tif", "b\0.tif").assertRefused(2, "is not a valid name");
        Run.of("batch", "a\0.tif", "--output-dir", folder).assertRefused(3, "is not a valid name");
        Run.of("batch", folder, "--output-dir", "b\0").assertRefused(1, "is not a valid name");
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void onWindowsCaseDoesNotMatterAndAStrayQuoteIsExplained() {
        assertThat(batch("A*/V?.TIF").err()).contains("2 filtered");
        Run.of("batch", folder, "--output-dir", "D:\\my out\"").assertRefused(1, "backslash");
    }
}
