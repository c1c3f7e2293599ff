package org.nabla.cli.figures;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nabla.core.evaluation.Accuracy;
import org.nabla.core.evaluation.Grades;
import org.nabla.core.evaluation.Mean;
import org.nabla.core.evaluation.PaperExperiment;
import org.nabla.core.evaluation.ScoreComparison;

/** novelty beside nabla and D-Top on the paper's model. */
public final class ComparisonFigure {
    public static final String NAME = "novelty-vs-d-top";

    private ComparisonFigure() {}

    public static void write(ScoreComparison comparison, Path folder) {
        double[] nus = PaperExperiment.nus();
        PlotPair figure = new PlotPair(PaperFigures.NU, nus);
        List<List<String>> rows = new ArrayList<>();
        for (String score : List.of("nabla", "novelty")) {
            Function<Grades, Accuracy> graded = grades ->
                    score.equals("nabla") ? grades.nabla() : grades.novelty().orElseThrow();
            BiFunction<Integer, ToDoubleFunction<Accuracy>, Mean> mean =
                    (point, measure) -> comparison.at(point, grades -> measure.applyAsDouble(graded.apply(grades)));
            figure.add(
                    score.equals("nabla") ? say("ComparisonFigure.nablaDTop") : say("ComparisonFigure.noveltyQ"),
                    point -> mean.apply(point, Accuracy::precision),
                    point -> mean.apply(point, Accuracy::auc));
            for (int i = 0; i < nus.length; i++) {
                int point = i;
                Stream<ToDoubleFunction<Accuracy>> measures = Stream.of(
                        Accuracy::precision,
                        Accuracy::recall,
                        Accuracy::auc,
                        accuracy -> accuracy.reported() == 0 ? 1 : 0);
                rows.add(Stream.concat(
                                Stream.of(String.valueOf(nus[point]), score),
                                measures.map(measure -> PlotPair.number(
                                        mean.apply(point, measure).value())))
                        .collect(toList()));
            }
        }
        figure.write(
                folder,
                NAME,
                point -> comparison.at(point, grades -> grades.nabla().chance()).value());
        PlotPair.writeTable(
                folder.resolve(NAME + ".csv"),
                List.of("nu", "score", "precision", "recall", "auc", "empty_share"),
                rows);
    }
}
