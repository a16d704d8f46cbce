package org.snapdespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapdespeckle.geotiff.BandMetadata;
import org.snapdespeckle.geotiff.TiffFixture;
import org.snapdespeckle.scene.Provenance;

class InterferogramFilesTest {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 64;
    private static final List<String> METHOD = List.of("--method", "interferometric");

    /** The i and q of the reference and of the secondary image, in whole numbers of which some are zero. */
    private static final float[][] IMAGES = images();

    private static final TiffFixture.Samples PAIR = (band, part, x, y) -> IMAGES[band][y * WIDTH + x];
    private static final TiffFixture.Samples PRODUCT = (band, part, x, y) -> product(band + part, y * WIDTH + x);

    @TempDir
    Path folder;

    private static float[][] images() {
        Random random = new Random(1);
        float[][] images = new float[4][WIDTH * HEIGHT];
        for (int k = 0; k < WIDTH * HEIGHT; k++) {
            double i = 30 * random.nextGaussian();
            double q = 30 * random.nextGaussian();
            double phase = 0.2 * (k % WIDTH);
            images[0][k] = (float) Math.rint(i);
            images[1][k] = (float) Math.rint(q);
            images[2][k] = (float) Math.rint(i * Math.cos(phase) + q * Math.sin(phase) + 15 * random.nextGaussian());
            images[3][k] = (float) Math.rint(q * Math.cos(phase) - i * Math.sin(phase) + 15 * random.nextGaussian());
        }
        return images;
    }

    private static float product(int part, int k) {
        return part == 0
                ? IMAGES[0][k] * IMAGES[2][k] + IMAGES[1][k] * IMAGES[3][k]
                : IMAGES[1][k] * IMAGES[2][k] - IMAGES[0][k] * IMAGES[3][k];
    }

    private static TiffFixture named(String... names) {
        return new TiffFixture(WIDTH, HEIGHT).names(names);
    }

    private static List<String> names(Path file) {
        return Run.metadata(file).bands().stream().map(BandMetadata::name).toList();
    }

    private static String item(Path file, String name) {
        return Provenance.find(Run.metadata(file).items(), name);
    }

    private Path plain() throws IOException {
        return named("i_ifg", "q_ifg").write(folder.resolve("in/parts.tif"), PRODUCT);
    }

    @Test
    void everyFormOfInputGivesTheSameResultAndARerunKeepsIt() throws IOException {
        plain();
        new TiffFixture(WIDTH, HEIGHT).type(6, 64).write(folder.resolve("in/complex.tif"), PRODUCT);
        named("i_ref", "q_ref", "i_sec", "q_sec").type(2, 16).write(folder.resolve("in/pair.tif"), PAIR);
        new TiffFixture(WIDTH, HEIGHT).write(folder.resolve("in/coh.tif"), TiffFixture.speckle(1));
        Path out = folder.resolve("out");

        Run run = Run.succeed("batch", folder.resolve("in"), "--output-dir", out, METHOD);

        assertThat(run.out() + run.err()).contains("derived from an interferogram", "flat earth is not removed");
        for (String name : List.of("parts.tif", "complex.tif", "pair.tif")) {
            Path file = out.resolve(name);
            assertThat(names(file)).containsExactly("i_ifg", "q_ifg", "coh");
            assertThat(Run.metadata(file).bands())
                    .map(BandMetadata::label)
                    .containsExactly("real", "imaginary", "coherence");
            assertThat(Run.metadata(file).noData()).hasValue(0);
            assertThat(item(file, "METHOD")).isEqualTo("interferometric");
            assertThat(Provenance.find(Run.metadata(file).bands().get(2).items(), "LOOKS"))
                    .isEqualTo("1.0");
            for (int band = 0; band < 3; band++) {
                assertThat(Run.pixels(file, band)).isEqualTo(Run.pixels(out.resolve("parts.tif"), band));
            }
        }
        float[] i = Run.pixels(out.resolve("pair.tif"), 0);
        float[] q = Run.pixels(out.resolve("pair.tif"), 1);
        assertThat(IntStream.range(0, i.length)
                        .mapToDouble(k -> Math.cos(Math.atan2(q[k], i[k]) - 0.2 * (k % WIDTH)))
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.95);
        Run again = Run.succeed("batch", folder.resolve("in"), "--output-dir", out, METHOD);
        assertThat(again.out() + again.err()).contains("3 kept");
    }

    @Test
    void missingPixelsBecomeZeroAndOtherBandsAreCopiedOrReplaced() throws IOException {
        Path in = named("i_ifg_VV", "q_ifg_VV", "Phase_ifg_VV", "coh_IW1_VV", "elevation")
                .noData("-99999")
                .write(folder.resolve("in.tif"), (b, p, x, y) -> x < 7 ? -99999 : b < 2 ? PRODUCT.at(b, p, x, y) : x);
        Path out = folder.resolve("out.tif");

        assertThat(Run.succeed("filter", in, out, METHOD).err())
                .contains("(elevation) is not part of an interferogram", "(Phase_ifg_VV) is left out")
                .containsOnlyOnce("correlation");

        assertThat(names(out)).containsExactly("i_ifg_VV", "q_ifg_VV", "coh_VV", "elevation");
        List<float[]> bands =
                IntStream.range(0, 4).mapToObj(band -> Run.pixels(out, band)).toList();
        for (int k = 0; k < WIDTH * HEIGHT; k++) {
            double magnitude = k % WIDTH < 7 ? 0 : Math.hypot(product(0, k), product(1, k));
            assertThat(Math.hypot(bands.get(0)[k], bands.get(1)[k])).isCloseTo(magnitude, within(1e-5 * magnitude));
            assertThat(bands.get(2)[k] > 0).isEqualTo(magnitude > 0);
            assertThat(bands.get(3)[k]).isEqualTo(k % WIDTH < 7 ? 0f : (float) (k % WIDTH));
        }
    }

