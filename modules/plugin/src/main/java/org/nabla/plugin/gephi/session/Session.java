package org.nabla.plugin.gephi.session;

import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;
import static org.nabla.io.text.Texts.unusable;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.export.LookUpSheet;
import org.nabla.analysis.report.DetectionReport;
import org.nabla.analysis.run.Fit;
import org.nabla.analysis.run.Outcome;
import org.nabla.analysis.study.OpenStudy;
import org.nabla.analysis.study.Sheet;
import org.nabla.analysis.study.SheetIntake;
import org.nabla.analysis.study.StoredStudy;
import org.nabla.core.Work;
import org.nabla.core.answers.NextCheck;
import org.nabla.core.leads.Lead;
import org.nabla.core.math.Indices;
import org.nabla.core.study.Entry;
import org.nabla.io.network.CheckedTypes;
import org.nabla.io.text.WholeFile;
import org.nabla.io.text.Words;
import org.nabla.plugin.gephi.graph.CheckColumn;
import org.nabla.plugin.gephi.graph.ProjectStudy;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.ScoredPart;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.workspace.Workspaces;

/**
 * A workspace's fit, and the steps of its study. A step takes effect here at once and without any of Gephi's locks, and
 * a {@link Mirror} carries it into the graph.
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
    private final Mirror mirror;
    private final Deque<Step> undoing = new ArrayDeque<>();
    private final Set<Integer> skipped = new LinkedHashSet<>();
    private int skippedAt;
    private boolean retired;
    private OpenStudy study;
    private volatile DetectionReport result;

    private Session(GraphModel model, Snapshot snapshot, Outcome outcome, Digest digest) {
        this.model = model;
        this.snapshot = snapshot;
        mirror = new Mirror(model, snapshot);
        study = outcome.study();
        result = new DetectionReport(outcome, digest, outcome.notes(), List.of());
    }

    /** Stores a run's study and answers, and makes it the workspace's session. */
    public static Session start(GraphModel model, Snapshot snapshot, Outcome outcome, Digest digest) {
        Session session = new Session(model, snapshot, outcome, digest);
        if (CheckColumn.fits(model)) {
            session.mirror.answers(session.mirror.column(outcome.fit()), outcome.study());
        }
        ProjectStudy.write(model, outcome.fit(), outcome.study());
        Workspaces.of(model).ifPresent(workspace -> workspace.add(session));
        return session;
    }

    /** Ends the running session, and waits until the graph holds all of it, so that a new run misses no answer. */
    public static void retire(GraphModel model) {
        Workspaces.of(model)
                .ifPresent(
                        workspace -> List.<Session>copyOf(workspace.getLookup().lookupAll(Session.class))
                                .forEach(session -> {
                                    session.refuseSteps();
                                    workspace.remove(session);
                                }));
        awaitWritten();
    }

    private synchronized void refuseSteps() {
        retired = true;
    }

    /** Waits until the graph holds every step so far. Never call it on the UI thread. */
    public static void awaitWritten() {
        Mirror.await();
    }

    /** The running session, or one that is fitted again, as after a restart. */
    public static Session of(GraphModel model, Work work) {
        ScoreColumns columns = ScoreColumns.in(model);
        if (columns.lastDigest().filter(stored -> !stored.isOfEarlierRelease()).isEmpty()
                || ScoredPart.hasChanged(model)) {
            throw unusable("Session.runAgain");
        }
        Session running = running(model).orElse(null);
        if (running != null) {
            running.takeInEdits();
            return running;
        }
        Snapshot snapshot = ScoredPart.of(model);
        Fit fit = new Fit(snapshot, columns.lastRun().orElseThrow().evaluate(false), work.part(0, 0.97));
        retire(model);
        Outcome outcome = fit.given(new Resumed(model, snapshot, fit).study, work.part(0.97, 1));
        Session session = start(model, snapshot, outcome, new Digest(outcome));
        session.mirror.follow(outcome.checked(), outcome.study(), session.result);
        return session;
    }

    private static Optional<Session> running(GraphModel model) {
        return Workspaces.of(model).map(workspace -> workspace.getLookup().lookup(Session.class));
    }

    /** Null until a run or a look-up has taken the workspace's study up. */
    public static @Nullable OpenStudy runningStudy(GraphModel model) {
        return running(model).map(session -> session.outcome().study()).orElse(null);
    }

    /** Answers may also be typed in the Data Laboratory. */
    private synchronized void takeInEdits() {
        if (mirror.isIdle()
                && !mirror.column(outcome().fit()).all().equals(study.checked().all())) {
            step(Set.of(), study.withColumn(true));
        }
    }

    public Outcome outcome() {
        return result.outcome();
    }

    public Digest digest() {
        return result.digest();
    }

    public DetectionReport report() {
        return result;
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
        skipped.add(edge);
        skippedAt = outcome().checked().all().size();
    }

    /** Reads a text as another name, in all answers and in those to come. A name that is not in use is a new type. */
    public synchronized void rename(String old, String name) {
        step(Set.of(), study.meaning(old, name));
    }

    /** Takes in sheets, and colleagues' copies of the study. Returns what the user should know. */
    public synchronized List<String> read(List<Path> files, Work work) {
        Map<Boolean, List<Path>> isStudy = files.stream()
                .collect(partitioningBy(
                        file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".json")));
        OpenStudy merged = study;
        for (Path file : isStudy.getOrDefault(true, List.of())) {
            StoredStudy theirs = StoredStudy.read(file);
            outcome().fit().open(theirs.study, study.inputs()).checkedAgainst(theirs.input);
            merged = merged.merging(theirs.study);
        }
        List<Sheet> sheets = isStudy.getOrDefault(false, List.of()).stream()
                .map(file -> Sheet.read(file, work))
                .collect(toList());
        SheetIntake intake = new SheetIntake(merged, sheets);
        int before = study.checked().all().size();
        step(Set.of(), intake.study());
        return Stream.of(
                        Stream.of(say(
                                "Session.read",
                                Words.count(study.checked().all().size(), "answer"),
                                Words.number(before))),
                        intake.notes().stream(),
                        digest().aboutAnswers().stream())
                .flatMap(lines -> lines)
                .collect(toList());
    }

    /** The study takes note of the questions first, so that their cards are there when the sheet comes back. */
    public synchronized void writeSheet(Path file, Work work) {
        Overwriting.check(WholeFile.checked(file), study, work);
        LookUpSheet sheet = new LookUpSheet(outcome(), file, work);
        step(Set.of(), sheet.asked().study());
        // Undoing it would drop the cards of a sheet that is still out.
        undoing.clear();
        sheet.write();
    }

    /** Of those of these edges that were scored. {@code title} says how they were chosen. */
    public synchronized void addCard(String title, Set<Edge> edges, Work work) {
        step(
                Set.of(),
                outcome()
                        .withOwnCard(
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
        step(Set.of(), study.afresh());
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
            Outcome outcome = outcome().with(changed, Work.unobserved());
            study = outcome.study();
            result = new DetectionReport(
                    outcome,
                    new Digest(outcome, outcome.leads().equals(outcome().leads()) ? digest() : null),
                    outcome.notes(),
                    List.of());
        } finally {
            mirror.follow(before, study, result);
        }
    }

    /** The most useful edge to look up, or the next random one of a card. */
    public synchronized Optional<NextCheck> next(@Nullable Card only) {
        Lead lead = only == null
                ? null
                : outcome().leads().ofKind(only.kind()).stream()
                        .filter(card -> card.number() == only.number())
                        .findFirst()
                        .orElse(null);
        if (!skipped.isEmpty() && outcome().checked().all().size() >= skippedAt + Card.TO_CHECK) {
            skipped.clear();
        }
        Function<Set<Integer>, List<NextCheck>> first = without ->
                lead == null ? outcome().questions(1, without) : outcome().questions(1, without, lead);
        return first.apply(skipped).stream()
                .findFirst()
                .or(() -> first.apply(Set.of()).stream().findFirst());
    }
}
