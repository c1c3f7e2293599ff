package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.Labelling;
import org.nabla.core.calibration.Assumption;
import org.nabla.core.conflict.Guarantee;
import org.nabla.core.detection.Detection;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.Score;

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
        outcome.novelty()
                .ifPresent(scores -> points.put(Texts.of(PaperNotes.class, "assumptionLead"), assumption(scores)));
        points.put(Texts.of(PaperNotes.class, "termsLead"), Texts.of(PaperNotes.class, "terms"));
        if (outcome.trusted() == Score.NOVELTY) {
            points.put(Texts.of(PaperNotes.class, "noveltyLead"), Texts.of(PaperNotes.class, "notStationary", dTop()));
        }
        points.put(
                detection.guarantee().canApply()
                        ? Texts.of(PaperNotes.class, "guaranteeLead")
                        : Texts.of(PaperNotes.class, "noGuaranteeLead"),
                guarantee());
        return points;
    }

    String dTop() {
        if (outcome.fit().dTopCount() > 0) {
            return Texts.of(
                    PaperNotes.class,
                    "dTopMeaning",
                    Words.number(detection.nabla(detection.edges(detection::inDTop)[0])));
        } else if (detection.edges(edge -> detection.nabla(edge) > 0 && !detection.isKnown(edge)).length > 0) {
            return Texts.of(PaperNotes.class, "emptyFewSeeds");
        }
        return detection.network().typeCount() > 1
                ? Texts.of(PaperNotes.class, "emptyNoCommonConflict")
                : Texts.of(PaperNotes.class, "emptyNoConflict");
    }

    private String guarantee() {
        Guarantee guarantee = detection.guarantee();
        if (!guarantee.hasSingleLayers()) {
            return outcome.graph().isUntyped()
                    ? Texts.of(PaperNotes.class, "noSeeds")
                    : Texts.of(PaperNotes.class, "pooledSeeds");
        }
        if (guarantee.canApply()) {
            return guarantee.isSupported()
                    ? Texts.of(PaperNotes.class, "guaranteeSupported")
                    : Texts.of(PaperNotes.class, "guaranteeByChance");
        }
        List<String> failing = IntStream.range(0, detection.network().typeCount())
                .filter(type -> guarantee.residueSize(type) > 0)
                .mapToObj(outcome.graph()::typeName)
                .collect(toList());
        return Texts.of(PaperNotes.class, "guaranteeFails", Words.quote(failing));
    }

    /** What the error rate rests on, in full. */
    String assumption(NoveltyScores scores) {
        if (outcome.settings().labelling() == Labelling.BY_EDGE) {
            return Texts.of(PaperNotes.class, "randomSample");
        }
        long least = Math.round(scores.assumedOneIn());
        return Texts.of(PaperNotes.class, "assumption")
                + (least > 1 + Assumption.ODDS ? " " + Texts.of(PaperNotes.class, "worseOdds", least) : "")
                + (scores.assumed() == Labelling.BY_NODE ? " " + Texts.of(PaperNotes.class, "unstudiedNodes") : "");
    }
}