    @Test
    void theLeastCoherenceMasksThePhaseAndASecondPassIsWarnedOf() throws IOException {
        Path masked = folder.resolve("masked.tif");
        Path once = folder.resolve("once.tif");
        assertThat(Run.succeed("filter", plain(), once, METHOD).err()).doesNotContain("already");
        float[] coherence = Run.pixels(once, 2);
        float[] sorted = coherence.clone();
        Arrays.sort(sorted);
        float median = sorted[sorted.length / 2];

        Run.succeed("filter", plain(), masked, METHOD, "--set", "minCoherence=" + median, "--compress=deflate");

        assertThat(Run.pixels(masked, 2)).isEqualTo(coherence);
        float[] i = Run.pixels(masked, 0);
        assertThat(IntStream.range(0, i.length)).allMatch(k -> (i[k] == 0) == (coherence[k] < median));
        assertThat(Run.succeed("filter", once, folder.resolve("twice.tif"), METHOD, "--looks=1")
                        .err())
                .contains("already been through Despeckle-Interferogram");
    }

    @Test
    void partsInFilesOfTheirOwnAreFilteredTogether() throws IOException {
        Path whole = folder.resolve("whole.tif");
        Run.succeed("filter", plain(), whole, METHOD);
        Path in = folder.resolve("split");
        Path out = folder.resolve("out");
        new TiffFixture(WIDTH, HEIGHT).write(in.resolve("i_ifg_VV.tif"), PRODUCT);
        new TiffFixture(WIDTH, HEIGHT).write(in.resolve("q_ifg_VV.tif"), (b, p, x, y) -> PRODUCT.at(1, 0, x, y));

        Run.of("batch", in, "--output-dir", out, METHOD).assertRefused(3, "add --together");
        Run.succeed("batch", in, "--output-dir", out, METHOD, "--together");

        assertThat(names(out.resolve("i_ifg_VV.tif"))).containsExactly("i_ifg_VV", "coh_VV");
        assertThat(Run.pixels(out.resolve("i_ifg_VV.tif"), 0)).isEqualTo(Run.pixels(whole, 0));
        assertThat(Run.pixels(out.resolve("q_ifg_VV.tif"), 0)).isEqualTo(Run.pixels(whole, 1));
        assertThat(Run.pixels(out.resolve("i_ifg_VV.tif"), 1)).isEqualTo(Run.pixels(whole, 2));
        assertThat(item(out.resolve("q_ifg_VV.tif"), "TOGETHER")).isEqualTo("i_ifg_VV.tif, q_ifg_VV.tif");
        Run lone = Run.of(
                "batch", in.resolve("q_ifg_VV.tif"), "--output-dir", folder.resolve("lone"), METHOD, "--together");
        assertThat(lone.out() + lone.err()).contains("needs both i and q");
    }

    @Test
    void inspectMeasuresTheLooksOfTheInterferogram() throws IOException {
        Path pair = named("i_ref", "q_ref", "i_sec", "q_sec").write(folder.resolve("pair.tif"), PAIR);

        assertThat(Run.succeed("inspect", plain()).out()).containsOnlyOnce("i_ifg: complex, 1.00 looks (estimated)");
        assertThat(Run.succeed("inspect", pair, METHOD, "--json").out())
                .containsOnlyOnce("\"looks\"")
                .contains("i_ifg");
        assertThat(Run.succeed("inspect", pair).out()).contains("Intensity_ref", "Intensity_sec");
    }

    @Test
    void otherMethodsPointHereAndStillDoWhatTheyDid() throws IOException {
        Path out = folder.resolve("out.tif");

        Run.of("filter", plain(), out).assertRefused(1, "--method interferometric");
        Run batch = Run.succeed("batch", plain(), "--output-dir", folder.resolve("out"));
        assertThat(batch.out() + batch.err()).contains("skipped", "--method interferometric");
        assertThat(Run.succeed("filter", plain(), out, Run.QUICK, "--unit=complex")
                        .err())
                .contains("--method interferometric");
        assertThat(names(out)).containsExactly("Intensity");
    }

    @Test
    void detectedDataALoneImageAndBurstsAreRefused() throws IOException {
        Path out = folder.resolve("out.tif");
        Path detected = named("Sigma0_VV").write(folder.resolve("grd.tif"), TiffFixture.speckle(1));
        Path image = new TiffFixture(WIDTH, HEIGHT)
                .type(5, 32)
                .write(folder.resolve("slc.tif"), (b, p, x, y) -> PAIR.at(p, 0, x, y));
        Path bursts = named("i_ifg_IW1_VV", "q_ifg_IW1_VV")
                .tag(
                        65000,
                        TIFF.TYPE_ASCII,
                        "<Dimap_Document><MDATTR name='linesPerBurst'>1500</MDATTR></Dimap_Document>")
                .write(folder.resolve("bursts.tif"), PRODUCT);

        Run.of("filter", detected, out, METHOD).assertRefused(1, "grd.tif", "two SLC products");
        Run.of("filter", image, out, METHOD).assertRefused(1, "slc.tif", "Co-register it");
        Run.of("filter", bursts, out, METHOD).assertRefused(1, "bursts.tif", "TOPSAR-Deburst");
        assertThat(out).doesNotExist();
    }
}
