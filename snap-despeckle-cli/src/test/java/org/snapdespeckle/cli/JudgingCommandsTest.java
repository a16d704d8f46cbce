package org.snapdespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.snapdespeckle.cli.Run.QUICK;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.snapdespeckle.geotiff.TiffFixture;

/** Simulate, assess and compare. */
class JudgingCommandsTest {
    @TempDir
    Path folder;

    private Path clean;
    private Path noisy;

    @BeforeEach
    void speckleAFlatPicture() throws IOException {
        BufferedImage picture = new BufferedImage(200, 160, BufferedImage.TYPE_BYTE_GRAY);
        picture.getRaster()
                .setPixels(
                        0,
                        0,
                        200,
                        160,
                        IntStream.range(0, 200 * 160).map(k -> 100).toArray());
        clean = folder.resolve("clean.png");
        ImageIO.write(picture, "png", clean.toFile());
        noisy = folder.resolve("noisy.tif");
        Run.succeed("simulate", clean, noisy, "--looks", 4, "--seed", 7);
    }

    private static JsonObject firstBand(Run run) {
        return JsonParser.parseString(run.out())
                .getAsJsonObject()
                .getAsJsonArray("bands")
                .get(0)
                .getAsJsonObject();
    }

    @Test
    void speckleDependsOnTheSeedAndNotOnTheTiles() {
        Path other = folder.resolve("other.tif");
        Run.succeed("simulate", clean, other, "--looks", 4, "--seed", 7, "--tile-size", 37);
        assertThat(Run.pixels(other, 0)).isEqualTo(Run.pixels(noisy, 0));
        Run.succeed("simulate", clean, other, "--looks", 4, "--seed", 8, "--overwrite");
        assertThat(Run.pixels(other, 0)).isNotEqualTo(Run.pixels(noisy, 0));
        Run.of("simulate", clean, other, "--looks", 4, "--correlation", 2).assertRefused(2, "correlation must be");
    }

    @Test
    void aPerfectFilterLeavesTheSimulatedSpeckleInTheRatio() {
        Path ratio = folder.resolve("ratio.tif");
        JsonObject band = firstBand(Run.succeed(
                "assess",
                noisy,
                clean,
                "--truth",
                clean,
                "--peak",
                255,
                "--region",
                "10,10,100,100",
                "--ratio",
                ratio,
                "--json"));
        assertThat(band.get("ratioEnl").getAsDouble()).isCloseTo(4, within(0.2));
        // Four-look amplitude speckle has mean 0.9693, and so a mean squared error of 2 (1 - 0.9693).
        assertThat(band.get("psnrNoisy").getAsDouble()).isCloseTo(10 * Math.log10(2.55 * 2.55 / 0.0614), within(0.15));
        assertThat(band.get("psnr").isJsonNull()).isTrue();
        assertThat(band.getAsJsonArray("regions")
                        .get(0)
                        .getAsJsonObject()
                        .get("enlNoisy")
                        .getAsDouble())
                .isCloseTo(4, within(0.3));
        assertThat(Run.pixels(ratio, 0)[5])
                .isCloseTo((float) Math.pow(Run.pixels(noisy, 0)[5] / 100, 2), within(1e-5f));
    }

    @Test
    void anUnlabelledOutputIsTakenToHaveItsInputsUnit() throws IOException {
        Path flat = new TiffFixture(200, 160).write(folder.resolve("flat.tif"), (b, p, x, y) -> 100);
        assertThat(firstBand(Run.succeed("assess", noisy, flat, "--json"))
                        .get("meanBiasDb")
                        .getAsDouble())
                .isCloseTo(0, within(0.05));
        assertThat(firstBand(Run.succeed("assess", noisy, flat, "--filtered-unit", "intensity", "--json"))
                        .get("meanBiasDb")
                        .getAsDouble())
                .isCloseTo(-20, within(0.05));
    }

    @Test
    void assessPrintsTextAndRefusesFilesThatDoNotMatch() throws IOException {
        Path filtered = folder.resolve("filtered.tif");
        Run.succeed("filter", noisy, filtered, QUICK);
        assertThat(Run.succeed("assess", noisy, filtered, "--region", "0,0,32,32")
                        .out())
                .contains("Mean bias", "region 0,0,32,32");
        Run.of("assess", noisy, filtered, "--region", "190,0,32,32").assertRefused(1, "leaves its 200 x 160");
        Path small = new TiffFixture(20, 16).write(folder.resolve("small.tif"), (b, p, x, y) -> 1);
        Run.of("assess", noisy, small).assertRefused(1, "small.tif", "20 x 16", "200 x 160");
    }

    @Test
    void aLargeMeasureIsRoundedForPeopleAndWholeInJson() throws IOException {
        // Intensities of 1 and 1,000,001 in equal numbers have the variance 500,000 squared.
        Path bright =
                new TiffFixture(64, 64).write(folder.resolve("bright.tif"), (b, p, x, y) -> 1 + (x + y) % 2 * 1e6);
        List<Object> command = List.of("assess", bright, bright, "--unit", "intensity");
        assertThat(Run.succeed(command).out())
                .containsPattern("Noise variance.* 2\\.5\\d*E\\+11\\R")
                .doesNotContainPattern("\\d{7}");
        assertThat(firstBand(Run.succeed(command, "--json"))
                        .get("noiseVarianceNoisy")
                        .getAsDouble())
                .isCloseTo(2.5e11, within(3e8));
    }

    private List<String> compared(Object... options) throws IOException {
        Path page = folder.resolve("page.html");
        Run.succeed(Stream.concat(Stream.of("compare", noisy, page, "--overwrite"), Stream.of(options))
                .toArray());
        return Pattern.compile("<th scope=\"col\">(.*?)</th>")
                .matcher(Files.readString(page))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void compareShowsLearnedFirstLeeSigmaLastAndBaselinesByTheirNames() throws IOException {
        assertThat(compared())
                .startsWith("learned", "nonlocal")
                .endsWith("lee", "lee-sigma")
                .doesNotContain("srad", "time-series");
        assertThat(compared("--methods", "Lee,diffusion,srad,baseline")).containsExactly("lee", "diffusion", "srad");
        Run.of("compare", noisy, folder.resolve("b.html"), "--methods", "wiener")
                .assertRefused(2, "wiener", "nonlocal", "a baseline: lee");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void thePageIsSelfContainedAndNamesStayText() throws IOException {
        Path scene = new TiffFixture(90, 70)
                .names("&lt;/title&gt;{{input}}")
                .noData("0")
                .write(folder.resolve("<script>'x\".tif"), (b, p, x, y) -> x < 12 ? 0 : 1 + (x * 7 + y * y) % 5);
        Path page = folder.resolve("page.html");
        Run.succeed(
                "compare", scene, page, "--unit", "intensity", "--region", "10,5,64,48", "--methods", "diffusion,l0");
        String html = Files.readString(page);
        assertThat(html)
                .contains("&lt;script&gt;", "{{input}}", "10,5,64,48", "Time to filter")
                .doesNotContain("<script>'x", "http:", "https:");
        assertThat(html.split("</title>")).hasSize(2);
        assertThat(html.split(" src=\""))
                .hasSize(1 + 5)
                .filteredOn(part -> part.startsWith("data:image/png"))
                .hasSize(5);
        Run.of("compare", scene, folder.resolve("b.html"), "--unit", "db", "--band", 2)
                .assertRefused(1, "--band must be 1 to 1");
        Run.of("compare", scene, folder.resolve("b.html"), "--region", "0,0,5000,9")
                .assertRefused(2, "2048");
    }
}
