package org.nabla.cli;

import static java.util.Objects.requireNonNull;
import static org.nabla.io.text.Texts.say;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nabla.cli.output.OutputFormat;
import org.nabla.core.Work;
import org.nabla.io.text.WholeFile;
import org.nabla.plugin.gephi.session.Overwriting;
import org.openide.util.Lookup;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share. */
abstract class NablaCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    abstract void run(Terminal terminal);

    @Override
    public final void run() {
        refuseTogether("--directed", "--undirected");
        refuseTogether("--header", "--no-header");
        inputOf(requireNonNull(spec)).ifPresent(input -> input.options = ReadFlags.given(call()));
        run(new Terminal(requireNonNull(spec).commandLine()));
    }

    /** Empty for a command that reads no network. */
    static Optional<NetworkFile> inputOf(CommandSpec command) {
        return command.mixins().values().stream()
                .map(CommandSpec::userObject)
                .filter(NetworkFile.class::isInstance)
                .map(NetworkFile.class::cast)
                .findFirst();
    }

    static <T> T service(Class<? super T> kind, Class<T> ours) {
        return Lookup.getDefault().lookupAll(kind).stream()
                .filter(ours::isInstance)
                .map(ours::cast)
                .findFirst()
                .orElseThrow();
    }

    ParameterException wrongCall(String message) {
        return new ParameterException(requireNonNull(spec).commandLine(), message);
    }

    CommandLine.ParseResult call() {
        return requireNonNull(spec).commandLine().getParseResult();
    }

    boolean isGiven(String option) {
        return call().hasMatchedOption(option);
    }

    void refuseTogether(String option, String... others) {
        for (String other : others) {
            if (isGiven(option) && isGiven(other)) {
                throw wrongCall(say("NablaCommand.conflictingOptions", option, other));
            }
        }
    }

    boolean writesWorkbooks() {
        return false;
    }

    OutputFormat formatOf(Path file) {
        if (!writesWorkbooks() && OutputFormat.of(file).equals(Optional.of(OutputFormat.XLSX))) {
            throw wrongCall(say("NablaCommand.noWorkbook"));
        }
        return OutputFormat.of(file)
                .orElseThrow(() -> wrongCall(say("NablaCommand.unknownExtension", file, OutputFormat.extensions())));
    }

    /** For a command that has no study, and so may replace no file with answers. */
    void checkWritable(List<Path> outputs, List<Path> inputs) {
        checkNames(outputs, inputs);
        outputs.forEach(file -> Overwriting.check(file, null, Work.unobserved()));
    }

    /** Before any long work, so that a slip in a name costs nothing. */
    void checkNames(List<Path> outputs, List<Path> inputs) {
        Set<Path> taken = new HashSet<>();
        for (Path output : outputs) {
            Path target = WholeFile.checked(output);
            if (inputs.stream().anyMatch(input -> WholeFile.isSame(input, target))) {
                throw wrongCall(say("NablaCommand.outputIsInput", output));
            }
            if (!taken.add(target)) {
                throw wrongCall(say("NablaCommand.repeatedOutput", output));
            }
        }
    }
}
