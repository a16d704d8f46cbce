package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.snapdespeckle.core.Method;

/** pyroSAR builds a graph's node from what {@code gpt OPERATOR -h} prints. Such nodes run, with our defaults. */
@EnabledIf(value = Snap.PRESENT, disabledReason = Snap.ABSENT)
class PyroSarIT {
    private static final Pattern DEFAULT = Pattern.compile("Default value is '([^']+)'");

    /** The names of the elements that the help's example has inside this one. */
    private static List<String> elements(String help, String parent) {
        String inner = help.substring(help.indexOf("<" + parent + ">") + 1, help.indexOf("</" + parent + ">"));
        return Pattern.compile("<(\\w+)>")
                .matcher(inner)
                .results()
                .map(tag -> tag.group(1))
                .toList();
    }

    /** A default is looked for between the first -P that begins with the name and the next -P. */
    private static String parameter(String help, String name) {
        String text = help.substring(help.indexOf("-P" + name)).split("-P", -1)[1];
        Matcher value = DEFAULT.matcher(text);
        return value.find() ? "<%s>%s</%1$s>".formatted(name, value.group(1)) : "<" + name + "/>";
    }

    /** The first source is replaced by the given ones, and any others stay as empty elements. */
    private static String node(String operator, String help, String sources) {
        return "<node id='%s'><operator>%1$s</operator><sources>%s%s</sources><parameters>%s</parameters></node>"
                .formatted(
                        operator,
                        sources,
                        elements(help, "sources").stream()
                                .skip(1)
                                .map(name -> "<" + name + "/>")
                                .collect(Collectors.joining()),
                        elements(help, "parameters").stream()
                                .map(name -> parameter(help, name))
                                .collect(Collectors.joining()));
    }

    @Test
    void theVariationalFilterKeepsItsAutomaticWeightAndIsAssessed() throws IOException, InterruptedException {
        Snap snap = new Snap("pyrosar");
        new Fixture(snap.file("in.dim"), Scenes.WIDTH, Scenes.HEIGHT)
                .band("Sigma0_VV", "float32", "intensity", Scenes.speckled(1), "")
                .write();
        String filter = Method.VARIATIONAL.operator();
        String assessHelp = snap.gpt("Speckle-Assess", "-h");
        String read = "<sourceProduct refid='Read'/>";
        Files.writeString(snap.file("graph.xml"), """
                <graph id='pyroSAR'><version>1.0</version>
                <node id='Read'><operator>Read</operator><parameters><file>in.dim</file></parameters></node>
                %s%s
                <node id='Write'><operator>Write</operator><sources><sourceProduct refid='Speckle-Assess'/></sources>
                <parameters><file>out.dim</file></parameters></node></graph>
                """.formatted(
                        node(filter, snap.gpt(filter, "-h"), read),
                        node("Speckle-Assess", assessHelp, read + "<sourceProduct.1 refid='" + filter + "'/>")));

        snap.gpt("graph.xml");

        Dimap out = new Dimap(snap.file("out.dim"));
        assertThat(out.metadata("Despeckle/theta")).isEqualTo("auto");
        assertThat(out.metadata("Despeckle/theta1")).isEqualTo("0.05");
        assertThat(out.bands()).containsExactly("Sigma0_VV", "Ratio_Sigma0_VV");
        assertThat(assessHelp).contains("-Sfiltered=<file>", "-Struth=<file>");
    }
}
