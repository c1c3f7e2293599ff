package org.nabla.plugin.desktop.review;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Origin;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.cards.NamedEdge;
import org.nabla.core.UnusableInputException;
import org.nabla.core.evaluation.CheckedShare;
import org.nabla.io.network.DataColumn;
import org.nabla.io.text.Texts;
import org.nabla.io.text.TypeValues;
import org.nabla.plugin.gephi.graph.Locks;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.settings.DetectionSettings;

/**
 * Offers random edges one at a time, and keeps the answers in checked_type, so that they are saved with the project.
 */
public final class Checks {
    /** A mark for a missing value, so that it never counts as a label. */
    public static final String CANNOT_TELL = "?";

    private final GraphModel model;
    private final List<Edge> edges;
    private final List<String> known;

    Checks(GraphModel model, List<NamedEdge> random, List<String> known) {
        this.model = model;
        this.known = known;
        Map<String, Integer> places = new HashMap<>();
        random.forEach(edge -> places.put(edge.id(), places.size()));
        edges = Arrays.stream(model.getGraph().getEdges().toArray())
                .filter(edge -> places.containsKey(edge.getId().toString()))
                .sorted(Comparator.comparing(
                        edge -> places.getOrDefault(edge.getId().toString(), 0)))
                .collect(toList());
    }

    static @Nullable Column column(GraphModel model) {
        return Arrays.stream(model.getEdgeTable().toArray())
                .filter(column -> DataColumn.CHECKED.equalsIgnoreCase(column.getTitle()))
                .findFirst()
                .orElse(null);
    }

    private String answerOf(Edge edge) {
        return TypeValues.text(ScoreColumns.cell(edge, column(model)));
    }

    public List<String> knownTypes() {
        return known;
    }

    /** The first edge without an answer. */
    public Optional<Edge> next() {
        return edges.stream().filter(edge -> answerOf(edge).isEmpty()).findFirst();
    }

    public int answered() {
        return (int) edges.stream().filter(edge -> !answerOf(edge).isEmpty()).count();
    }

    /** Answers for the next edge. A known type in another letter case is taken for that type. */
    public void answer(String type) {
        String name = TypeValues.trim(type);
        if (!name.isEmpty()) {
            next().ifPresent(edge -> write(
                    edge,
                    known.contains(name)
                            ? name
                            : known.stream()
                                    .filter(name::equalsIgnoreCase)
                                    .findFirst()
                                    .orElse(name)));
        }
    }

    /** Takes back the latest answer, also one from before the project was saved. */
    public void undo() {
        edges.stream()
                .filter(edge -> !answerOf(edge).isEmpty())
                .reduce((earlier, later) -> later)
                .ifPresent(edge -> write(edge, null));
    }

    private void write(Edge edge, @Nullable String answer) {
        Locks.writing(model, () -> {
            Column column = column(model);
            if (column == null) {
                column = model.getEdgeTable()
                        .addColumn(DataColumn.CHECKED, DataColumn.CHECKED, String.class, Origin.DATA, null, false);
            }
            if (column.getTypeClass() != String.class
                    || ScoreColumns.in(model)
                            .lastRun()
                            .map(DetectionSettings::typeColumn)
                            .equals(Optional.of(column.getId()))) {
                throw new UnusableInputException(Texts.of(Checks.class, "nablaKeepsYour"));
            }
            edge.setAttribute(column, answer);
        });
    }

    /** The new name that was given last, to offer again. */
    public Optional<String> lastNewName() {
        return edges.stream().map(this::answerOf).filter(this::isNew).reduce((earlier, later) -> later);
    }

    private boolean isNew(String answer) {
        return !answer.isEmpty() && !TypeValues.isMissingMark(answer) && !known.contains(answer);
    }

    /** What the answers so far prove about the whole group, with 95% confidence. */
    public String proof() {
        List<String> told = edges.stream()
                .map(this::answerOf)
                .filter(answer -> !answer.isEmpty() && !TypeValues.isMissingMark(answer))
                .collect(toList());
        int fresh = (int) told.stream().filter(this::isNew).count();
        int untold = answered() - told.size();
        if (told.isEmpty()) {
            return Texts.of(Checks.class, "noAnswerYet");
        }
        String proof = Texts.of(
                Checks.class,
                "ofNewBetween",
                fresh,
                told.size(),
                fresh == 1 ? " is" : " are",
                (int) (100 * CheckedShare.atLeast(fresh, told.size())),
                (int) Math.ceil(100 * CheckedShare.atMost(fresh, told.size())));
        return untold == 0 ? proof : Texts.of(Checks.class, "thatLeavesOut", proof, untold);
    }
}
