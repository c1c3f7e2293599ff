package org.nabla.analysis.report;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.detection.Detection;
import org.nabla.io.network.Network;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.Score;

/** The table of the best edges by the score to go by. */
public final class TopEdges {
    /** Source and target are text, and the other columns numbers. */
    public static final int TEXT_COLUMNS = 2;

    private final String title;
    private final List<String> headings;
    private final List<List<String>> rows;

    public TopEdges(Outcome outcome, int most) {
        Detection detection = outcome.detection();
        Score score = outcome.trusted();
        Comparator<Integer> worstFirst = Comparator.<Integer, Boolean>comparing(edge -> outcome.isFound(score, edge))
                .thenComparingDouble(edge -> outcome.score(score, edge))
                .thenComparingInt(edge -> -edge);
        PriorityQueue<Integer> best = new PriorityQueue<>(worstFirst);
        for (int edge : detection.edges(
                edge -> outcome.isFound(score, edge) || (!detection.isKnown(edge) && outcome.score(score, edge) > 0))) {
            best.add(edge);
            if (best.size() > most) {
                best.remove();
            }
        }
        int columns = detection.noveltyScores().isPresent() ? 6 : 4;
        title = say("TopEdges.title", score.name().toLowerCase(Locale.ROOT));
        headings = List.of(say("TopEdges.source"), say("TopEdges.target"), "nabla", "D-Top", "novelty", "novelty_q")
                .subList(0, columns);
        rows = best.stream()
                .sorted(worstFirst.reversed())
                .map(edge -> row(outcome, edge).subList(0, columns))
                .collect(toList());
    }

    private static List<String> row(Outcome outcome, int edge) {
        Network data = outcome.data();
        Detection detection = outcome.detection();
        return List.of(
                Words.shortened(data.nodeName(data.source(edge))),
                Words.shortened(data.nodeName(data.target(edge))),
                Words.number(detection.nabla(edge)),
                detection.inDTop(edge) ? say("TopEdges.yes") : say("TopEdges.no"),
                Words.decimal(detection.novelty(edge)),
                outcome.typing().q(edge) < 0.001
                        ? "< 0.001"
                        : Words.decimal(outcome.typing().q(edge)));
    }

    public String title() {
        return title;
    }

    public List<String> headings() {
        return headings;
    }

    public List<List<String>> rows() {
        return List.copyOf(rows);
    }
}
