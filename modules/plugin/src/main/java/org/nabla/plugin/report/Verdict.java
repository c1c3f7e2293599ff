package org.nabla.plugin.report;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nabla.core.Labelling;
import org.nabla.core.conflict.Guarantee;
import org.nabla.core.detection.Detection;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.core.novelty.Trait;
import org.nabla.plugin.graph.Words;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.settings.Score;

/** What a run means, in plain words. */
public final class Verdict {
    private final Outcome outcome;
    private final @Nullable NoveltyScores novelty;

    public Verdict(Outcome outcome) {
        this.outcome = outcome;
        novelty = outcome.detection.noveltyScores().orElse(null);
    }

    public String headline() {
        String dTop = "D-Top holds " + Words.count(outcome.dTopCount, "edge");
        if (outcome.unlabelledCount == 0 && outcome.dTopCount == 0) {
            return "Every edge already has a known type";
        } else if (novelty == null) {
            return outcome.dTopCount == 0 ? "No edge was found: D-Top is empty" : dTop;
        } else if (outcome.standOutCount > 0) {
            return Words.count(outcome.standOutCount, "edge") + (outcome.standOutCount == 1 ? " stands" : " stand")
                    + " out at a 10% false-discovery rate" + (outcome.trusted == Score.NABLA ? ", and " + dTop : "");
        }
        String nothing = novelty.hasTooFewLabels() ? "Too few labelled edges to tell" : "No evidence of a new type";
        return outcome.trusted == Score.NABLA ? nothing + " by novelty, but " + dTop : nothing;
    }

    /** Short leads, each with its explanation. */
    public Map<String, String> points() {
        Map<String, String> points = new LinkedHashMap<>();
        if (novelty != null) {
            points.put("What it means.", meaning(novelty));
            advise(novelty, points);
            List<Trait> traits = novelty.traits();
            if (!traits.isEmpty()) {
                points.put(
                        "What sets them apart.",
                        "They are mostly "
                                + traits.stream().map(Verdict::describe).collect(joining("; ")) + ".");
            } else if (outcome.standOutCount > 0) {
                points.put(
                        "What sets them apart.",
                        "No single trait such as degree or reciprocity does, only a mix of "
                                + "their wiring and the labels around them.");
            }
        }
        if (outcome.unlabelledCount > 0 || outcome.dTopCount > 0) {
            points.put("D-Top.", dTop());
        }
        points.put(
                outcome.detection.guarantee().canApply()
                        ? "The paper's guarantee can apply."
                        : "The paper's guarantee cannot apply.",
                guarantee());
        if (novelty != null) {
            points.put("Assumed.", assumption(novelty));
        }
        return points;
    }

    private void advise(NoveltyScores scores, Map<String, String> points) {
        String doubt = "Nothing shows this network to be stationary, as nabla needs. On such "
                + "networks nabla is usually close to chance.";
        if (outcome.trusted == Score.NABLA) {
            points.put(
                    "Go by nabla.",
                    "This network behaves like a stationary one, in which every edge with a "
                            + "positive nabla is of a type that is not known.");
        } else {
            points.put(
                    scores.hasTooFewLabels() && outcome.standOutCount == 0
                            ? "Trust neither score yet."
                            : "Go by novelty.",
                    doubt);
        }
    }

    private String meaning(NoveltyScores scores) {
        String unlabelled = Words.count(outcome.unlabelledCount, "unlabelled edge");
        if (outcome.standOutCount > 0) {
            return "Of " + unlabelled
                    + ", these are unlike the labelled edges. That is a lead, not proof of a new type, and "
                    + "about one in ten is expected to be an ordinary edge.";
        } else if (scores.hasTooFewLabels()) {
            return "novelty needs labels on at least " + NoveltyScores.FEWEST_TO_TELL
                    + (scores.assumed() == Labelling.BY_NODE ? " nodes" : " edges")
                    + " to learn what the known types look like.";
        }
        return "No group among the " + unlabelled
                + " is clearly unlike the labelled edges. A new type that is rare, or wired "
                + "like a known one, would go unnoticed.";
    }

    private static String describe(Trait trait) {
        return phrase(trait.kind()) + " (" + Words.percent(trait.amongFound()) + ", against "
                + Words.percent(trait.amongLabelled()) + " of labelled edges)";
    }

    private static String phrase(Trait.Kind kind) {
        switch (kind) {
            case RECIPROCAL:
                return "reciprocal";
            case ONE_WAY:
                return "one-way";
            case SELF_LOOP:
                return "self-loops";
            case IN_TRIANGLES:
                return "between nodes with common neighbours";
            case OUTSIDE_TRIANGLES:
                return "between nodes without common neighbours";
            case FROM_BUSY_NODES:
                return "from high-degree nodes";
            case FROM_QUIET_NODES:
                return "from low-degree nodes";
            case TO_BUSY_NODES:
                return "into high-degree nodes";
            case TO_QUIET_NODES:
                return "into low-degree nodes";
            default:
                return "at a node with no other label in that direction";
        }
    }

    private String dTop() {
        Detection detection = outcome.detection;
        if (outcome.dTopCount > 0) {
            return "It holds the " + (outcome.dTopCount == 1 ? "edge" : Words.count(outcome.dTopCount, "edge"))
                    + " with the most conflicts with known edges (nabla = "
                    + Words.number(detection.nabla(detection.edges(detection::inDTop)[0])) + ").";
        } else if (detection.edges(edge -> detection.nabla(edge) > 0 && !detection.isKnown(edge)).length > 0) {
            return "It is empty. Where a known type has three edges or fewer, a candidate must "
                    + "conflict with all of them, and none does.";
        }
        return detection.network().typeCount() > 1
                ? "It is empty, because no unlabelled edge conflicts with every known type. "
                        + "Pooling the known types asks for less."
                : "It is empty, because no unlabelled edge conflicts with a known one. A conflict needs "
                        + "two paths of two steps, which are rare in very sparse and very dense networks.";
    }

    private String guarantee() {
        Guarantee guarantee = outcome.detection.guarantee();
        if (guarantee.canApply()) {
            return "The edges of each known type have the Delta-property, as they must in a stationary network. "
                    + (guarantee.isSupported()
                            ? "That is unlikely to be chance here."
                            : "With so few conflicts in the network, that may well be chance.");
        }
        List<String> failing = IntStream.range(0, outcome.detection.network().typeCount())
                .filter(type -> guarantee.residueSize(type) > 0)
                .mapToObj(outcome.graph.known::get)
                .collect(toList());
        return (outcome.settings.poolKnown() ? "The pooled known edges" : "The edges of " + Words.quote(failing))
                + " fail the Delta-property: they conflict among themselves, so a conflict does not prove a new type.";
    }

    private String assumption(NoveltyScores scores) {
        String how = outcome.settings.labelling() == Labelling.AUTO
                ? "as the pattern of the labels suggests"
                : "as you stated";
        return scores.assumed() == Labelling.BY_NODE
                ? "Labels were collected node by node, " + how + ", and the studied nodes are typical of the rest."
                : "Labels were collected edge by edge, " + how
                        + ": every edge of a known type had the same chance of a label.";
    }
}
