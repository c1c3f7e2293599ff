package org.nabla.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import java.util.logging.LogManager;
import org.nabla.core.UnusableInputException;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.gephi.graph.Workspaces;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** Exit status 0 is success, 1 input that cannot be used, and 2 a wrong call. */
@Command(
        name = "nabla",
        description = "Finds edges whose type nobody has labelled yet.",
        mixinStandardHelpOptions = true,
        footer = {
            "%nExamples:",
            "  nabla detect net.csv                              the verdict and the candidate types",
            "  nabla detect net.csv --to-check sheet.xlsx        a sheet of the edges to look up",
            "  nabla explain net.csv --between TP53 MDM2         why one edge stands out"
        },
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        abbreviateSynopsis = true,
        subcommands = {
            DetectCommand.class,
            TypesCommand.class,
            EvaluateCommand.class,
            ExplainCommand.class,
            DeltaCommand.class,
            GenerateCommand.class,
            ReproduceCommand.class,
            CommandLine.HelpCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        Locale.setDefault(Locale.ROOT);
        // Gephi logs its every step, and what matters of that reaches the user as our own messages.
        LogManager.getLogManager().reset();
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        System.setProperty(Texts.COMMAND_LINE, "true");
        CommandLine line = new CommandLine(new Main());
        line.getSubcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .filter(command -> NablaCommand.inputOf(command).isPresent())
                .forEach(ReadFlags::declare);
        line.setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((wrong, given) -> wrongCall(wrong, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof UnusableInputException) {
                        return fail(err, String.valueOf(failure.getMessage()));
                    }
                    throw failure;
                });
        try {
            int status = line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
            return out.checkError() ? fail(err, "Cannot write to standard output.") : status;
        } catch (OutOfMemoryError e) {
            Workspaces.projects().closeCurrentProject();
            return fail(err, Words.outOfMemory());
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int wrongCall(ParameterException wrong, PrintWriter err) {
        fail(err, String.valueOf(wrong.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
        err.println("See: " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return CommandLine.ExitCode.USAGE;
    }

    private static int fail(PrintWriter err, String message) {
        err.println("Error: " + Terminal.plain(message));
        return CommandLine.ExitCode.SOFTWARE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Nabla " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
