package org.nabla.analysis.result;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.evaluation.Accuracy;
import org.nabla.core.evaluation.Grades;
import org.nabla.core.evaluation.HiddenTypeTrial;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.io.text.Words;

/** How well the scores find each known type when it is hidden. */
public final class Trials {
    public static final List<String> HEADINGS = List.of(
            say("Trials.hiddenType"),
            say("Trials.edges"),
            say("Trials.nablaAuc"),
            say("Trials.dTopPrecision"),
            say("Trials.noveltyAuc"),
            say("Trials.noveltyFalseShare"),
            say("Trials.noveltyRecall"),
            say("Trials.randomPrecision"));

    public static String legend() {
        return say("Trials.legend");
    }

    private final Map<String, Grades> grades = new LinkedHashMap<>();
    private final List<String> skipped = new ArrayList<>();

    /** {@code scores} are those of the whole network, which show how uneven its labels are. */
    public Trials(TypedGraph graph, List<String> hidden, @Nullable NoveltyScores scores, Work work) {
        if (graph.known().size() < 2) {
            throw unusable("Trials.needsTwoTypes", graph.known());
        }
        HiddenTypeTrial trial = new HiddenTypeTrial(graph.network(), graph.options(), scores);
        for (int i = 0; i < hidden.size(); i++) {
            String type = hidden.get(i);
            if (!graph.known().contains(type)) {
                throw unusable("Trials.unknownType", type, graph.known());
            }
            trial.hide(graph.known().indexOf(type), work.part((double) i / hidden.size(), (i + 1.0) / hidden.size()))
                    .ifPresentOrElse(graded -> grades.put(type, graded), () -> skipped.add(type));
        }
    }

    public Map<String, Grades> grades() {
        return Collections.unmodifiableMap(grades);
    }

    public Optional<String> skippedNote() {
        return skipped.isEmpty() ? Optional.empty() : Optional.of(say("Trials.skipped", skipped));
    }

    /** A row for each type under {@link #HEADINGS}, then their means. */
    public List<List<String>> rows() {
        List<ToDoubleFunction<Grades>> measures = List.of(
                graded -> graded.nabla().auc(),
                graded -> graded.nabla().precision(),
                ofNovelty(Accuracy::auc),
                ofNovelty(accuracy -> 1 - accuracy.precision()),
                ofNovelty(Accuracy::recall),
                graded -> graded.nabla().chance());
        List<List<String>> rows = new ArrayList<>();
        grades.forEach((type, graded) -> rows.add(row(
                type,
                Words.number(graded.nabla().novel()),
                measures.stream().mapToDouble(measure -> measure.applyAsDouble(graded)))));
        if (grades.size() > 1) {
            rows.add(row(
                    say("Trials.mean"),
                    "",
                    measures.stream()
                            .mapToDouble(measure -> grades.values().stream()
                                    .mapToDouble(measure)
                                    .filter(Double::isFinite)
                                    .average()
                                    .orElse(Double.NaN))));
        }
        return rows;
    }

    private static ToDoubleFunction<Grades> ofNovelty(Function<Accuracy, Double> measure) {
        return graded -> graded.novelty().map(measure).orElse(Double.NaN);
    }

    private static List<String> row(String type, String edges, DoubleStream values) {
        return Stream.concat(Stream.of(type, edges), values.mapToObj(Words::decimal))
                .collect(toList());
    }
}
