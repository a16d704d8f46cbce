package org.snapdespeckle.ui.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;

/**
 * The manual's pages, in the order in which the README's section "Manual" links to them. Each heading within that
 * section starts a chapter. Pages of {@code docs} that it does not name come last.
 */
record Contents(Path readme, Path docs, List<Chapter> chapters) {
    /** The title is empty for pages that stand under no heading of their own. */
    record Chapter(String title, List<Path> pages) {}

    static Contents of(Path project) throws IOException {
        Path root = project.toAbsolutePath().normalize();
        Path readme = root.resolve("README.md");
        Path docs = root.resolve("docs");
        Listing listing = new Listing(readme, docs);
        Page.parse(Files.readString(readme)).accept(listing);
        List<Path> others = new ArrayList<>();
        try (Stream<Path> files = Files.walk(docs)) {
            files.filter(file -> file.toString().endsWith(".md")).forEach(others::add);
        }
        for (Path page : listing.listed) {
            if (!others.remove(page)) {
                throw new NoSuchFileException(page.toString(), null, "the README lists this page under Manual");
            }
        }
        others.sort(Comparator.comparing(page -> Page.address(readme, page)));
        listing.chapters.add(new Chapter("", others));
        listing.chapters.removeIf(chapter -> chapter.pages.isEmpty());
        return new Contents(readme, docs, listing.chapters);
    }

    List<Path> pages() {
        return chapters.stream().flatMap(chapter -> chapter.pages.stream()).toList();
    }

    /** The first page with this file name, in whichever folder. */
    Optional<Path> find(String name) {
        return pages().stream().filter(page -> page.endsWith(name)).findFirst();
    }

    private static final class Listing extends AbstractVisitor {
        private final Path readme;
        private final Path docs;
        private final List<Chapter> chapters = new ArrayList<>();
        private final List<Path> listed = new ArrayList<>();
        private boolean inSection;

        Listing(Path readme, Path docs) {
            this.readme = readme;
            this.docs = docs;
        }

        @Override
        public void visit(Heading heading) {
            boolean section = heading.getLevel() <= 2;
            if (section) {
                inSection = Page.text(heading).equals("Manual");
            }
            chapters.add(new Chapter(section ? "" : Page.text(heading), new ArrayList<>()));
        }

        @Override
        public void visit(Link link) {
            String file = link.getDestination().replaceFirst("#.*", "");
            if (inSection && file.endsWith(".md") && !file.contains(":")) {
                Path page = readme.resolveSibling(file).normalize();
                if (page.startsWith(docs) && !listed.contains(page)) {
                    listed.add(page);
                    chapters.get(chapters.size() - 1).pages.add(page);
                }
            }
        }
    }
}
