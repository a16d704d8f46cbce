package org.snapdespeckle.nbm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One graph of many independent chains, so that they share a gpt. Steps are as for {@link Script}, with + for a space
 * in a value.
 */
final class Graph {
    private final Snap snap;
    private final StringBuilder nodes = new StringBuilder();

    Graph(Snap snap) {
        this.snap = snap;
    }

    /** Reads a file, applies the steps and writes {@code name.dim}. */
    Graph add(String name, Path source, String... steps) {
        addUnwritten(name, source, steps);
        node(name, "Write", name + steps.length, "<file>" + Xml.escape(snap.file(name + ".dim")) + "</file>");
        return this;
    }

    /** The same for steps of which the last writes files itself. */
    Graph addUnwritten(String name, Path source, String... steps) {
        node(name + 0, "Read", "", "<file>" + Xml.escape(source) + "</file>");
        for (int k = 0; k < steps.length; k++) {
            String[] words = steps[k].split(" ");
            StringBuilder parameters = new StringBuilder();
            for (int w = 1; w < words.length; w++) {
                parameters.append(words[w].replace('+', ' ').replaceFirst("(.*?)=(.*)", "<$1>$2</$1>"));
            }
            node(name + (k + 1), words[0], name + k, parameters.toString());
        }
        return this;
    }

    Path write(String name) throws IOException {
        return Files.writeString(snap.file(name), "<graph id='test'><version>1.0</version>\n" + nodes + "</graph>\n");
    }

    private void node(String id, String operator, String source, String parameters) {
        nodes.append("<node id='%s'><operator>%s</operator><sources>%s</sources><parameters>%s</parameters></node>%n"
                .formatted(
                        id, operator, source.isEmpty() ? "" : "<sourceProduct refid='" + source + "'/>", parameters));
    }
}
