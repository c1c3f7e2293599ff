package org.nabla.analysis.summary;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nabla.analysis.result.Result;
import org.nabla.core.Labelling;
import org.nabla.core.conflict.Guarantee;
import org.nabla.core.detection.Scores;
import org.nabla.core.novelty.Assumption;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.plugin.settings.Score;

/** The fine print of a run: D-Top, the paper's guarantee, and what the error rate assumes. */
public final class PaperNotes {
    private final Result result;
    private final Scores scores;

    public PaperNotes(Result result) {
        this.result = result;
        scores = result.scores();
    }

    /** Short leads, each with its explanation. */
    public Map<String, String> points() {
        Map<String, String> points = new LinkedHashMap<>();
        result.novelty().ifPresent(novelty -> points.put(say("PaperNotes.assumptionLead"), assumption(novelty)));
        points.put(say("PaperNotes.termsLead"), say("PaperNotes.terms"));
        if (result.trusted() == Score.NOVELTY) {
            points.put(say("PaperNotes.noveltyLead"), say("PaperNotes.notStationary", dTop()));
        }
        points.put(
                scores.guarantee().canApply() ? say("PaperNotes.guaranteeLead") : say("PaperNotes.noGuaranteeLead"),
                guarantee());
        return points;
    }

    String dTop() {
        if (result.fit().dTopCount() > 0) {
            return say("PaperNotes.dTopMeaning", scores.nabla(scores.edges(scores::inDTop)[0]));
        } else if (scores.edges(edge -> scores.nabla(edge) > 0 && !scores.isKnown(edge)).length > 0) {
            return say("PaperNotes.emptyFewSeeds");
        }
        return scores.network().typeCount() > 1
                ? say("PaperNotes.emptyNoCommonConflict")
                : say("PaperNotes.emptyNoConflict");
    }

    private String guarantee() {
        Guarantee guarantee = scores.guarantee();
        if (!guarantee.hasSingleLayers()) {
            return result.graph().isUntyped() ? say("PaperNotes.noSeeds") : say("PaperNotes.pooledSeeds");
        }
        if (guarantee.canApply()) {
            return guarantee.isSupported() ? say("PaperNotes.guaranteeSupported") : say("PaperNotes.guaranteeByChance");
        }
        List<String> failing = IntStream.range(0, scores.network().typeCount())
                .filter(type -> guarantee.residueSize(type) > 0)
                .mapToObj(result.graph()::typeName)
                .collect(toList());
        return say("PaperNotes.guaranteeFails", failing);
    }

    /** What the error rate rests on, in full. */
    String assumption(NoveltyScores novelty) {
        if (result.settings().labelling() == Labelling.BY_EDGE) {
            return say("PaperNotes.randomSample");
        }
        long least = Math.round(novelty.assumedOneIn());
        return say("PaperNotes.assumption")
                + (least > 1 + Assumption.ODDS ? " " + say("PaperNotes.worseOdds", least) : "")
                + (novelty.assumed() == Labelling.BY_NODE ? " " + say("PaperNotes.unstudiedNodes") : "");
    }
}
