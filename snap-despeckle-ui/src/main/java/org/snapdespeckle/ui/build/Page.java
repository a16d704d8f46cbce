package org.snapdespeckle.ui.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** One page of the manual as HTML. A link that leaves {@code docs} for another file of the project becomes text. */
final class Page extends AbstractVisitor {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(TABLES).build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().extensions(TABLES).build();
    private static final Pattern ABSOLUTE = Pattern.compile("[a-z]+:.*");

    private final Path docs;
    private final Path source;
    private final Path place;
    private final Node document;
    private final List<Path> pictures = new ArrayList<>();
    private String title = "";

    /** Reads a page and puts {@code preface}, which is Markdown too, under its title. One outside docs is the index. */
    Page(Path docs, Path source, String preface) throws IOException {
        this.docs = docs;
        this.source = source;
        place = source.startsWith(docs) ? source : docs.resolve("index.md");
        document = parse(Files.readString(source));
        Node inserted = parse(preface).getFirstChild();
        if (inserted != null && document.getFirstChild() != null) {
            document.getFirstChild().insertAfter(inserted);
        }
        document.accept(this);
    }

    static Node parse(String markdown) {
        return PARSER.parse(markdown);
    }

    static String text(Node node) {
        return TextContentRenderer.builder().build().render(node).replace("\"", "");
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }

    /** The relative address of one file, seen from another. */
    static String address(Path from, Path to) {
        return from.resolveSibling("").relativize(to).toString().replace('\\', '/');
    }

    String title() {
        return title;
    }

    /** The HTML file's path below the manual's folder, with slashes. */
    String name() {
        return htmlName(address(docs.resolve("index.md"), place));
    }

    /** The address of a file of the manual, given by its {@link #name}, as this page must write it. */
    String addressOf(String name) {
        return address(place, docs.resolve(name));
    }

    List<Path> pictures() {
        return pictures;
    }

    String body() {
        return RENDERER.render(document);
    }

    @Override
    public void visit(Heading heading) {
        String text = text(heading);
        if (title.isEmpty()) {
            title = text;
        }
        visitChildren(heading);
        String name = text.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
        HtmlInline anchor = new HtmlInline();
        anchor.setLiteral("<a name=\"" + name + "\"></a>");
        heading.prependChild(anchor);
    }

    /** Comments, such as those around a measured table, are for the writers. */
    @Override
    public void visit(HtmlBlock block) {
        if (block.getLiteral().startsWith("<!--")) {
            block.unlink();
        }
    }

    @Override
    public void visit(Link link) {
        visitChildren(link);
        String destination = link.getDestination();
        if (ABSOLUTE.matcher(destination).matches() || destination.startsWith("#")) {
            return;
        }
        String fragment = destination.replaceFirst("^[^#]*", "");
        inManual(destination)
                .filter(file -> file.toString().endsWith(".md"))
                .ifPresentOrElse(
                        page -> link.setDestination(htmlName(address(place, page)) + fragment),
                        () -> keepOnlyText(link));
    }

    @Override
    public void visit(Image image) {
        Optional<Path> picture = inManual(image.getDestination());
        picture.ifPresent(pictures::add);
        picture.ifPresentOrElse(file -> image.setDestination(address(place, file)), () -> keepOnlyText(image));
    }

    private Optional<Path> inManual(String destination) {
        return Optional.of(destination.replaceFirst("#.*", ""))
                .filter(path -> !ABSOLUTE.matcher(path).matches())
                .map(path -> source.resolveSibling(path).normalize())
                .filter(file -> file.startsWith(docs) && Files.isRegularFile(file));
    }

    private static String htmlName(String markdownName) {
        return markdownName.replaceFirst("\\.md$", ".html");
    }

    private static void keepOnlyText(Node node) {
        while (node.getFirstChild() != null) {
            node.insertBefore(node.getFirstChild());
        }
        node.unlink();
    }
}
