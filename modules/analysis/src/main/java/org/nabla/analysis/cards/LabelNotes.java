package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.novelty.NoveltyScores;

/** What a user should know about their labels: how they are uneven, where they are too thin, and what they cover. */
final class LabelNotes {
    private final Outcome outcome;
    private final TraitWords words;

    LabelNotes(Outcome outcome) {
        this.outcome = outcome;
        words = new TraitWords(outcome.graph());
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        outcome.novelty().map(NoveltyScores::labels).ifPresent(labels -> {
            if (labels.isUneven()) {
                sentences.add(labels.gap()
                        .map(gap -> say("LabelNotes.gap", words.phrase(gap.trait), gap.with, gap.without))
                        .orElse(say("LabelNotes.gapInSmallGroups")));
            }
            int untold = outcome.fit().cannotTellCount();
            if (untold > 0) {
                sentences.add(say("LabelNotes.cannotTell", untold));
            }
        });

        int beside = outcome.fit().besideLabelledCount();
        if (beside > 0) {
            sentences.add(say(
                    "LabelNotes.parallelEdges",
                    (long) beside + outcome.fit().unlabelledCount(),
                    outcome.fit().unlabelledCount()));
        }
        outcome.detection()
                .learnt()
                .filter(learnt ->
                        learnt.searchedTypes().length < outcome.graph().known().size())
                .ifPresent(learnt -> sentences.add(searched(learnt.searchedTypes())));
        return sentences;
    }

    private String searched(int[] types) {
        return types.length == 0
                ? say("LabelNotes.noneSearched")
                : say(
                        "LabelNotes.searched",
                        Arrays.stream(types).mapToObj(outcome.graph()::typeName).collect(toList()),
                        outcome.graph().known().size());
    }
}
