package org.snapdespeckle.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.geotiff.Limits;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The section of the help that lists each method's parameters, as core describes them, and the limits. */
final class MethodHelp {
    private static final String SECTION = "methods";

    private MethodHelp() {}

    /** Adds the section to a command that takes {@code --set}. */
    static void addTo(CommandLine command) {
        if (command.getCommandSpec().findOption("--set") != null) {
            List<String> sections = new ArrayList<>(command.getHelpSectionKeys());
            sections.add(sections.indexOf(UsageMessageSpec.SECTION_KEY_FOOTER_HEADING), SECTION);
            command.setHelpSectionKeys(sections).getHelpSectionMap().put(SECTION, MethodHelp::render);
        }
    }

    private static String render(Help help) {
        StringBuilder text = new StringBuilder(String.format("%nMethods, and their parameters for --set:%n"));
        for (Method method : Method.values()) {
            text.append(String.format("%n%s: %s%n", method.id(), method.summary()));
            text.append(table(help, method.parameters()));
        }
        text.append(String.format("%nAll methods:%n")).append(table(help, List.of(Parameter.LOOKS)));
        return text.append(String.format(
                        Locale.ROOT, "%nLimits: %,d pixels a side and %,d bands.%n", Limits.SIDE, Limits.BANDS))
                .toString();
    }

    private static String table(Help help, List<Parameter> parameters) {
        Map<String, String> rows = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            String standard = parameter.defaultValue().isEmpty() ? "auto" : parameter.defaultValue();
            String description = parameter.description() + " Takes " + parameter.allowed() + ".";
            rows.put(parameter.name() + "=" + standard, description);
        }
        return rows.isEmpty() ? "" : help.createTextTable(rows).toString();
    }
}
