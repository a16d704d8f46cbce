package org.snapdespeckle.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.geotiff.Packing;
import org.snapdespeckle.io.Failures;
import org.snapdespeckle.scene.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Results go to standard output; progress and messages to standard error. */
@Command(
        name = "despeckle",
        description = "Removes speckle from SAR images in GeoTIFF files.",
        mixinStandardHelpOptions = true,
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        footer = {
            "",
            "Examples:",
            "  despeckle demo",
            "  despeckle filter scene.tif filtered.tif",
            "  despeckle filter --help",
            "",
            "Exit status: 0 done, 1 refused or failed, 2 wrong usage, 3 some files of a",
            "batch failed. JAVA_OPTS=-Xmx2g sets the memory."
        })
public final class Despeckle {
    static final int FAILED = 1;
    static final int SOME_FAILED = 3;

    private Despeckle() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        String line = System.getenv(WindowsArguments.VARIABLE);
        String[] words = args.length == 0 && line != null ? WindowsArguments.split(line) : args;
        System.exit(execute(
                commandLine(words).setOut(writer(System.out, "stdout")).setErr(writer(System.err, "stderr")), words));
    }

    private static PrintWriter writer(OutputStream stream, String name) {
        return new PrintWriter(stream, true, StreamEncoding.of(name, System.getProperties()));
    }

    /** Runs a command and returns its exit status. The writers get plain text, whatever the terminal can show. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        Help.ColorScheme plain = Help.defaultColorScheme(Help.Ansi.OFF);
        return execute(commandLine(args).setOut(out).setErr(err).setColorScheme(plain), args);
    }

    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("demo", DemoCommand::new);
        commands.put("filter", FilterCommand::new);
        commands.put("inspect", InspectCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("assess", AssessCommand::new);
        commands.put("simulate", SimulateCommand::new);
        commands.put("batch", BatchCommand::new);
        commands.put("install", InstallCommand::new);
        commands.put("uninstall", UninstallCommand::new);
        commands.put("figures", FiguresCommand::new);
        return commands;
    }

    private static CommandLine commandLine(String[] args) {
        CommandLine root = new CommandLine(new Despeckle());
        root.getCommandSpec().version("despeckle " + Provenance.version());
        Map<String, Supplier<Object>> commands = commands();
        if (args.length > 0 && commands.containsKey(args[0])) {
            // Describing a command takes reflection, which would slow every start.
            commands.keySet().removeIf(name -> !name.equals(args[0]));
        }
        commands.forEach((name, command) -> root.addSubcommand(name, command.get()));
        root.getSubcommands().values().forEach(MethodHelp::addTo);
        return root.registerConverter(Method.class, converter(Method::of))
                .registerConverter(Packing.class, converter(Packing::of))
                .registerConverter(Region.class, converter(Region::parse))
                .registerConverter(Path.class, new FileName())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((problem, words) -> misused(problem))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(command, failure));
    }

    private static int execute(CommandLine commandLine, String[] args) {
        if (args.length == 0) {
            commandLine.usage(commandLine.getErr());
            return CommandLine.ExitCode.USAGE;
        }
        try {
            return commandLine.execute(ArgumentFiles.expand(args));
        } catch (DespeckleException | InvalidPathException | OutOfMemoryError e) {
            return failed(commandLine, e);
        }
    }

    private static <T> ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (DespeckleException e) {
                throw new TypeConversionException(Failures.describe(e));
            }
        };
    }

    private static int misused(ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        Console console = new Console(command);
        console.say("despeckle: " + problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, command.getErr());
        console.say("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    private static int failed(CommandLine command, Throwable failure) {
        new Console(command).complain(failure);
        return FAILED;
    }
}
