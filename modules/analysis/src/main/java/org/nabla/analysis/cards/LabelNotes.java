package org.nabla.analysis.cards;

import java.util.ArrayList;
import java.util.List;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.calibration.LabelGap;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;

/** What a user should know about their labels: how they are uneven, where they are too thin, and what they cover. */
final class LabelNotes {
    /** Beyond this, a ratio rests on a handful of labels. */
    private static final int HIGHEST_RATIO = 50;

    /** Below this, the plainest contrast does not describe the unevenness that was found. */
    private static final double LOWEST_RATIO = 1.3;

    private final Outcome outcome;
    private final TraitWords words;

    LabelNotes(Outcome outcome) {
        this.outcome = outcome;
        words = new TraitWords(outcome.graph());
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        outcome.novelty().map(NoveltyScores::labels).ifPresent(labels -> {
            labels.gap().ifPresent(gap -> sentences.add(unevenness(gap)));
            int untold = outcome.fit().cannotTellCount();
            if (untold > 0) {
                sentences.add(Texts.of(LabelNotes.class, "cannotTell", Words.edges(untold)));
            }
        });
        int beside = outcome.fit().besideLabelledCount();
        if (beside > 0) {
            sentences.add(Texts.of(
                    LabelNotes.class,
                    "parallelEdges",
                    Words.number((long) beside + outcome.fit().unlabelledCount()),
                    Words.number(outcome.fit().unlabelledCount())));
        }
        return sentences;
    }

    private String unevenness(LabelGap gap) {
        double ratio = gap.rich() / gap.poor();
        if (ratio < LOWEST_RATIO) {
            return Texts.of(LabelNotes.class, "gapInSmallGroups");
        }
        String often = ratio <= HIGHEST_RATIO
                ? Words.value(ratio < 3 ? Math.rint(10 * ratio) / 10 : Math.rint(ratio))
                : Texts.of(LabelNotes.class, "hugeRatio", HIGHEST_RATIO);
        switch (gap.kind()) {
            case BUSY:
                return Texts.of(LabelNotes.class, "gapBusy", often);
            case QUIET:
                return Texts.of(LabelNotes.class, "gapQuiet", often);
            case TYPE:
                return Texts.of(LabelNotes.class, "gapByType", typeName(gap, 0), often, typeName(gap, 1));
            case COLUMN:
                return Texts.of(
                        LabelNotes.class,
                        "gapByColumn",
                        words.phrase(gap.trait().orElseThrow()),
                        often);
            default:
                return Texts.of(LabelNotes.class, "gapByNode", often);
        }
    }

    private String typeName(LabelGap gap, int place) {
        return Words.quote(outcome.graph().typeName(gap.types().get(place)));
    }
}
