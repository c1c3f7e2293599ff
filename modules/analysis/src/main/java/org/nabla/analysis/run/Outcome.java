package org.nabla.analysis.run;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Work;
import org.nabla.core.answers.Answers;
import org.nabla.core.answers.GroupNames;
import org.nabla.core.detection.Detection;
import org.nabla.core.evaluation.Grades;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.io.network.CheckedTypes;
import org.nabla.io.network.EdgeTypes;
import org.nabla.io.network.Network;
import org.nabla.io.network.ScoreColumn;
import org.nabla.io.network.TypeColumns;
import org.nabla.io.text.Texts;
import org.nabla.io.text.TypeValues;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.DetectionSettings;
import org.nabla.plugin.settings.Score;

/** Everything that one run found. Columns, colours and the report are all made from it, and it never changes. */
public final class Outcome {
    private final TypedGraph graph;
    private final DetectionSettings settings;
    private final Detection detection;
    private final @Nullable NoveltyScores novelty;
    private final @Nullable Grades truth;
    private final @Nullable Trials trials;
    private final int dTopCount;
    private final int standOutCount;
    private final int unlabelledCount;
    private final int cannotTellCount;
    private final Score trusted;
    private final List<String> names;
    private final Answers answers;
    private final List<String> notes = new ArrayList<>();

    public Outcome(Network data, DetectionSettings asked, Work work) {
        graph = new TypedGraph(data, asked, work.part(Texts.of(Outcome.class, "readingPhase"), 0, 0.05));
        settings = asked.copy().typeColumn(graph.types().column().id()).knownTypes(graph.known());
        boolean trying = asked.evaluate() && graph.known().size() > 1;
        double detected = 0.05 + 0.95 / (trying ? 1 + graph.known().size() : 1);
        detection = new Detection(graph.network(), graph.options(), work.part(0.05, detected));
        novelty = detection.noveltyScores().orElse(null);
        Map<Integer, String> checked =
                CheckedTypes.in(data, graph.types().column()).all();
        names = Stream.concat(
                        graph.known().stream(),
                        checked.values().stream().filter(name -> !TypeValues.isMissingMark(name)))
                .distinct()
                .collect(toList());
        answers = new Answers(
                graph.known().size(),
                checked.keySet().stream().collect(toMap(edge -> edge, edge -> names.indexOf(checked.get(edge)))));
        dTopCount = detection.edges(detection::inDTop).length;
        standOutCount = detection.edges(detection::standsOut).length;
        unlabelledCount = detection.edges(edge -> !detection.isKnown(edge)).length;
        cannotTellCount = detection
                .noveltyScores()
                .map(NoveltyScores::labels)
                .filter(labels -> labels.gap().isPresent())
                .map(labels -> detection.edges(labels::cannotTell).length)
                .orElse(0);
        trusted = detection.favoursNabla() ? Score.NABLA : Score.NOVELTY;
        if (unlabelledCount == 0) {
            notes.add(Texts.of(Outcome.class, "allLabelled"));
        }
        if (asked.evaluate() && !trying) {
            notes.add(Texts.of(Outcome.class, "trialNeedsTwoTypes"));
        }
        notes.addAll(graph.notes());
        String truthColumn = asked.truthColumn();
        truth = truthColumn == null
                ? null
                : grade(new EdgeTypes(TypeColumns.named(data, truthColumn), work.nested()), graph, detection, notes);
        trials = trying
                ? new Trials(
                        graph, graph.known(), novelty, work.part(Texts.of(Outcome.class, "trialPhase"), detected, 1))
                : null;
    }

