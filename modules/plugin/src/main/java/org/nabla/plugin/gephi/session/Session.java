package org.nabla.plugin.gephi.session;

import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.labels.CheckedTypes;
import org.nabla.analysis.pipeline.Run;
import org.nabla.analysis.result.Result;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.summary.Card;
import org.nabla.analysis.summary.Summary;
import org.nabla.core.Work;
import org.nabla.core.answers.NextCheck;
import org.nabla.core.math.Indices;
import org.nabla.core.study.Entry;
import org.nabla.core.study.Study;
import org.nabla.plugin.gephi.graph.CheckColumn;
import org.nabla.plugin.gephi.graph.ProjectStudy;
import org.nabla.plugin.gephi.graph.Snapshot;

/**
 * Holds a workspace's latest run, and takes the steps of its study. A step takes effect here at once, without any of
 * Gephi's locks. A {@link GraphWriter} then carries it into the graph.
 */
public final class Session {
    /** What it takes to undo a step. */
    private static final class Step {
        final OpenStudy before;
        final Set<Integer> edges;

        Step(OpenStudy before, Set<Integer> edges) {
            this.before = before;
            this.edges = edges;
        }
    }

    private final GraphModel model;
    private final Snapshot snapshot;
    private final GraphWriter writer;
    private final Deque<Step> undoing = new ArrayDeque<>();
    private final SkippedEdges skipped = new SkippedEdges();
    private boolean retired;
    private OpenStudy study;
    private volatile Run run;

    /** Stores the run's study and answers in the graph. */
    Session(GraphModel model, Snapshot snapshot, Run run) {
        this.model = model;
        this.snapshot = snapshot;
        this.run = run;
        writer = new GraphWriter(model, snapshot);
        study = run.result().study();
        if (CheckColumn.fits(model)) {
            writer.answers(writer.column(result().fit()), study);
        }
        ProjectStudy.write(model, result().fit(), study);
    }

    /** Brings the graph's columns and colours in line with the run. */
    synchronized void writeColumns() {
        writer.follow(study.checked(), study, run);
    }

    public Run run() {
        return run;
    }

    synchronized void refuseSteps() {
        retired = true;
    }

    /** Answers may also be typed in the Data Laboratory. */
    synchronized void takeInEdits() {
        if (writer.isIdle()
                && !writer.column(result().fit()).all().equals(study.checked().all())) {
            step(Set.of(), study.withColumn(true));
        }
    }

    public Result result() {
        return run.result();
    }

    public Summary summary() {
        return run.summary();
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** By edge. An empty text takes an answer back. */
    public void answer(Map<Integer, String> answers) {
        answer(answers, "");
    }

    /** {@code note} says where the answers were found. */
    public synchronized void answer(Map<Integer, String> answers, String note) {
        skipped.removeAll(answers.keySet());
        step(
                answers.keySet(),
                study.deciding(answers, Entry.WINDOW, note.isEmpty() ? Map.of() : Map.of(say("Session.note"), note)));
    }

    /** With a text that has no meaning yet, and the name that the user has said it means: itself, for a new type. */
    public synchronized void answer(int edge, String text, String meant, String note) {
        OpenStudy before = study;
        study = study.meaning(text, meant);
        answer(Map.of(edge, text), note);
        undoing.push(new Step(before, undoing.pop().edges));
    }

    /** Puts an edge off. It counts against its card until it has an answer, so it comes back after a few others. */
    public synchronized void skip(int edge) {
        step(Set.of(edge), study.asking(Map.of(edge, ""), Entry.WINDOW));
        skipped.add(edge, result());
    }

    /** Reads a text as another name, in all answers and in those to come. A name that is not in use is a new type. */
    public synchronized void rename(String old, String name) {
        step(Set.of(), study.meaning(old, name));
    }

    /** Of those of these edges that were scored. {@code title} says how they were chosen. */
    public synchronized void addCard(String title, Set<Edge> edges, Work work) {
        step(
                Set.of(),
                result().withOwnCard(
                                title,
                                "",
                                Indices.where(snapshot.edgeCount(), edge -> edges.contains(snapshot.edge(edge))),
                                work)
                        .study());
    }

    public synchronized void end(Card card) {
        step(Set.of(), study.with(changed -> changed.ending(card.kind().name(), card.number())));
    }

    /** Drops every card and answer. */
    public synchronized void startAfresh() {
        step(Set.of(), study.replacedBy(Study.EMPTY));
    }

    /** Takes back the latest step, and returns the edges that it was about. */
    public synchronized Set<Integer> undo() {
        Step last = undoing.peek();
        if (last == null) {
            return Set.of();
        }
        change(last.before);
        skipped.removeAll(last.edges);
        return undoing.pop().edges;
    }

    public synchronized boolean canUndo() {
        return !undoing.isEmpty();
    }

    /** Takes any step that is about no edge in particular. */
    synchronized void take(UnaryOperator<OpenStudy> step) {
        step(Set.of(), step.apply(study));
    }

    synchronized void forgetSteps() {
        undoing.clear();
    }

    private void step(Set<Integer> edges, OpenStudy changed) {
        Step step = new Step(study, edges);
        change(changed);
        undoing.push(step);
    }

    private void change(OpenStudy changed) {
        if (retired) {
            throw unusable("Session.retired");
        }
        CheckColumn.check(model);
        CheckedTypes before = study.checked();
        study = changed;
        // Even if learning from them fails, the answers are kept.
        try {
            Run later = run.after(changed, Work.unobserved());
            study = later.result().study();
            // Here, since the screen must not wait for it.
            later.summary();
            run = later;
        } finally {
            writer.follow(before, study, run);
        }
    }

    /** The most useful edge to look up, or the next random one of a card. */
    public synchronized Optional<NextCheck> next(@Nullable Card only) {
        return skipped.next(result(), only);
    }
}
