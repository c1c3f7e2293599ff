package org.nabla.cli;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nabla.cli.figures.ComparisonFigure;
import org.nabla.cli.figures.PaperFigures;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.evaluation.PaperExperiment;
import org.nabla.core.evaluation.ScoreComparison;
import org.nabla.io.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "reproduce",
        description = "Repeat the paper's experiments, and draw its three result figures.",
        footer = "%nExample: nabla reproduce --runs 100 --out figures")
final class ReproduceCommand extends NablaCommand {
    private static final int MOST_RUNS = 20_000;
    private static final double[] ALPHAS = {0.1, 0.2, 0.3, 0.4, 0.5};

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FOLDER",
            description = "Where to write the charts and their data.")
    private Path folder = Path.of("");

    @Option(names = "--runs", paramLabel = "N", description = "Networks for each alpha. Default: 100.")
    private int runs = 100;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--compare-novelty",
            description = "Also compare novelty with D-Top across nu. It takes a few seconds more for each run.")
    private boolean compare;

    @Override
    void run(Terminal terminal) {
        if (runs < 1 || runs > MOST_RUNS) {
            throw wrongCall(say("ReproduceCommand.badRunCount", MOST_RUNS, runs));
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UnusableInputException(
                    say(
                            "ReproduceCommand.folderFailed",
                            folder,
                            e instanceof FileAlreadyExistsException
                                    ? say("ReproduceCommand.folderIsFile")
                                    : Words.reason(e)),
                    e);
        }
        checkWritable(
                Stream.of("summary", "small-n1", "large-n1", "alpha", ComparisonFigure.NAME)
                        .map(name -> folder.resolve(name + ".csv"))
                        .collect(toList()),
                List.of());
        Work work = terminal.work();
        double paperShare = compare ? 0.1 : 1;
        List<PaperExperiment> experiments = new ArrayList<>();
        for (int i = 0; i < ALPHAS.length; i++) {
            experiments.add(new PaperExperiment(
                    ALPHAS[i],
                    runs,
                    seed,
                    work.part(
                            say("ReproduceCommand.experimentsPhase"),
                            paperShare * i / ALPHAS.length,
                            paperShare * (i + 1) / ALPHAS.length)));
        }
        PaperFigures figures = new PaperFigures(experiments);
        figures.write(folder);
        if (compare) {
            ComparisonFigure.write(
                    new ScoreComparison(runs, seed, work.part(say("ReproduceCommand.comparisonPhase"), paperShare, 1)),
                    folder);
        }
        terminal.table(PaperFigures.SUMMARY, figures.summary(), 0);
        terminal.note(say("ReproduceCommand.wrote", folder));
    }
}
