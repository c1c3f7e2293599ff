package org.nabla.plugin.statistics;

import static org.nabla.io.text.Texts.unusable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.nabla.core.Work;
import org.nabla.io.text.TypeValues;
import org.nabla.plugin.gephi.graph.Names;
import org.nabla.plugin.gephi.session.Session;
import org.nabla.plugin.gephi.session.Sessions;

/** Lets a program do what the window does: ask which edge to look up, give the answer, and read what is proved. */
public final class LookUps {
    private final Session session;

    /**
     * Takes up the study of a graph that {@link NablaStatistics} has scored.
     *
     * @throws UnusableInputException if the graph has no scores, or has changed since
     */
    public LookUps(GraphModel model, Work work) {
        session = Sessions.of(model, work);
    }

    /** The most useful edge to look up; empty once none is left. Only answers for these edges add to a proof. */
    public Optional<Edge> next() {
        return session.next(null).map(question -> session.snapshot().edge(question.edge));
    }

    /** Says that this name is that of a new type. An answer that is neither known nor declared counts for nothing. */
    public void declareNewType(String name) {
        session.rename(name, name);
    }

    /** The type is a known one, a declared one, "?" or "no such edge". An empty text takes an answer back. */
    public void answer(Edge edge, String type) {
        int row = session.snapshot().rowOf(edge);
        if (row < 0) {
            throw unusable("LookUps.notScored", Names.of(edge));
        }
        session.answer(Map.of(row, TypeValues.trim(type)));
    }

    /** What the answers so far come to. Once it returns, the graph's columns say the same. */
    public Findings findings() {
        Sessions.awaitWritten();
        return new Findings(session.run(), List.of());
    }
}
