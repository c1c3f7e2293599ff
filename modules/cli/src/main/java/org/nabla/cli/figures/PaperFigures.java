package org.nabla.cli.figures;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nabla.core.evaluation.Mean;
import org.nabla.core.evaluation.PaperExperiment;
import org.nabla.core.evaluation.SeedCount;

/** The paper's three result figures. The first experiment, with α = 0.1, gives the two against ν. */
public final class PaperFigures {
    public static final List<String> SUMMARY = List.of("alpha", "n1", "precision", "auc");

    static final String NU = say("PaperFigures.stageAxis");

    private final List<PaperExperiment> experiments;

    public PaperFigures(List<PaperExperiment> experiments) {
        this.experiments = List.copyOf(experiments);
    }

    public List<List<String>> summary() {
        return experiments.stream()
                .flatMap(experiment -> Arrays.stream(SeedCount.values())
                        .map(count -> List.of(
                                String.valueOf(experiment.alpha()),
                                count.label(),
                                PlotPair.number(experiment.overTime(count, PaperExperiment.Measure.PRECISION)),
                                PlotPair.number(experiment.overTime(count, PaperExperiment.Measure.AUC)))))
                .collect(toList());
    }

    public void write(Path folder) {
        PlotPair.writeTable(folder.resolve("summary.csv"), SUMMARY, summary());
        againstNu(folder, "small-n1", false);
        againstNu(folder, "large-n1", true);
        againstAlpha(folder);
    }

    private void againstNu(Path folder, String name, boolean large) {
        PaperExperiment experiment = experiments.get(0);
        double[] nus = PaperExperiment.nus();
        PlotPair figure = new PlotPair(NU, nus);
        List<List<String>> rows = new ArrayList<>();
        for (SeedCount count : SeedCount.values()) {
            if (count.leavesOut() == large) {
                figure.add(
                        legend(count),
                        point -> experiment.at(count, PaperExperiment.Measure.PRECISION, point),
                        point -> experiment.at(count, PaperExperiment.Measure.AUC, point));
                IntStream.range(0, nus.length)
                        .forEach(point ->
                                rows.add(row(nus[point], count, measure -> experiment.at(count, measure, point))));
            }
        }
        figure.write(folder, name, point -> experiment.alpha());
        PlotPair.writeTable(folder.resolve(name + ".csv"), headings("nu"), rows);
    }

    private void againstAlpha(Path folder) {
        double[] alphas =
                experiments.stream().mapToDouble(PaperExperiment::alpha).toArray();
        PlotPair figure = new PlotPair(say("PaperFigures.hiddenShareAxis"), alphas);
        List<List<String>> rows = new ArrayList<>();
        for (SeedCount count : List.of(SeedCount.ONE, SeedCount.TWO, SeedCount.ALL)) {
            figure.add(
                    legend(count),
                    point -> experiments.get(point).overNetworks(count, PaperExperiment.Measure.PRECISION),
                    point -> experiments.get(point).overNetworks(count, PaperExperiment.Measure.AUC));
            experiments.forEach(experiment ->
                    rows.add(row(experiment.alpha(), count, measure -> experiment.overNetworks(count, measure))));
        }
        figure.write(folder, "alpha", point -> alphas[point]);
        PlotPair.writeTable(folder.resolve("alpha.csv"), headings("alpha"), rows);
    }

    private static String legend(SeedCount count) {
        return "n₁ = " + count.label().replace('-', '−');
    }

    private static List<String> headings(String x) {
        return List.of(x, "n1", "precision", "precision_error", "auc", "auc_error", "empty_share");
    }

    private static List<String> row(double x, SeedCount count, Function<PaperExperiment.Measure, Mean> means) {
        Mean precision = means.apply(PaperExperiment.Measure.PRECISION);
        Mean auc = means.apply(PaperExperiment.Measure.AUC);
        return List.of(
                String.valueOf(x),
                count.label(),
                PlotPair.number(precision.value()),
                PlotPair.number(precision.standardError()),
                PlotPair.number(auc.value()),
                PlotPair.number(auc.standardError()),
                PlotPair.number(means.apply(PaperExperiment.Measure.EMPTY_SHARE).value()));
    }
}
