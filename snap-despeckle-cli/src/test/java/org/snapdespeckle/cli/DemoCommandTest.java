package org.snapdespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that work on the simulated scene. */
class DemoCommandTest {
    @TempDir
    Path folder;

    private static List<Double> numbers(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(found -> Double.valueOf(found.group(1)))
                .toList();
    }

    @Test
    void theDemoImprovesItsSceneAndFilterGivesTheSamePixels() throws IOException {
        List<Double> psnr = numbers(
                "([\\d.]+) dB", Run.succeed("demo", "--output-dir", folder).out());
        assertThat(psnr.get(1)).isGreaterThan(psnr.get(0) + 3);
        assertThat(ImageIO.read(folder.resolve("before-after.png").toFile()).getWidth())
                .isGreaterThan(1024);
        Run.succeed(
                "filter", "--method", "learned", folder.resolve("simulated-speckled.tif"), folder.resolve("again.tif"));
        assertThat(Run.pixels(folder.resolve("again.tif"), 0))
                .isEqualTo(Run.pixels(folder.resolve("simulated-filtered.tif"), 0));
    }

    @Test
    void theFiguresCoverBothKindsOfSpeckleAndOnlyTheClaimsOfTheComparisonAreRewritten() throws IOException {
        Path comparison = Files.writeString(
                folder.resolve("comparison.md"), "# Mine $1\n\n## The papers' claims\n\nstale\n\n## Later\n\nkept\n");
        Run.succeed("figures", folder, "--methods", "variational");
        String page = Files.readString(folder.resolve("figures.md"));
        List<String> tables = List.of(page.split("The speckle is simulated\\.", -1));
        assertThat(tables).hasSize(3);
        assertThat(tables.get(1)).contains("looks is 4.4,", "neighbours is 0.45.");
        assertThat(tables.get(2)).contains("looks is 1,", "neighbours is 0.3.");
        for (String table : tables.subList(1, 3)) {
            assertThat(cells("variational", table).subList(0, 2))
                    .zipSatisfy(
                            cells("(unfiltered)", table).subList(0, 2),
                            (filtered, noisy) -> assertThat(filtered).isGreaterThan(noisy));
        }
        assertThat(wording(page)).isEqualTo(wording(manual("figures.md")));
        assertThat(folder.resolve("images/before-after.png")).isNotEmptyFile();

        String claims = Files.readString(comparison);
        assertThat(claims)
                .startsWith("# Mine $1\n\n## The papers' claims\n")
                .endsWith("|\n\n## Later\n\nkept\n")
                .doesNotContain("stale", "ppb");
        assertThat(wording(manual("comparison.md")))
                .containsSubsequence(wording(claims.substring(claims.indexOf("## The"), claims.indexOf("## Later"))));
        List<Double> ours = cells("**variational**", claims);
        for (String rival : List.of("lee", "aa", "so", "tvh")) {
            List<Double> theirs = cells(rival, claims);
            long lost = IntStream.range(0, 4)
                    .filter(k -> ours.get(k) <= theirs.get(k))
                    .count();
            assertThat(row(rival, claims)).endsWith(lost == 0 ? "| holds |" : "| fails " + lost + " of 4 |");
        }
    }

    private static String manual(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("despeckle.root"), "docs", name));
    }

    /** The lines of a page, without those that hold measured figures. */
    private static List<String> wording(String page) {
        return page.lines().filter(line -> !line.matches("\\|.*\\d \\|.*")).toList();
    }

    private static String row(String name, String page) {
        return page.lines()
                .filter(line -> line.startsWith("| " + name + " |"))
                .findFirst()
                .orElseThrow();
    }

    private static List<Double> cells(String name, String page) {
        return numbers("(\\d+\\.\\d+)", row(name, page));
    }
}
