package org.nabla.plugin.gephi.session;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.cards.Card;
import org.nabla.analysis.cards.Digest;
import org.nabla.analysis.report.DetectionReport;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.UnusableInputException;
import org.nabla.core.Work;
import org.nabla.core.answers.NextCheck;
import org.nabla.core.leads.Lead;
import org.nabla.io.network.CheckedTypes;
import org.nabla.io.text.Texts;
import org.nabla.plugin.gephi.graph.CheckColumn;
import org.nabla.plugin.gephi.graph.ScoreColumns;
import org.nabla.plugin.gephi.graph.ScoredPart;
import org.nabla.plugin.gephi.graph.Snapshot;
import org.nabla.plugin.gephi.style.Styling;
import org.nabla.plugin.gephi.workspace.Workspaces;
import org.openide.util.RequestProcessor;

/**
 * A workspace's fit, and the answers given to it. An answer takes effect here at once and without any of Gephi's locks.
 * The graph's columns and colours follow on a thread of their own.
 */
public final class Session {
    private static final RequestProcessor WRITING = new RequestProcessor(Session.class);

    private final GraphModel model;
    private final Snapshot snapshot;
    private final Deque<Map<Integer, String>> undoing = new ArrayDeque<>();
    private final Set<Integer> skipped = new LinkedHashSet<>();
    private final AtomicInteger unwritten = new AtomicInteger();
    private int skippedAt;
    private volatile DetectionReport result;

    private Session(GraphModel model, Snapshot snapshot, Outcome outcome, Digest digest) {
        this.model = model;
        this.snapshot = snapshot;
        result = new DetectionReport(outcome, digest, outcome.notes(), List.of());
    }

    /** Replaces the workspace's session after a run. */
    public static Session start(GraphModel model, Snapshot snapshot, Outcome outcome, Digest digest) {
        Session session = new Session(model, snapshot, outcome, digest);
        Workspaces.of(model).ifPresent(workspace -> {
            List.copyOf(workspace.getLookup().lookupAll(Session.class)).forEach(workspace::remove);
            workspace.add(session);
        });
        return session;
    }

    public static Optional<Session> running(GraphModel model) {
        return Workspaces.of(model).map(workspace -> workspace.getLookup().lookup(Session.class));
    }

    /**
     * The running session, or one that is fitted again, as after a restart. The same graph and seed give the same
     * cards.
     */
    public static Session of(GraphModel model, Work work) {
        ScoreColumns columns = ScoreColumns.in(model);
        Digest stored = columns.lastDigest().orElse(null);
        if (stored == null || stored.isOfEarlierRelease() || ScoredPart.hasChanged(model)) {
            throw new UnusableInputException(Texts.of(Session.class, "runAgain"));
        }
        Session running = running(model).orElse(null);
        if (running != null) {
            running.takeInEdits(work);
            return running;
        }
        Snapshot snapshot = ScoredPart.of(model);
        Outcome outcome = Outcome.of(snapshot, columns.lastRun().orElseThrow().evaluate(false), work);
        Digest digest = new Digest(outcome);
        if (!sizes(digest).equals(sizes(stored))) {
            throw new UnusableInputException(Texts.of(Session.class, "runAgain"));
        }
        Session session = start(model, snapshot, outcome, digest);
        session.write(Map.of());
        return session;
    }

    private static List<Integer> sizes(Digest digest) {
        return digest.cards().stream().map(Card::size).collect(toList());
    }

    /** Answers may also be typed in the Data Laboratory. */
    private synchronized void takeInEdits(Work work) {
        if (unwritten.get() == 0) {
            CheckedTypes stored = outcome().fit().checkedTypes();
            if (!stored.all().equals(outcome().checked().all())) {
                conclude(stored, work);
                write(Map.of());
            }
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
    public synchronized void answer(Map<Integer, String> answers) {
        CheckColumn.check(model);
        CheckedTypes before = outcome().checked();
        change(answers);
        undoing.push(answers.keySet().stream().collect(toMap(edge -> edge, before::of)));
    }

    /** Takes back the latest change, and returns the edges that it was about. */
    public synchronized Set<Integer> undo() {
        Map<Integer, String> earlier = undoing.isEmpty() ? Map.of() : undoing.pop();
        change(earlier);
        return earlier.keySet();
    }

    public synchronized boolean canUndo() {
        return !undoing.isEmpty();
    }

    /** Gives every answer that means one new type another name. */
    public synchronized void rename(String old, String name) {
        answer(outcome().checked().all().entrySet().stream()
                .filter(given -> given.getValue().equalsIgnoreCase(old))
                .collect(toMap(Map.Entry::getKey, given -> name)));
    }

    private void change(Map<Integer, String> answers) {
        skipped.removeAll(answers.keySet());
        // Even if learning from them fails, the answers are kept.
        try {
            conclude(outcome().checked().with(answers), Work.unobserved());
        } finally {
            write(answers);
        }
    }

    private void conclude(CheckedTypes checked, Work work) {
        Outcome outcome = outcome().fit().given(checked, work);
        result = new DetectionReport(outcome, new Digest(outcome, digest()), outcome.notes(), List.of());
    }

    private void write(Map<Integer, String> answers) {
        Map<Edge, String> byEdge = answers.entrySet().stream()
                .collect(toMap(answer -> snapshot.edge(answer.getKey()), Map.Entry::getValue));
        unwritten.incrementAndGet();
        WRITING.execute(() -> {
            try {
                CheckColumn.write(model, byEdge);
            } finally {
                unwritten.decrementAndGet();
            }
            // A later answer or a later run makes this one's columns needless.
            if (unwritten.get() == 0
                    && running(model).filter(other -> !other.equals(this)).isEmpty()) {
                DetectionReport latest = result;
                ScoreColumns.in(model).update(snapshot, latest.outcome(), latest.digest());
                Styling.repaint(model);
            }
        });
    }

    /** Waits until the graph holds every answer so far. Never call it on the UI thread. */
    public static void awaitWritten() {
        WRITING.post(() -> {}).waitFinished();
    }

    /**
     * Puts an edge off. A card's proof cannot pass a random edge without an answer, so it comes back after a few
     * others.
     */
    public synchronized void skip(int edge) {
        skipped.add(edge);
        skippedAt = outcome().checked().all().size();
    }

    /** The most useful edge to look up, or the next random one of a card. */
    public synchronized Optional<NextCheck> next(@Nullable Card only) {
        Lead lead = only == null
                ? null
                : outcome().detection().leads().ofKind(only.kind()).get(only.number() - 1);
        if (!skipped.isEmpty() && outcome().checked().all().size() >= skippedAt + Card.TO_CHECK) {
            skipped.clear();
        }
        return outcome().conclusions().nextChecks(1, skipped, lead).stream()
                .findFirst()
                .or(() -> outcome().conclusions().nextChecks(1, Set.of(), lead).stream()
                        .findFirst());
    }
}
