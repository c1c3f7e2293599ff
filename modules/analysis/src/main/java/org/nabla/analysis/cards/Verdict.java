package org.nabla.analysis.cards;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nabla.analysis.run.Outcome;
import org.nabla.core.Labelling;
import org.nabla.core.novelty.NoveltyScores;
import org.nabla.io.text.Texts;
import org.nabla.io.text.Words;
import org.nabla.plugin.settings.Score;

/** A headline and at most three sentences: what was found, how far to trust it, and what to do next. */
final class Verdict {
    private final Outcome outcome;
    private final @Nullable NoveltyScores novelty;
    private final int found;
    private final int untold;

    Verdict(Outcome outcome) {
        this.outcome = outcome;
        novelty = outcome.novelty().orElse(null);
        found = outcome.standOutCount();
        untold = outcome.cannotTellCount();
    }

    String headline() {
        String dTop = Texts.of(Verdict.class, "dTopHolds", Words.edges(outcome.dTopCount()));
        if (outcome.unlabelledCount() == 0 && outcome.dTopCount() == 0) {
            return Texts.of(Verdict.class, "everyEdgeAlready");
        } else if (novelty == null) {
            return outcome.dTopCount() == 0 ? Texts.of(Verdict.class, "noEdgeWas") : dTop;
        } else if (found > 0) {
            String standOut = found == 1
                    ? Texts.of(Verdict.class, "edgeStandsOut")
                    : Texts.of(Verdict.class, "edgesStandOut", Words.number(found));
            return outcome.trusted() == Score.NABLA ? Texts.of(Verdict.class, "and", standOut, dTop) : standOut;
        }
        String nothing = novelty.hasTooFewLabels()
                ? Texts.of(Verdict.class, "tooFewLabelled")
                : 2 * untold > outcome.unlabelledCount()
                        ? Texts.of(Verdict.class, "cannotTellFor")
                        : Texts.of(Verdict.class, "noEvidenceOf");
        return outcome.trusted() == Score.NABLA ? Texts.of(Verdict.class, "byNoveltyBut", nothing, dTop) : nothing;
    }

    List<String> sentences() {
        if (outcome.unlabelledCount() == 0 && outcome.dTopCount() == 0) {
            return List.of();
        }
        if (novelty == null || outcome.trusted() == Score.NABLA) {
            return byNabla();
        }
        return List.of(finding(novelty), trust(novelty), next(novelty));
    }

    private List<String> byNabla() {
        PaperNotes paper = new PaperNotes(outcome);
        return List.of(
                paper.dTop(),
                outcome.detection().guarantee().isSupported()
                        ? Texts.of(Verdict.class, "goByNabla")
                        : Texts.of(Verdict.class, "nothingShowsThis"),
                novelty == null && !outcome.detection().guarantee().isSupported()
                        ? Texts.of(Verdict.class, "nextRunAgain")
                        : Texts.of(Verdict.class, "nextLookUp"));
    }

    private String finding(NoveltyScores scores) {
        String searched = Words.number(outcome.unlabelledCount());
        int types = scores.candidateTypes().size();
        if (found > 0) {
            return types == 1
                    ? Texts.of(Verdict.class, "ofUnlabelledEdges", searched)
                    : Texts.of(Verdict.class, "ofUnlabelledEdgesThese", searched, types);
        } else if (scores.hasTooFewLabels()) {
            return scores.assumed() == Labelling.BY_NODE
                    ? Texts.of(Verdict.class, "nablaNeedsLabels", NoveltyScores.FEWEST_TO_TELL)
                    : Texts.of(Verdict.class, "nablaNeedsLabelsOn", NoveltyScores.FEWEST_TO_TELL);
        }
        return Texts.of(Verdict.class, "noGroupAmong", searched);
    }

    private String trust(NoveltyScores scores) {
        boolean uneven = scores.labels().gap().isPresent();
        if (!outcome.graph().columns().warnings().isEmpty()) {
            return Texts.of(Verdict.class, "doNotTrust");
        } else if (found > 0) {
            return uneven ? Texts.of(Verdict.class, "yourLabelsAre") : Texts.of(Verdict.class, "theyAreLeads");
        } else if (scores.hasTooFewLabels()) {
            return Texts.of(Verdict.class, "trustNeitherScore");
        }
        return untold > 0
                ? Texts.of(Verdict.class, "forOfThem", Words.number(untold))
                : Texts.of(Verdict.class, "newTypeThat");
    }

    private String next(NoveltyScores scores) {
        String step = found > 0
                ? Texts.of(Verdict.class, "nextLookUpEach")
                : untold > 0 || scores.hasTooFewLabels()
                        ? Texts.of(Verdict.class, "nextLabelFew")
                        : Texts.of(Verdict.class, "nextSeeLikely");
        List<String> unused = outcome.graph().columns().unused();
        return unused.isEmpty() ? step + "." : Texts.of(Verdict.class, "orLetNabla", step, Words.quote(unused.get(0)));
    }
}
