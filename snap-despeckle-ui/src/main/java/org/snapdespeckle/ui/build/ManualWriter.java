package org.snapdespeckle.ui.build;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the manual for a browser: the README as {@code index.html}, and every page with the contents beside it. */
final class ManualWriter {
    private static final String STYLE = "manual.css";
    private static final String TEMPLATE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%s</title>
            <link rel="stylesheet" href="%s">
            </head>
            <body>
            <main>
            %s%s</main>
            <nav aria-label="Contents">
            %s</nav>
            </body>
            </html>
            """;

    private final Contents contents;
    private final Map<Path, Page> pages = new LinkedHashMap<>();

    private ManualWriter(Contents contents) throws IOException {
        this.contents = contents;
        pages.put(contents.readme(), new Page(contents.docs(), contents.readme(), ""));
        for (Path file : contents.pages()) {
            pages.put(file, new Page(contents.docs(), file, ""));
        }
    }

    static void write(Contents contents, Path out) throws IOException {
        new ManualWriter(contents).writeTo(out);
    }

    private void writeTo(Path out) throws IOException {
        List<Page> order = new ArrayList<>(pages.values());
        for (int k = 0; k < order.size(); k++) {
            Page page = order.get(k);
            String next =
                    k + 1 < order.size() ? "<p class=\"next\">Next: " + link(page, order.get(k + 1)) + "</p>\n" : "";
            Files.writeString(
                    Folders.place(out, page.name()),
                    TEMPLATE.formatted(
                            Page.escaped(page.title()), page.addressOf(STYLE), page.body(), next, navigation(page)));
            for (Path picture : page.pictures()) {
                Path copy =
                        Folders.place(out, contents.docs().relativize(picture).toString());
                Files.copy(picture, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        try (InputStream style = Objects.requireNonNull(ManualWriter.class.getResourceAsStream(STYLE))) {
            Files.write(out.resolve(STYLE), style.readAllBytes());
        }
    }

    private String navigation(Page from) {
        StringBuilder html = new StringBuilder("<p>" + link(from, page(contents.readme())) + "</p>\n");
        for (Contents.Chapter chapter : contents.chapters()) {
            if (!chapter.title().isEmpty()) {
                html.append("<h2>" + Page.escaped(chapter.title()) + "</h2>\n");
            }
            html.append("<ul>\n");
            chapter.pages().forEach(file -> html.append("<li>" + link(from, page(file)) + "</li>\n"));
            html.append("</ul>\n");
        }
        return html.toString();
    }

    private Page page(Path file) {
        return Objects.requireNonNull(pages.get(file));
    }

    private static String link(Page from, Page to) {
        return "<a href=\"" + Page.escaped(from.addressOf(to.name())) + "\""
                + (from.equals(to) ? " aria-current=\"page\">" : ">") + Page.escaped(to.title()) + "</a>";
    }
}
