package org.snapdespeckle.ui.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualWriterTest {
    @TempDir
    Path root;

    @TempDir
    Path out;

    private void write(String name, String text) throws IOException {
        Files.writeString(Folders.place(root, name), text);
    }

    @BeforeEach
    void writeProject() throws IOException {
        write("README.md", """
                # Project
                See [the filter](docs/reference/methods/l0.md#limits). ![a scene](docs/images/a.png)
                ## Manual
                ### Guide & <tour
                | Page |
                |---|
                | [Start](docs/guide/start.md), [dialogs](docs/guide/dialogs.md), [again](docs/guide/start.md#top) |
                ### Reference
                - [L0](docs/reference/methods/l0.md)
                ## Licence
                [Not a chapter](docs/z.md)
                """);
        write("docs/images/a.png", "pixels");
        write("docs/guide/start.md", "# Start `<here>`");
        write("docs/guide/dialogs.md", "# Dialogs");
        write("docs/reference/methods/l0.md", "# L0\n![a scene](../../images/a.png)");
        write("docs/z.md", "# Z");
        write("docs/a.md", "# A");
    }

    @Test
    void theHelpFollowsTheReadmesChaptersAndEndsWithPagesThatItOmits() throws IOException {
        assertThat(HelpSetWriter.write(Contents.of(root), out))
                .containsExactly(
                        "guide/start.html", "guide/dialogs.html", "reference/methods/l0.html", "a.html", "z.html");
        assertThat(out.resolve("toc.xml"))
                .content()
                .containsSubsequence(
                        "\"Guide &amp; &lt;tour\">",
                        "Start",
                        "Dialogs",
                        "</tocitem>",
                        "\"Reference\">",
                        "Despeckle-L0");
        assertThat(out.resolve("reference/methods/l0.html"))
                .content()
                .contains("href=\"../../guide/dialogs.html\"", "href=\"../../style.css\"");
    }

    @Test
    void theManualStartsWithTheReadmeAndEveryPageLeadsToAllOthers() throws IOException {
        ManualWriter.write(Contents.of(root), out);
        assertThat(out.resolve("index.html"))
                .content()
                .contains("href=\"reference/methods/l0.html#limits\"", "src=\"images/a.png\"")
                .contains("Next: <a href=\"guide/start.html\">Start &lt;here></a>");
        assertThat(out.resolve("reference/methods/l0.html"))
                .content()
                .containsSubsequence(
                        "href=\"../../manual.css\"",
                        "<nav",
                        "href=\"../../index.html\"",
                        "<h2>Guide &amp; &lt;tour</h2>",
                        "href=\"../../guide/start.html\"",
                        "href=\"l0.html\" aria-current",
                        "href=\"../../z.html\"");
        assertThat(out.resolve("images/a.png")).hasContent("pixels");
        assertThat(out.resolve("manual.css")).isNotEmptyFile();
    }

    @Test
    void aListedPageThatIsMissingStopsTheBuild() throws IOException {
        Files.delete(root.resolve("docs/guide/start.md"));
        assertThatThrownBy(() -> Contents.of(root)).hasMessageContainingAll("start.md", "README");
    }

    @Test
    void anEarlierBuildsPagesAreRemoved() throws IOException {
        Folders.fresh(root.resolve("docs"), "a.md");
        assertThat(root.resolve("docs").toFile().list()).containsExactly("a.md");
    }
}
