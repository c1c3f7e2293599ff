package org.nabla.analysis.report;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import org.nabla.analysis.result.Result;
import org.nabla.core.detection.Scores;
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

    public TopEdges(Result result, int most) {
        Scores scores = result.scores();
        Score score = result.trusted();
        Comparator<Integer> worstFirst = Comparator.<Integer, Boolean>comparing(edge -> result.isFound(score, edge))
                .thenComparingDouble(edge -> result.score(score, edge))
                .thenComparingInt(edge -> -edge);
        PriorityQueue<Integer> best = new PriorityQueue<>(worstFirst);
        for (int edge : scores.edges(
                edge -> result.isFound(score, edge) || (!scores.isKnown(edge) && result.score(score, edge) > 0))) {
            best.add(edge);
            if (best.size() > most) {
                best.remove();
            }
        }
        int columns = scores.noveltyScores().isPresent() ? 6 : 4;
        title = say("TopEdges.title", score.name().toLowerCase(Locale.ROOT));
        headings = List.of(say("TopEdges.source"), say("TopEdges.target"), "nabla", "D-Top", "novelty", "novelty_q")
                .subList(0, columns);
        rows = best.stream()
                .sorted(worstFirst.reversed())
                .map(edge -> row(result, edge).subList(0, columns))
                .collect(toList());
    }

    private static List<String> row(Result result, int edge) {
        Network data = result.data();
        Scores scores = result.scores();
        return List.of(
                Words.shortened(data.nodeName(data.source(edge))),
                Words.shortened(data.nodeName(data.target(edge))),
                Words.number(scores.nabla(edge)),
                scores.inDTop(edge) ? say("TopEdges.yes") : say("TopEdges.no"),
                Words.decimal(scores.novelty(edge)),
                result.typing().q(edge) < 0.001
                        ? "< 0.001"
                        : Words.decimal(result.typing().q(edge)));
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
