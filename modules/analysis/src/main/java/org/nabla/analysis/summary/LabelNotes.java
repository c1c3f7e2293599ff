package org.nabla.analysis.summary;

import static java.util.stream.Collectors.toList;
import static org.nabla.io.text.Texts.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nabla.analysis.result.Result;
import org.nabla.core.novelty.NoveltyScores;

/** What a user should know about their labels: how they are uneven, where they are too thin, and what they cover. */
final class LabelNotes {
    private final Result result;
    private final TraitWords words;

    LabelNotes(Result result) {
        this.result = result;
        words = new TraitWords(result.graph());
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        result.novelty().map(NoveltyScores::labels).ifPresent(labels -> {
            if (labels.isUneven()) {
                sentences.add(labels.gap()
                        .map(gap -> say("LabelNotes.gap", words.phrase(gap.trait), gap.with, gap.without))
                        .orElse(say("LabelNotes.gapInSmallGroups")));
            }
            int untold = result.fit().cannotTellCount();
            if (untold > 0) {
                sentences.add(say("LabelNotes.cannotTell", untold));
            }
        });

        int beside = result.fit().besideLabelledCount();
        if (beside > 0) {
            sentences.add(say(
                    "LabelNotes.parallelEdges",
                    (long) beside + result.fit().unlabelledCount(),
                    result.fit().unlabelledCount()));
        }
        result.scores()
                .models()
                .filter(models ->
                        models.searchedTypes().length < result.graph().known().size())
                .ifPresent(models -> sentences.add(searched(models.searchedTypes())));
        return sentences;
    }

    private String searched(int[] types) {
        return types.length == 0
                ? say("LabelNotes.noneSearched")
                : say(
                        "LabelNotes.searched",
                        Arrays.stream(types).mapToObj(result.graph()::typeName).collect(toList()),
                        result.graph().known().size());
    }
}
