package org.nabla.plugin.answer;

import java.util.ArrayList;
import java.util.List;
import org.nabla.core.calibration.LabelGap;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.plugin.run.Outcome;
import org.nabla.plugin.text.Words;

/** What a user should know about their labels: how they are uneven, where they are too thin, and what they cover. */
final class LabelNotes {
    /** Beyond this, a ratio rests on a handful of labels. */
    private static final int HIGHEST_RATIO = 50;

    private final Outcome outcome;
    private final TraitWords words;

    LabelNotes(Outcome outcome) {
        this.outcome = outcome;
        words = new TraitWords(outcome.data());
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        outcome.novelty().map(NoveltyScores::labels).ifPresent(labels -> {
            labels.gap().ifPresent(gap -> sentences.add(unevenness(gap)));
            int untold = outcome.cannotTellCount();
            if (untold > 0) {
                String part = labels.untoldPart().stream()
                        .findFirst()
                        .map(trait -> "mostly " + words.phrase(trait))
                        .orElse("in thinly labelled parts of the network");
                sentences.add(
                        "Nabla cannot tell for " + Words.edges(untold) + ", " + part
                                + ": there a new type and an unstudied known one look alike. Labelling a few random edges there would settle it.");
            }
        });
        int beside = outcome.besideLabelledCount();
        if (beside > 0) {
            sentences.add(
                    "Of the " + Words.number((long) beside + outcome.unlabelledCount()) + " edges without a label, "
                            + Words.number(outcome.unlabelledCount())
                            + " were searched. The rest lie beside a labelled edge between the same nodes, and count as known.");
        }
        return sentences;
    }

    private String unevenness(LabelGap gap) {
        double ratio = gap.rich() / gap.poor();
        String often = ratio <= HIGHEST_RATIO
                ? Words.value(ratio < 3 ? Math.rint(10 * ratio) / 10 : Math.rint(ratio))
                : "over " + HIGHEST_RATIO;
        switch (gap.kind()) {
            case BUSY:
                return "Edges between busy nodes are labelled " + often
                        + " times as often as those between quiet ones.";
            case QUIET:
                return "Edges between quiet nodes are labelled " + often
                        + " times as often as those between busy ones.";
            case TYPE:
                return "Edges that look like " + typeName(gap, 0) + " are labelled " + often
                        + " times as often as those that look like " + typeName(gap, 1) + ".";
            case COLUMN:
                return "Edges " + words.phrase(gap.trait().orElseThrow()) + " are labelled " + often
                        + " times as often as the others.";
            default:
                return "Edges at well-studied nodes are labelled " + often
                        + " times as often as those at little-studied ones.";
        }
    }

    private String typeName(LabelGap gap, int place) {
        return Words.quote(outcome.graph().typeName(gap.types().get(place)));
    }
}
