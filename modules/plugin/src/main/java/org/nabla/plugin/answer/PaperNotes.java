package org.nabla.plugin.answer;

import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nabla.core.Labelling;
import org.nabla.core.conflict.Guarantee;
import org.nabla.core.detection.Detection;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.settings.Score;
import org.nabla.plugin.text.Words;

/** The fine print of a run: D-Top, the paper's guarantee, and what the error rate assumes. */
public final class PaperNotes {
    private final Outcome outcome;
    private final Detection detection;

    public PaperNotes(Outcome outcome) {
        this.outcome = outcome;
        detection = outcome.detection();
    }

    /** Short leads, each with its explanation. */
    public Map<String, String> points() {
        Map<String, String> points = new LinkedHashMap<>();
        outcome.novelty().ifPresent(scores -> points.put("Assumed.", assumption(scores)));
        if (outcome.trusted() == Score.NOVELTY) {
            points.put("Go by novelty.", "Nothing shows this network to be stationary, as nabla needs. " + dTop());
        }
        points.put(
                detection.guarantee().canApply()
                        ? "The paper's guarantee can apply."
                        : "The paper's guarantee cannot apply.",
                guarantee());
        return points;
    }

    String dTop() {
        if (outcome.dTopCount() > 0) {
            return "D-Top holds the edges with the most conflicts with known edges (nabla = "
                    + Words.number(detection.nabla(detection.edges(detection::inDTop)[0])) + ").";
        } else if (detection.edges(edge -> detection.nabla(edge) > 0 && !detection.isKnown(edge)).length > 0) {
            return "D-Top is empty, because a candidate must conflict with every edge of a known type that has three or fewer, and none does.";
        }
        return detection.network().typeCount() > 1
                ? "D-Top is empty, because no unlabelled edge conflicts with every known type; pooling the known types asks for less."
                : "D-Top is empty, because no unlabelled edge conflicts with a known one, as is usual in very sparse and very dense networks.";
    }

    private String guarantee() {
        Guarantee guarantee = detection.guarantee();
        if (guarantee.canApply()) {
            return guarantee.isSupported()
                    ? "The edges of each known type have the Delta-property, as they must in a stationary network. That is unlikely to be chance here."
                    : "The edges of each known type have the Delta-property, as they must in a stationary network. With so few conflicts in the network, that may well be chance.";
        }
        List<String> failing = IntStream.range(0, detection.network().typeCount())
                .filter(type -> guarantee.residueSize(type) > 0)
                .mapToObj(outcome.graph()::typeName)
                .collect(toList());
        return (outcome.settings().poolKnown() ? "The pooled known edges" : "The edges of " + Words.quote(failing))
                + " fail the Delta-property: they conflict among themselves, so a conflict does not prove a new type.";
    }

    private String assumption(NoveltyScores scores) {
        String how = outcome.settings().labelling() == Labelling.AUTO ? "as their pattern suggests" : "as you stated";
        return (scores.assumed() == Labelling.BY_NODE
                        ? "Labels were collected node by node, " + how + ". "
                        : "Labels were collected edge by edge, " + how + ". ")
                + "Among edges with equally busy and equally well labelled ends and surroundings, those with a label are a fair sample of the known types. A known type that was labelled only in some of its forms breaks this, and its other forms stand out.";
    }
}
