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
import org.nabla.plugin.text.Texts;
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
        outcome.novelty().ifPresent(scores -> points.put(Texts.of(PaperNotes.class, "assumed"), assumption(scores)));
        if (outcome.trusted() == Score.NOVELTY) {
            points.put(
                    Texts.of(PaperNotes.class, "goByNovelty"), Texts.of(PaperNotes.class, "nothingShowsThis", dTop()));
        }
        points.put(
                detection.guarantee().canApply()
                        ? Texts.of(PaperNotes.class, "paperGuaranteeCan")
                        : Texts.of(PaperNotes.class, "paperGuaranteeCannot"),
                guarantee());
        return points;
    }

    String dTop() {
        if (outcome.dTopCount() > 0) {
            return Texts.of(
                    PaperNotes.class,
                    "dTopHolds",
                    Words.number(detection.nabla(detection.edges(detection::inDTop)[0])));
        } else if (detection.edges(edge -> detection.nabla(edge) > 0 && !detection.isKnown(edge)).length > 0) {
            return Texts.of(PaperNotes.class, "dTopIs");
        }
        return detection.network().typeCount() > 1
                ? Texts.of(PaperNotes.class, "dTopIsEmpty")
                : Texts.of(PaperNotes.class, "dTopIsEmptyBecause");
    }

    private String guarantee() {
        Guarantee guarantee = detection.guarantee();
        if (guarantee.canApply()) {
            return guarantee.isSupported()
                    ? Texts.of(PaperNotes.class, "edgesOfEach")
                    : Texts.of(PaperNotes.class, "edgesOfEachKnown");
        }
        List<String> failing = IntStream.range(0, detection.network().typeCount())
                .filter(type -> guarantee.residueSize(type) > 0)
                .mapToObj(outcome.graph()::typeName)
                .collect(toList());
        return Texts.of(
                PaperNotes.class,
                "failDeltaProperty",
                outcome.settings().poolKnown()
                        ? Texts.of(PaperNotes.class, "pooledKnownEdges")
                        : Texts.of(PaperNotes.class, "edgesOf", Words.quote(failing)));
    }

    private String assumption(NoveltyScores scores) {
        String how = outcome.settings().labelling() == Labelling.AUTO
                ? Texts.of(PaperNotes.class, "asTheirPattern")
                : Texts.of(PaperNotes.class, "asYouStated");
        return Texts.of(
                PaperNotes.class,
                "amongEdgesWith",
                scores.assumed() == Labelling.BY_NODE
                        ? Texts.of(PaperNotes.class, "labelsWereCollected", how)
                        : Texts.of(PaperNotes.class, "labelsWereCollectedEdge", how));
    }
}
