package org.nabla.analysis.cards;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.io.text.Words;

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
                        .map(gap -> say(
                                "LabelNotes.gap",
                                words.phrase(gap.trait),
                                Words.percent(gap.with),
                                Words.percent(gap.without)))
                        .orElse(say("LabelNotes.gapInSmallGroups")));
            }
            int untold = outcome.fit().cannotTellCount();
            if (untold > 0) {
                sentences.add(say("LabelNotes.cannotTell", Words.edges(untold)));
            }
        });

        int beside = outcome.fit().besideLabelledCount();
        if (beside > 0) {
            sentences.add(say(
                    "LabelNotes.parallelEdges",
                    Words.number((long) beside + outcome.fit().unlabelledCount()),
                    Words.number(outcome.fit().unlabelledCount())));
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
                        Words.quote(Arrays.stream(types)
                                .mapToObj(outcome.graph()::typeName)
                                .collect(toList())),
                        Words.count(outcome.graph().known().size(), "known type"));
    }
}