    private static Grades grade(EdgeTypes truth, TypedGraph graph, Detection detection, List<String> notes) {
        Set<String> known = Set.copyOf(graph.known());
        if (Collections.disjoint(known, truth.counts().keySet())) {
            notes.add(Texts.of(
                    Outcome.class,
                    "truthSpeltOtherwise",
                    Words.quote(truth.column().title())));
        }
        int[] graded = detection.edges(
                edge -> !detection.isKnown(edge) && !truth.of(edge).stream().allMatch(TypeValues::isMissingMark));
        // Parallel edges are one link, which is novel if any of them is.
        BitSet novelLinks = new BitSet();
        Arrays.stream(graded)
                .filter(edge -> !known.containsAll(truth.of(edge)))
                .forEach(edge -> novelLinks.set(graph.network().forward(edge)));
        return new Grades(
                detection, graded, edge -> novelLinks.get(graph.network().forward(edge)));
    }

    public TypedGraph graph() {
        return graph;
    }

    public Network data() {
        return graph.data();
    }

    /** A copy of the settings, with the type column and the known types filled in. */
    public DetectionSettings settings() {
        return settings.copy();
    }

    public Detection detection() {
        return detection;
    }

    public Optional<NoveltyScores> novelty() {
        return Optional.ofNullable(novelty);
    }

    public Optional<Grades> truth() {
        return Optional.ofNullable(truth);
    }

    public Optional<Trials> trials() {
        return Optional.ofNullable(trials);
    }

    public int dTopCount() {
        return dTopCount;
    }

    public int standOutCount() {
        return standOutCount;
    }

    /** The edges searched: those without a label that do not lie beside a labelled edge between the same nodes. */
    public int unlabelledCount() {
        return unlabelledCount;
    }

    public int besideLabelledCount() {
        return detection.edges(
                        edge -> detection.isKnown(edge) && !graph.labels().has(edge))
                .length;
    }

    public int cannotTellCount() {
        return cannotTellCount;
    }

    /** The score to go by on this network; never AUTO. */
    public Score trusted() {
        return trusted;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public double nablaSeconds() {
        return graph.indexSeconds() + detection.nablaSeconds();
    }

    /** The score that a choice comes to on this network; never AUTO. */
    public Score resolve(Score chosen) {
        return chosen == Score.AUTO || novelty == null ? trusted : chosen;
    }

    public double score(Score score, int edge) {
        return score == Score.NABLA ? detection.nabla(edge) : detection.novelty(edge);
    }

    public boolean isFound(Score score, int edge) {
        return score == Score.NABLA ? detection.inDTop(edge) : detection.standsOut(edge);
    }

    public int foundCount(Score score) {
        return score == Score.NABLA ? dTopCount : standOutCount;
    }

    /** The columns that this run fills. */
    public List<ScoreColumn> columns() {
        return Arrays.stream(ScoreColumn.values())
                .filter(column -> column.family() == ScoreColumn.Family.CONFLICTS || novelty != null)
                .collect(toList());
    }

    /** The edge's value in one of the {@link #columns}; null where that says nothing about the edge. */
    public @Nullable Object value(ScoreColumn column, int edge) {
        switch (column) {
            case NABLA:
                return detection.nabla(edge);
            case D_TOP:
                return detection.inDTop(edge);
            case NOVELTY:
                return detection.novelty(edge);
            case NOVELTY_Q:
                // An unlabelled edge beside a labelled parallel one is no evidence of anything.
                return graph.labels().has(edge)
                        ? null
                        : Double.valueOf(detection.isKnown(edge) ? 1 : detection.q(edge));
            case NEW_TYPE:
                return detection.candidateType(edge) == 0 ? null : detection.candidateType(edge);
            case LIKELY_TYPE:
                return graph.labels().has(edge)
                        ? null
                        : nameOf(detection.candidateType(edge)).orElse(graph.typeName(detection.likelyType(edge)));
            default:
                return graph.labels().has(edge) ? null : detection.likelyTypeChance(edge);
        }
    }

    /** The name that the user's answers give to a candidate type. */
    public Optional<String> nameOf(int number) {
        int type = number == 0 ? -1 : GroupNames.of(detection, answers, number);
        return type < 0 ? Optional.empty() : Optional.of(names.get(type));
    }
}
