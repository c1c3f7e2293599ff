package org.nabla.plugin.report;

import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import org.gephi.graph.api.Edge;
import org.nabla.core.detection.Detection;
import org.nabla.plugin.graph.Words;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.settings.Score;

/** The table of the best edges by the score to go by. */
public final class TopEdges {
    /** Source and target are text, and the other columns numbers. */
    public static final int TEXT_COLUMNS = 2;

    public final String title;
    public final List<String> headings;
    public final List<List<String>> rows;

    public TopEdges(Outcome outcome, int most) {
        Detection detection = outcome.detection;
        Score score = outcome.trusted;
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
        title = "Top edges by " + score.name().toLowerCase(Locale.ROOT);
        headings = List.of("Source", "Target", "nabla", "D-Top", "novelty", "novelty_q")
                .subList(0, columns);
        rows = best.stream()
                .sorted(worstFirst.reversed())
                .map(edge ->
                        row(outcome.graph.snapshot.edge(edge), detection, edge).subList(0, columns))
                .collect(toList());
    }

    private static List<String> row(Edge original, Detection detection, int edge) {
        return List.of(
                Words.shortened(Words.name(original.getSource())),
                Words.shortened(Words.name(original.getTarget())),
                Words.number(detection.nabla(edge)),
                detection.inDTop(edge) ? "yes" : "no",
                Words.decimal(detection.novelty(edge)),
                detection.q(edge) < 0.001 ? "< 0.001" : Words.decimal(detection.q(edge)));
    }
}
