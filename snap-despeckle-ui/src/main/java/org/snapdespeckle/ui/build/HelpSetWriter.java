package org.snapdespeckle.ui.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.snapdespeckle.core.Method;

/** Writes the manual as JavaHelp pages, with their map and contents. */
final class HelpSetWriter {
    private final Contents contents;
    private final Path out;
    private final Map<Path, String> operators = new HashMap<>();
    private final StringBuilder map = new StringBuilder();
    private final StringBuilder items = new StringBuilder();
    private final List<String> pages = new ArrayList<>();

    private HelpSetWriter(Contents contents, Path out) {
        this.contents = contents;
        this.out = out;
        for (Method method : Method.values()) {
            contents.find(method.id() + ".md").ifPresent(page -> operators.put(page, method.operator()));
        }
        contents.find("assess.md").ifPresent(page -> operators.put(page, "Speckle-Assess"));
        contents.find("simulate.md").ifPresent(page -> operators.put(page, "Speckle-Simulate"));
    }

    /** Writes the help set and returns its pages, relative to {@code out}. An operator's help id is its name. */
    static List<String> write(Contents contents, Path out) throws IOException {
        HelpSetWriter writer = new HelpSetWriter(contents, out);
        for (Contents.Chapter chapter : contents.chapters()) {
            writer.writeChapter(chapter);
        }
        writer.writeXml("map.jhm", "map", "Map", writer.map.toString());
        writer.writeXml("toc.xml", "toc", "TOC", "  <tocitem text=\"Despeckle\">\n" + writer.items + "  </tocitem>\n");
        return writer.pages;
    }

    private void writeChapter(Contents.Chapter chapter) throws IOException {
        boolean titled = !chapter.title().isEmpty();
        items.append(titled ? "    <tocitem text=\"" + Page.escaped(chapter.title()) + "\">\n" : "");
        for (Path file : chapter.pages()) {
            writePage(file);
        }
        items.append(titled ? "    </tocitem>\n" : "");
    }

    private void writePage(Path file) throws IOException {
        String operator = operators.get(file);
        String preface = operator == null
                ? ""
                : "Under Radar > Speckle Filtering. For source bands, unit, looks and the preview, see "
                        + link(file, "The dialogs", "dialogs.md") + "; for the corrections, "
                        + link(file, "Real products", "products.md") + ".";
        Page page = new Page(contents.docs(), file, preface);
        String name = page.name();
        Files.writeString(Folders.place(out, name), HelpPage.html(page));
        for (Path picture : page.pictures()) {
            HelpPicture.copy(
                    picture,
                    Folders.place(out, contents.docs().relativize(picture).toString()));
        }
        pages.add(name);
        String id = operator == null ? "org.snapdespeckle." + name.replace('/', '.') : operator;
        map.append("  <mapID target=\"" + id + "\" url=\"" + name + "\"/>\n");
        items.append("      <tocitem text=\"" + Page.escaped(page.title()) + "\" target=\"" + id + "\"/>\n");
    }

    private String link(Path from, String text, String name) {
        return contents.find(name)
                .map(page -> "[" + text + "](" + Page.address(from, page) + ")")
                .orElse(text);
    }

    private void writeXml(String file, String root, String type, String body) throws IOException {
        String xml = """
                <?xml version="1.0" encoding="UTF-8"?>
                <!DOCTYPE %1$s PUBLIC "-//Sun Microsystems Inc.//DTD JavaHelp %2$s Version 2.0//EN"
                    "http://java.sun.com/products/javahelp/%1$s_2_0.dtd">
                <%1$s version="2.0">
                %3$s</%1$s>
                """.formatted(root, type, body);
        Files.writeString(Files.createDirectories(out).resolve(file), xml);
    }
}
