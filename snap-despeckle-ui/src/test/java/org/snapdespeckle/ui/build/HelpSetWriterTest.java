package org.snapdespeckle.ui.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelpSetWriterTest {
    @Test
    void pagesKeepTheLinksThatHelpCanFollowAndTheirTextStaysText(@TempDir Path root) throws IOException {
        Path docs = Files.createDirectories(root.resolve("docs/methods")).getParent();
        Files.writeString(root.resolve("README.md"), "# Outside\n## Manual\n[L0](docs/methods/l0.md)");
        Files.writeString(docs.resolve("figures.md"), "# Figures\n## Real scenes\n![ratio](ratio.png)");
        Files.writeString(docs.resolve("ratio.png"), "pixels");
        Files.writeString(docs.resolve("methods/l0.md"), """
                # L0 & \u03bb

                [measured](../figures.md#real-scenes), [the *readme*](../../README.md), `a < b`

                <!-- measured: name -->

                | Name |
                |---|
                | `window` |
                """);
        Path out = root.resolve("help");

        assertThat(HelpSetWriter.write(Contents.of(root), out)).containsExactly("methods/l0.html", "figures.html");

        assertThat(out.resolve("methods/l0.html"))
                .content()
                .contains("L0 &amp; &#955;", "href=\"../style.css\"", "The dialogs")
                .contains("<a href=\"../figures.html#real-scenes\">measured</a>, the <em>readme</em>, ")
                .contains("<code>a &lt; b</code>", "<code>window</code></td>")
                .doesNotContain("<!--");
        assertThat(out.resolve("figures.html")).content().contains("<a name=\"real-scenes\">", "src=\"ratio.png\"");
        assertThat(out.resolve("ratio.png")).hasContent("pixels");
        assertThat(out.resolve("map.jhm")).content().contains("target=\"Despeckle-L0\" url=\"methods/l0.html\"");
        assertThat(out.resolve("toc.xml")).content().contains("text=\"L0 &amp; \u03bb\"");
    }

    @Test
    void picturesAndCodeFitTheWindow(@TempDir Path root) throws IOException {
        Path docs = Files.createDirectories(root.resolve("docs"));
        Files.writeString(root.resolve("README.md"), "# Outside");
        BufferedImage stripes = new BufferedImage(920, 100, BufferedImage.TYPE_BYTE_INDEXED);
        for (int k = 0; k < 920 * 100; k += 2) {
            stripes.setRGB(k % 920, k / 920, 0xFFFFFFFF);
        }
        ImageIO.write(stripes, "png", docs.resolve("wide.png").toFile());
        Files.writeString(docs.resolve("dialogs.md"), "# Wide\n![wide](wide.png)\n```\ngpt $1  <a>\n  b\n```\n");
        HelpSetWriter.write(Contents.of(root), docs.resolve("help"));
        BufferedImage fitted = ImageIO.read(docs.resolve("help/wide.png").toFile());
        assertThat(List.of(fitted.getWidth(), fitted.getHeight())).containsExactly(HelpPicture.WIDTH, 50);
        assertThat(fitted.getRGB(200, 25) & 0xFF).as("the mean of the stripes").isBetween(120, 135);
        assertThat(docs.resolve("help/dialogs.html"))
                .content()
                .contains("<p class=\"code\">gpt $1&nbsp; &lt;a&gt;<br>\n&nbsp; b</p>");
    }
}
